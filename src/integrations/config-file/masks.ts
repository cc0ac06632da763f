import { unique } from '../../model/collections.js';
import { isString } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import { nearest } from '../../model/nearest.js';
import type { Path } from '../../model/path.js';
import { maskUrlCredentials, REDACTED } from '../../model/secrets.js';
import type { FailedFile } from './parse-config.js';
import type { Entry, Span } from './tree.js';

/** A part of the text, and what a frame shows in its place. */
export interface Mask extends Span {
  readonly text: string;
}

type IsSecret = (path: Path) => boolean;

const hide = ({ start, end }: Span, text = REDACTED): Mask => ({ start, end, text });

const MAX_MEANT = 20;

/** Extends the secrets to a key like `pasword`, when the issues show that `password` was meant. */
export function withMisspellings(isSecret: IsSecret, issues: readonly Issue[]): IsSecret {
  const meant = issues.flatMap(({ code, params, path }) => {
    const key = code === 'unknown_key' ? params.suggestion : code === 'required' && path.at(-1);
    const parent = path.slice(0, -1);
    return isString(key) && isSecret([...parent, key]) && !isSecret(parent) ? [key] : [];
  });
  const keys = unique(meant).slice(0, MAX_MEANT);
  return (path) =>
    isSecret(path) ||
    keys.some((key) => key === path.at(-1) || nearest(String(path.at(-1) ?? ''), [key]));
}

/** Where the value starts in text like `DB_PASSWORD=…`, as lists of variables and flags hold it. */
function inlineSecretAt(written: string, isSecret: IsSecret): number | undefined {
  for (const match of written.matchAll(/([\w-]+)(\\?["']? ?[:=] ?)?/g)) {
    const [whole, name = '', sign] = match;
    if (sign && isSecret([name])) return match.index + whole.length;
  }
  return undefined;
}

/** Masks the secrets inside a key or a value that is not one as a whole. */
function maskWithin(
  node: Span,
  value: unknown,
  source: string,
  isSecret: IsSecret,
): Mask | undefined {
  if (!isString(value)) return undefined;
  const written = source.slice(node.start, node.end);
  const hasCredentials = maskUrlCredentials(value) !== value;
  // With escapes or line breaks, what is written may not look like the URL that it is.
  if (hasCredentials && !written.includes(value)) return hide(node);
  const shown = maskUrlCredentials(written);
  const at = inlineSecretAt(shown, isSecret);
  if (at === undefined) return hasCredentials ? hide(node, shown) : undefined;
  return hasCredentials ? hide(node) : hide({ start: node.start + at, end: node.end });
}

/** A secret's text. YAML takes a password that starts with `&` for an anchor, so that goes too. */
function secretSpan({ key, node }: Entry, source: string): Span {
  const anchor = key ? source.slice(key.end, node.start).indexOf('&') : -1;
  return key && anchor >= 0 ? { start: key.end + anchor, end: node.end } : node;
}

/** Past a syntax error nobody knows what is a secret, so only its first word or sign may show. */
function maskBroken(source: string, start: number, followsSecret: boolean): Mask {
  const rest = source.slice(start, start + 100);
  const shown = followsSecret ? '' : (/^\s*(?:["']?[\w.-]+["']?:?|.)/.exec(rest)?.[0] ?? '');
  return hide({ start: start + shown.length, end: source.length }, followsSecret ? REDACTED : '…');
}

/** Of masks that overlap, keeps the first and widest, and stretches it over the others. */
function merge(masks: Mask[]): Mask[] {
  const merged: Mask[] = [];
  for (const mask of masks.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (!last || mask.start >= last.end) merged.push(mask);
    else if (mask.text === REDACTED && mask.start === last.start) merged.splice(-1, 1, hide(last));
    else if (mask.end > last.end) merged.splice(-1, 1, hide({ start: last.start, end: mask.end }));
  }
  return merged;
}

/** All that a frame must not show of a file, in order and without overlap. */
export function masksOf(file: FailedFile, isSecret: IsSecret): Mask[] {
  const { text, root, comments = [], fatal } = file;
  const brokenAt = fatal?.span.start ?? Infinity;
  // A comment may hold anything, such as the password that was in use before.
  const masks = comments.map((span) => hide(span, text[span.start] === '#' ? '# …' : '/* … */'));
  const latest = { start: -1, isSecret: false };

  function visit(entry: Entry, path: Path, inSecret: boolean): void {
    const { key, node } = entry;
    // A value that has lost its key may have been a secret's.
    const secret = inSecret || isSecret(path) || (!!key && key.start === key.end);
    const { start } = key ?? node;
    if (start < brokenAt && start >= latest.start) {
      latest.isSecret = secret || (start === latest.start && latest.isSecret);
      latest.start = start;
    }
    const inKey = key && maskWithin(key, entry.name, text, isSecret);
    if (inKey) masks.push(inKey);
    if (node.kind !== 'scalar') {
      for (const child of [...node.entries.values(), ...node.shadowed])
        visit(child, [...path, child.name], secret);
      return;
    }
    const mask = secret
      ? hide(secretSpan(entry, text))
      : maskWithin(node, node.value, text, isSecret);
    if (mask) masks.push(mask);
    // YAML takes a password in braces for a key without a value.
    if (inSecret && key && node.start === node.end) masks.push(hide(key));
  }

  if (root) visit({ name: '', node: root }, [], false);
  const sound = masks
    .map((mask) => (mask.end > brokenAt ? hide({ start: mask.start, end: brokenAt }) : mask))
    .filter(({ start, end }) => start < end);
  const startsSecret = masks.some(({ start, end }) => start <= brokenAt && brokenAt < end);
  const broken = fatal ? [maskBroken(text, brokenAt, latest.isSecret || startsSecret)] : [];
  return [...merge(sound), ...broken];
}
