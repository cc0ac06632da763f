import type { Finding } from '../model/finding.js';
import { attempt } from '../model/attempt.js';
import { isRecord, isString } from '../model/guards.js';
import { locate } from '../model/input.js';
import { nearest, simplify } from '../model/nearest.js';
import type { Path } from '../model/path.js';
import type { RunContext } from './options.js';

/** Only so many keys of an object are looked at, however many the input has. */
const MAX_KEYS = 200;

/** The keys that the findings with some code name in one object. */
export function keysWith(code: Finding['code'], findings: readonly Finding[], parent: Path) {
  const isMember = ({ path }: Finding) =>
    path.length === parent.length + 1 && parent.every((step, at) => step === path[at]);
  return findings
    .filter((finding) => finding.code === code && isMember(finding))
    .map(({ path }) => path.at(-1))
    .filter(isString);
}

function givenKeys(input: unknown, parent: Path): string[] {
  const { value } = locate(input, parent);
  return (isRecord(value) && attempt(() => Object.keys(value).slice(0, MAX_KEYS))) || [];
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
  { input, outline }: RunContext,
): Map<string, string> {
  const found = new Map<string, string>();
  const missing = new Set(keysWith('required', findings, parent));
  if (!missing.size) return found;

  const known = new Set(outline?.(parent).keys);
  const refused = new Set(keysWith('unknown_key', findings, parent).slice(0, MAX_KEYS));
  const given = new Set([...refused, ...givenKeys(input, parent)]);
  const absent = [...new Set([...missing, ...known])].filter(
    (key) => missing.has(key) || !given.has(key),
  );
  for (const stray of given) {
    const meant = known.has(stray) || missing.has(stray) ? undefined : nearest(stray, absent);
    if (meant === undefined || !missing.has(meant) || found.has(meant)) continue;
    if (refused.has(stray) || known.has(meant) || isOtherSpelling(stray, meant))
      found.set(meant, stray);
  }
  return found;
}
