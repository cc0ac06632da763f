import { isList, isString } from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import type { Path } from '../model/path.js';
import { cut, wordsOf } from '../model/text.js';

/**
 * A value for `labels` that turns the last key of a path into words. Acronyms keep their capitals.
 *
 * @example
 * humanize(['user', 'firstName']); // 'First name'
 * toMessage(result, { labels: humanize });
 */
export function humanize(path: Path | string): string | undefined {
  const keys: unknown = isString(path) ? [path] : path;
  if (!isList(keys)) throw misuse('the argument of humanize', 'a path or a key');
  const key = cut(keys.filter(isString).at(-1) ?? '', 100);
  const shouts = key === key.toUpperCase();
  const isAcronym = (word: string) => !shouts && /^\p{Lu}{2}/u.test(word);
  const words = wordsOf(key).map((word) => (isAcronym(word) ? word : word.toLowerCase()));
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || undefined;
}
