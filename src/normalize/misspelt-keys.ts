import { attempt } from '../model/attempt.js';
import { unique } from '../model/collections.js';
import type { Finding } from '../model/finding.js';
import { isRecord, isString } from '../model/guards.js';
import { locate } from '../model/input.js';
import { nearest, simplify } from '../model/nearest.js';
import { samePath, type Path } from '../model/path.js';
import type { RunContext } from './options.js';

/** Only so many keys of an object are looked at, however many the input has. */
const MAX_KEYS = 200;

/** The keys that the findings with some code name in one object. */
export function keysWith(code: Finding['code'], findings: readonly Finding[], parent: Path) {
  const keys: string[] = [];
  for (const finding of findings) {
    const key = finding.code === code && finding.path.at(-1);
    if (isString(key) && samePath(finding.path.slice(0, -1), parent)) keys.push(key);
  }
  return keys;
}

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

/**
 * For each key that an object lacks, the key in the input that is a misspelling of it. A key is
 * suspected only if it is known to be no field of its own, or differs just in case and separators.
 */
export function misspeltKeys(
  parent: Path,
  findings: readonly Finding[],
  { input, outline, budget }: RunContext,
): Map<string, string> | undefined {
  if (!budget.spend(findings.length)) return undefined;
  const refused = keysWith('unknown_key', findings, parent).slice(0, MAX_KEYS);
  const given = refused.concat(givenKeys(input, parent));
  if (!given.length) return undefined;
  const known = outline?.(parent).keys ?? [];
  const strays = given.filter((key) => !known.includes(key));
  if (!strays.length || !budget.spend(known.length)) return undefined;

  const missing = new Set(keysWith('required', findings, parent));
  const absent = unique([...missing, ...known.filter((key) => !given.includes(key))]);
  const found = new Map<string, string>();
  for (const stray of unique(strays)) {
    const meant = missing.has(stray) ? undefined : nearest(stray, absent, budget);
    if (meant === undefined || !missing.has(meant) || found.has(meant)) continue;
    const isNoField = refused.includes(stray) || known.includes(meant);
    if (isNoField || isOtherSpelling(stray, meant)) found.set(meant, stray);
  }
  return found;
}
