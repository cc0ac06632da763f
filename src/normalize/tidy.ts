import { groupBy } from '../model/collections.js';
import { isAuthored, type Finding } from '../model/finding.js';
import { isNumber } from '../model/guards.js';
import type { Issue, IssuePlace } from '../model/issue.js';
import { toJsonValue } from '../model/json.js';
import { samePath, type Path } from '../model/path.js';
import { createIds } from '../model/trie.js';

/** Up to this length, comparing all pairs of a list costs less than hashing its items. */
const SHORT_LIST = 12;

/** A small integer that equal paths share, and unequal ones seldom do. */
function hashOf(path: Path): number {
  let hash = 0;
  for (const step of path) {
    if (isNumber(step)) hash = Math.imul(hash, 1_000_003) + step;
    else
      for (let at = Math.max(step.length - 64, 0); at < step.length; at++)
        hash = Math.imul(hash, 131) + step.charCodeAt(at);
  }
  return hash & 0x3fffffff;
}

/** Rules out the common case, in which every path differs, for less than grouping would cost. */
function mayShareAPath(findings: readonly Finding[]): boolean {
  if (findings.length > SHORT_LIST) {
    return new Set(findings.map(({ path }) => hashOf(path))).size < findings.length;
  }
  return findings.some(
    ({ path }, at) => findings.findIndex((first) => samePath(first.path, path)) < at,
  );
}

function placeOf({
  code,
  path,
  target,
  in: part,
  file,
  line,
}: Finding & Pick<IssuePlace, 'file' | 'line'>): unknown[] {
  return [target ?? code === 'unknown_key', part, file, line, ...path];
}

/** A value that is the same for two findings at one place when they say the same. */
export function statementOf(finding: Finding): unknown {
  const { code, params, message } = finding;
  // Branches are findings, which may hold any input, so two unions are never compared.
  if (code === 'no_match' && params.branches.length) return params;
  // An author's params may hold a bigint or a cycle.
  return JSON.stringify([
    code,
    code === 'check_failed' ? toJsonValue(params) : params,
    isAuthored(finding) && message,
  ]);
}

function oneOfEachKind<Item extends Finding>(findings: Item[]): Item[] {
  return findings.length < 2
    ? findings
    : Array.from(groupBy(findings, statementOf).values(), ([first]) => first);
}

/** Of the findings at one place: the one that explains the rest, or else one of each kind. */
function essentials(findings: Finding[]): Finding[] {
  const cause =
    findings.find(({ code }) => code === 'required') ??
    findings.find(({ code }) => code === 'invalid_type');
  if (cause) return [cause];
  // Empty text fails every format and pattern too. Only an author has more to say of it.
  const empty = findings.find(({ code, params }) => code === 'too_short' && params.min === 1);
  return oneOfEachKind(
    empty ? findings.filter((each) => each === empty || isAuthored(each)) : findings,
  );
}

/** Lets `choose` decide among the findings at each place, and keeps their order. */
function byPlace<Item extends Finding>(
  findings: Item[],

  choose: (atOnePlace: Item[]) => Item[],
): Item[] {
  if (!mayShareAPath(findings)) return findings;
  const idOf = createIds();
  const places = groupBy(findings, (finding) => idOf(placeOf(finding)));
  const kept = new Set([...places.values()].flatMap(choose));
  return findings.filter((finding) => kept.delete(finding));
}

/** Drops exact duplicates, and follow-on findings on a value that is missing or of the wrong type. */
export function tidy(findings: Finding[]): Finding[] {
  return byPlace(findings, essentials);
}

/** Drops each issue that says the same as an earlier one at its place. */
export function distinct(issues: Issue[]): Issue[] {
  return byPlace(issues, oneOfEachKind);
}
