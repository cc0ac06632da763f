import { groupBy, unique } from '../model/collections.js';
import { isNumber, isString } from '../model/guards.js';
import { toJsonValue } from '../model/json.js';
import type { Path } from '../model/path.js';
import { maskUrlCredentials, REDACTED } from '../model/secrets.js';
import { couldBeProse, quotedForms } from '../model/text.js';

/** The texts and numbers in a value whose paths pass a test, as a message would quote them. */
export function quotable(value: unknown, wanted: (path: Path) => boolean): string[] {
  const texts: string[] = [];
  toJsonValue(value, { length: 0, values: 1000 }, (leaf, path) => {
    if (!isString(leaf) && !isNumber(leaf) && typeof leaf !== 'bigint') return leaf;
    if (leaf !== '' && wanted(path))
      texts.push(...quotedForms(String(leaf)), JSON.stringify(String(leaf)).slice(1, -1));
    return null;
  });
  return unique(texts).sort((a, b) => b.length - a.length);
}

/** Narrows many values down to those that a text may hold. A short text is looked up piece by piece. */
export function finderOf(values: readonly string[]): (text: string) => readonly string[] {
  const byLength = Array.from(
    groupBy(values, ({ length }) => length),
    ([length, group]) => ({ length, known: new Set(group) }),
  );
  return (text) => {
    if (values.length < text.length * byLength.length) return values;
    const found = new Set<string>();
    for (const { length, known } of byLength) {
      for (let at = 0; at + length <= text.length; at++) {
        const piece = text.slice(at, at + length);
        if (known.has(piece)) found.add(piece);
      }
    }
    return [...found];
  };
}

/** What `String.replace`, and the templates of validators, take for a placeholder inside a value. */
const PLACEHOLDER = /\$(?:[&`']|property|target|constraint)|\{[A-Z]+\}/g;

/**
 * Whether a message holds a value that was changed on its way in, by a template or an HTML escape.
 * Its pieces are then all there, but no search finds the whole.
 */
export function holdsAltered(message: string, value: unknown): boolean {
  if (!isString(value) || message.includes(value)) return false;
  const plain = value.replace(PLACEHOLDER, ' ');
  if (plain === value && !/&#?\w+;/.test(message)) return false;
  const pieces = plain.match(/[a-z\d]+/gi)?.slice(0, 100) ?? [];
  return pieces.length > 0 && pieces.every((piece) => message.includes(piece));
}

const IN_QUOTES = /^["'`«»“”„]{2}$/;

/** Whether an author's own words may hold a value by chance: "short", or "Pass" in "Password". */
function isAuthorsWord(value: string, neighbours: string): boolean {
  if (IN_QUOTES.test(neighbours)) return false;
  if (couldBeProse(value)) return true;
  if (!/^[A-Z][a-z]{1,9}$/.test(value)) return false;
  return /[a-z]/.test(neighbours) || /^Pass(?:word|phrase|code)s?$/.test(value);
}

/**
 * Masks values in a message. In an author's prose, a value that is a plain word goes only when
 * quoted: someone who tries the password "short" must still be told "Password is too short".
 */
export function maskValues(
  message: string,
  lists: (readonly string[])[],
  isProse: boolean,
): string {
  const values = lists.flatMap((list) => list.filter((value) => message.includes(value)));
  return values.reduce(
    (text, value) =>
      text.replaceAll(value, (match, at: number) => {
        const neighbours = text.charAt(at - 1) + text.charAt(at + match.length);
        const stays = isProse
          ? isAuthorsWord(value, neighbours)
          : value.length < 4 && /\w/.test(neighbours);
        return stays ? match : REDACTED;
      }),
    message,
  );
}

/** Masks values in a message, and the credentials of any URL in it. */
export function scrub(message: string, lists: (readonly string[])[], isProse: boolean): string {
  return maskUrlCredentials(maskValues(message, lists, isProse));
}
