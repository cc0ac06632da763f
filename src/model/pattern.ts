import { memoize } from './collections.js';
import { readToken, tokenize } from './path-tokens.js';
import type { Path } from './path.js';

// Keys are compared as strings, which leaves numbers free to stand for the wildcards.
const ONE = 1;
const ANY = 2;
type Pattern = readonly (string | typeof ONE | typeof ANY)[];

const compile = /* @__PURE__ */ memoize((text: string): Pattern =>
  tokenize(text).map((token) => {
    if (token === '*' || token === '[*]') return ONE;
    return token === '**' || token === '[**]' ? ANY : String(readToken(token));
  }),
);

/** Wildcard matching that only ever returns to the last `**`, so it cannot go exponential. */
function matches(pattern: Pattern, path: Path): boolean {
  let step = 0;
  let retryStep = -1;
  let retryAt = 0;
  for (let at = 0; at < path.length;) {
    if (pattern[step] === ANY) {
      retryStep = ++step;
      retryAt = at;
    } else if (pattern[step] === ONE || pattern[step] === String(path[at])) {
      step++;
      at++;
    } else if (retryStep < 0) {
      return false;
    } else {
      step = retryStep;
      at = ++retryAt;
    }
  }
  while (pattern[step] === ANY) step++;
  return step === pattern.length;
}

/** A named key outweighs any number of wildcards, and `*` outweighs `**`. */
function specificity(pattern: Pattern): number {
  return pattern.reduce<number>(
    (sum, step) => sum + (step === ANY ? -1 : step === ONE ? 1e2 : 1e4),
    0,
  );
}

/** Gives the values of a table whose patterns match a path, the most specific first. */
export function patternLookup<Value>(
  table: Readonly<Record<string, Value>>,
): (path: Path) => Value[] {
  const rows = Object.entries(table)
    .map(([text, value]) => ({ pattern: compile(text), value }))
    .sort((a, b) => specificity(b.pattern) - specificity(a.pattern));
  return (path) => rows.filter((row) => matches(row.pattern, path)).map((row) => row.value);
}

/** Tests whether a path is at or under one of the patterns. */
export function patternScope(texts: readonly string[]): (path: Path) => boolean {
  const patterns = texts.map((text): Pattern => [...compile(text), ANY]);
  return (path) => patterns.some((pattern) => matches(pattern, path));
}
