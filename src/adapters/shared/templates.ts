import { attempt } from '../../model/attempt.js';
import { memoize } from '../../model/collections.js';
import { isDate, isNumber, isObject, isString, type Fields } from '../../model/guards.js';

/** Whether a piece of a message is a value, give or take quotes, brackets and HTML escapes. */
function prints(text: string, value: unknown): boolean {
  if (isNumber(value)) return Number(text) === value;
  if (isString(value) && text.trimStart() === `"${value}"`) return true;
  const items = [value].flat();
  // What is printed for an unknown value, or for a reference that shows its target, is open.
  if (value === undefined || items.some((item) => isObject(item) && item.render)) return true;
  if (items.some(isDate)) return !/[a-z]$/.test(text);
  const plain = attempt(() => items.map(String).join()) ?? '';
  const noise = text.includes('&#') ? /&#?\w+;|[^a-z\d]/gi : /&\w+;|[^\p{L}\d]/gu;
  return text === plain || text.replace(noise, '') === plain.replace(noise, '');
}

const partsOf = /* @__PURE__ */ memoize((template: string) => template.split(/[{}]/));

/**
 * Whether a message is a template with its values filled in. `{name}` stands for one of the values,
 * and `{}` for any text. It reads from the end, since the label at the start may hold any words.
 */
export function fitsTemplate(message: string, template: string, values: Fields): boolean {
  const parts = partsOf(template).slice();
  let rest = message;
  for (;;) {
    const words = parts.pop() ?? '';
    if (!rest.endsWith(words)) return false;
    rest = rest.slice(0, rest.length - words.length);
    const name = parts.pop();
    if (name === undefined) return !rest;
    const before = parts.at(-1) ?? '';
    const start = (parts.length > 1 ? rest.lastIndexOf(before) : 0) + before.length;
    if (!rest.endsWith(before, start) || !prints(rest.slice(start), values[name])) return false;
    rest = rest.slice(0, start);
  }
}
