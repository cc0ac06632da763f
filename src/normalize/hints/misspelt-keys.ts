import { attempt } from '../../model/attempt.js';
import { unique } from '../../model/collections.js';
import { isRecord } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { nearest, simplify } from '../../model/nearest.js';
import type { Path } from '../../model/path.js';
import { cut } from '../../model/text.js';
import type { Clues } from './clues.js';

/** Only so many keys of an object are looked at, however many the input has. */
const MAX_KEYS = 200;

function givenKeys(input: unknown, parent: Path): string[] {
  const { value } = locate(input, parent);
  // A proxy may throw at any question.
  return attempt(() => (isRecord(value) ? Object.keys(value).slice(0, MAX_KEYS) : [])) ?? [];
}

/** `first_name` for `firstName`, but not `_id` for `id`: a schema may well have both of those. */
function isOtherSpelling(given: string, key: string): boolean {
  return (
    key.length > 2 &&
    simplify(given.charAt(0)) === simplify(key.charAt(0)) &&
    simplify(given) === simplify(key)
  );
}

/** A table that is split at the wrong sign has one key, in which all its columns stand. */
const columnsIn = (key: string) => key.slice(0, 1000).split(/[;,|\t]/);

/**
 * For each key that an object lacks, the key in the input that is a misspelling of it. A key is
 * suspected only if it is known to be no field of its own, or differs just in case and separators.
 */
export function misspeltKeys(
  parent: Path,
  { context: { input, outline, budget }, keysWith }: Clues,
): Map<string, string> | undefined {
  const refused = keysWith('unknown_key', parent).slice(0, MAX_KEYS);
  const given = refused.concat(givenKeys(input, parent));
  if (!given.length || !budget.spend(given.length)) return undefined;
  const known = outline?.(parent).keys ?? [];
  const strays = given.filter((key) => !known.includes(key));
  const lacking = strays.length ? keysWith('required', parent) : [];
  if (!lacking.length || !budget.spend(known.length + lacking.length)) return undefined;

  const missing = new Set(lacking);
  const absent = unique([...missing, ...known.filter((key) => !given.includes(key))]);
  const found = new Map<string, string>();
  for (const stray of unique(strays)) {
    const columns = columnsIn(stray).filter((column) => column !== stray && missing.has(column));
    for (const column of columns) found.set(column, cut(stray, 100));
    const meant = missing.has(stray) ? undefined : nearest(stray, absent, budget);
    if (meant === undefined || !missing.has(meant) || found.has(meant)) continue;
    const isNoField = refused.includes(stray) || known.includes(meant);
    if (isNoField || isOtherSpelling(stray, meant)) found.set(meant, stray);
  }
  return found;
}
