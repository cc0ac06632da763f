import { memoize } from '../model/collections.js';

/** Gives the text for a placeholder, or `undefined` to leave it as written. */
export type Placeholders = (name: string) => string | undefined;

// Text and placeholder names, in turn.
const split = /* @__PURE__ */ memoize((template: string) => template.split(/\{(\w+)\}/));

/** Fills a template in one pass, so what is filled in is never read as a template itself. */
export function fill(template: string, valueOf: Placeholders): string {
  const parts = split(template);
  let text = parts[0] ?? '';
  for (let at = 1; at < parts.length; at += 2) {
    const name = parts[at] ?? '';
    text += (valueOf(name) ?? `{${name}}`) + (parts[at + 1] ?? '');
  }
  return text;
}
