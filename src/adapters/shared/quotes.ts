import { isNumber, isString } from '../../model/guards.js';
import { toJsonValue } from '../../model/json.js';
import { couldBeProse, quotedForms } from '../../model/text.js';

/**
 * Whether a message that an author's function built holds the value or a part of it. A plain word
 * counts only in quotes, so that "Enter a name" stays whole when the value is "a".
 */
export function quotesValue(message: string, value: unknown): boolean {
  const forms: string[] = [];
  toJsonValue(value, { length: 0, values: 1000 }, (leaf) => {
    if (!isString(leaf) && !isNumber(leaf) && typeof leaf !== 'bigint') return leaf;
    for (const text of quotedForms(String(leaf)))
      forms.push(JSON.stringify(text), `'${text}'`, couldBeProse(text) ? `\`${text}\`` : text);
    return null;
  });
  return forms.some((form) => message.includes(form));
}
