import { isNumber, isString } from '../../model/guards.js';
import { toJsonValue } from '../../model/json.js';

const COULD_BE_PROSE = /^(?:.{0,3}|[a-z]{4,10})$/;

/**
 * Whether a message that an author's function built holds the value or a part of it. A plain word
 * counts only in quotes, so that "Enter a name" stays whole when the value is "a".
 */
export function quotesValue(message: string, value: unknown): boolean {
  const forms: string[] = [];
  toJsonValue(value, { length: 0, values: 1000 }, (leaf) => {
    if (!isString(leaf) && !isNumber(leaf) && typeof leaf !== 'bigint') return leaf;
    const text = String(leaf);
    forms.push(JSON.stringify(text), `'${text}'`, COULD_BE_PROSE.test(text) ? `\`${text}\`` : text);
    return null;
  });
  return forms.some((form) => message.includes(form));
}
