// A server names a field in its own way: `first_name` for `firstName`, or `payload.email` for `email`.

import { memoize } from '../model/collections.js';
import { fieldsOf, isNumber } from '../model/guards.js';
import { locate } from '../model/input.js';
import type { Issue } from '../model/issue.js';
import { simplify } from '../model/nearest.js';
import { nameable, type Path, type PathSegment } from '../model/path.js';
import { dotted } from './places.js';

/** The keys right below a path, among a form's names and values. */
type KeysAt = (path: Path) => readonly string[];

function keyFinder(names: readonly string[], values: unknown): KeysAt {
  const keysAt = memoize((place: string) => {
    const start = place && `${place}.`;
    const named = names.map(dotted).filter((name) => name.startsWith(start));
    const keys = Object.keys(fieldsOf(locate(values, place ? place.split('.') : []).value));
    return [
      ...new Set([...named.flatMap((name) => name.slice(start.length).split('.', 1)), ...keys]),
    ];
  });
  return (path) => keysAt(path.join('.'));
}

/** The form's key for a server's: the same one, or else the only one that differs in style alone. */
function keyFor(key: PathSegment, keys: readonly string[]): PathSegment | undefined {
  if (keys.includes(String(key))) return key;
  const alike = isNumber(key) ? [] : keys.filter((each) => simplify(each) === simplify(key));
  return alike.length === 1 ? alike[0] : undefined;
}

/** A path as the form spells it. `mayDrop` says after how many keys one that leads nowhere may go. */
function respelled(path: Path, keysAt: KeysAt, mayDrop: (depth: number) => boolean): PathSegment[] {
  const found: PathSegment[] = [];
  let asFarAsKnown: PathSegment[] | undefined;
  for (const [at, key] of path.entries()) {
    const keys = keysAt(found);
    const own = keyFor(key, keys);
    if (own !== undefined) {
      found.push(own);
      continue;
    }
    const rest = [...found, ...path.slice(at)];
    const isInsideField = found.length > 0 && !keys.length;
    if (isInsideField) return isNumber(key) || !mayDrop(at) ? rest : found;
    asFarAsKnown ??= rest;
    if (isNumber(key) || at === path.length - 1 || !mayDrop(found.length)) return asFarAsKnown;
  }
  return found;
}

const isForeign = ({ code, authored, foreign }: Issue) =>
  foreign ?? (code === 'invalid' && !!authored);

/** Gives issues the form's spelling. Only those of another framework lose a key, such as a wrapper's. */
export function withFormSpelling(
  issues: readonly Issue[],
  names: readonly string[] = [],
  values?: unknown,
): Issue[] {
  const keysAt = keyFinder(names, values);
  // Beside an issue at `email`, the first key of `company.email` is no wrapper around the form.
  const hasBareField = memoize((part: Issue['in']) =>
    issues.some(({ path: [key], in: at }) => at === part && key && keyFor(key, keysAt([]))),
  );
  return issues.map((issue) => {
    const path = nameable(issue.path).slice();
    if (issue.code === 'unknown_key' && !issue.foreign) return { ...issue, path };
    const mayDrop = (depth: number) => isForeign(issue) && (depth > 0 || !hasBareField(issue.in));
    return { ...issue, path: respelled(path, keysAt, mayDrop) };
  });
}
