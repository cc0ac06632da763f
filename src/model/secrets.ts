import { isString } from './guards.js';
import type { Path } from './path.js';
import { patternScope } from './pattern.js';
import { wordsOf } from './text.js';

/** Path patterns, or RegExps tested on each key. */
export type Secrets = readonly (string | RegExp)[];

export const REDACTED = '[redacted]';

const SECRET_WORD =
  /^(?:(?:api)?key|token|secret|password|passwd|pwd|private|bearer|auth|authorization|cookie|credential|pin|cvv)s?$/i;

/** Names like `PGPASSWORD` and `DB_PASS`, which have no such word of their own. */
const SECRET_ENDING = /(?:passw(?:or)?d|passphrase|secret|token)s?$|(?:^|[_.-]|require)pass$/i;

// Rules out most keys before they are split into words.
const SECRET_PART = /key|token|secret|pass|pwd|private|bearer|auth|cookie|credential|pin|cvv/i;

/** A longer key would be searched again for each issue under it, so it counts as a secret unread. */
const MAX_KEY = 1000;

/** By whole words: `stripeApiKey` is a secret, `KEYBOARD` is not. */
export function isSecretKey(key: string): boolean {
  if (key.length > MAX_KEY) return true;
  return (
    SECRET_PART.test(key) &&
    (SECRET_ENDING.test(key) || wordsOf(key).some((word) => SECRET_WORD.test(word)))
  );
}

/** Tests whether a path is at or under a secret: a default one, or one of `extra`. */
export function secretScope(extra: Secrets = []): (path: Path) => boolean {
  const inPatterns = patternScope(extra.filter(isString));
  // `search` ignores `lastIndex`, so a RegExp with the g flag gives the same answer every time.
  const isSecret = (key: string) =>
    isSecretKey(key) || extra.some((rule) => !isString(rule) && key.search(rule) >= 0);
  return (path) => inPatterns(path) || path.some((key) => isString(key) && isSecret(key));
}

/** Masks the user and password of each URL in a text, and query values with a secret's name. */
export function maskUrlCredentials(text: string): string {
  if (!text.includes('://')) return text;
  // A password may hold an unescaped `/` or `@`, so all that stands before the last `@` goes.
  return text.replace(/:\/\/\S+/g, (url) =>
    url
      .replace(/^:\/\/.*@/, `://${REDACTED}@`)
      .replace(/([?&;#][\w.-]+=)[^&;#"']*/g, (pair, name: string) =>
        isSecretKey(name) ? name + REDACTED : pair,
      ),
  );
}
