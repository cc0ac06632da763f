// Ranks the branches of a union whose type fits the value.

import { groupBy } from '../model/collections.js';
import type { Finding } from '../model/finding.js';
import { isObject, isString, own } from '../model/guards.js';
import { locate } from '../model/input.js';
import { nearest } from '../model/nearest.js';
import { samePath, type Path } from '../model/path.js';
import { allowedBy, merge, type Branch } from './alternatives.js';
import { misspeltKeys } from './misspelt-keys.js';
import type { RunContext } from './options.js';

/** One pass over the findings of a failure. */
export interface Settling {
  readonly context: RunContext;
  /** How many more unions may be searched for slips, which bounds the time that a flood takes. */
  searches: number;
  /** The findings that stand for a whole inner union, none of whose tags fits. */
  readonly tags: Set<Finding>;
}

/** What it costs to remove a key, where adding one costs 1. */
const REMOVAL_COST = { ofAnotherBranch: 100, ofNoBranch: 0.5, withoutSchema: 2.5 };
const MAX_TAGS = 8;

const isField = ({ path }: Finding, depth: number) => path.length === depth + 1;

/** A field that is not the one literal that it must be, which is what most wrong tags are. */
function isWrongLiteral(finding: Finding, depth: number): boolean {
  return isField(finding, depth) && allowedBy(finding).length === 1;
}

function asksToRemove({ code, params }: Finding): boolean {
  if (code === 'invalid_type') return params.expected.join() === 'undefined';
  return code === 'unknown_key' || code === 'conflicts_with';
}

/** The finding for a tag that every branch lacks first of all, when none has another complaint. */
function missingTag(branches: Branch[], depth: number): Finding | undefined {
  const tag = branches[0]?.[0];
  if (tag?.path.length !== depth + 1) return undefined;
  const lacksIt = (branch: Branch) =>
    branch.every(({ code, path }, at) => code === 'required' && (at || samePath(path, tag.path)));
  return branches.every(lacksIt) ? tag : undefined;
}

/** The finding for a tag that fits no branch: each wants other values for it, or has no such key. */
export function wrongTag(branches: Branch[], depth: number): Finding | undefined {
  const hasLiteral = (findings: Finding[]) => findings.some((each) => isWrongLiteral(each, depth));
  const isSuspect = ({ code, path }: Finding) =>
    code === 'invalid_value' && path.length === depth + 1;
  const suspects = branches.find((branch) => branch.some(isSuspect))?.filter(isSuspect) ?? [];
  for (const { path } of suspects.slice(0, MAX_TAGS)) {
    const complaints = branches.map((branch) =>
      branch.find(
        (each) => (isSuspect(each) || each.code === 'unknown_key') && samePath(each.path, path),
      ),
    );
    if (!complaints.every((each) => !!each)) continue;
    const tags = complaints.filter(isSuspect);
    // Where a literal rules a branch out, an enum that each branch has its own of is no tag.
    if (!hasLiteral(tags) && branches.some(hasLiteral)) continue;
    // A field that every branch limits to the same values does not tell them apart.
    if (new Set(tags.map((tag) => JSON.stringify(tag.params))).size > 1) return merge(tags);
  }
  return missingTag(branches, depth);
}

/** Whether a branch lacks keys and names none of those that are given, so that nothing speaks for it. */
function isStranger(branch: Branch, path: Path, input: unknown): boolean {
  const named = branch.find(
    (each) => each.code === 'required' && isField(each, path.length),
  )?.knownKeys;
  const object = named && locate(input, path).value;
  return (
    !!named?.length && isObject(object) && named.every((key) => own(object, key) === undefined)
  );
}

/** Measures how badly each branch is ruled out: by a wrong tag, or by a `not` that is all it says. */
function tagDistances(branches: Branch[], path: Path, { context, tags }: Settling) {
  const depth = path.length;
  const isTag = (finding: Finding) =>
    isWrongLiteral(finding, depth) || (isField(finding, depth) && tags.has(finding));
  // The more branches want another value for a key, the more surely it is what tells them apart.
  const disputes = groupBy(branches.flat().filter(isTag), (finding) => finding.path[depth]);
  const weightOf = (finding: Finding) =>
    isTag(finding) || (finding.code === 'unknown_key' && isField(finding, depth))
      ? (disputes.get(finding.path[depth])?.length ?? 0)
      : 0;
  const excludes = (finding: Finding) =>
    finding.code === 'forbidden_value' &&
    !finding.params.forbidden &&
    finding.path.length === depth;
  return (branch: Branch) => [
    Number(!!disputes.size && isStranger(branch, path, context.input)),
    branch.reduce((sum, finding) => sum + weightOf(finding), 0),
    Number(branch.every(excludes)),
  ];
}

/** How far the fields are from a branch: wrong keys count most, then wrong types. */
function fieldDistance(branch: Branch, depth: number, removalCost: (key: unknown) => number) {
  let [enums, keys, forbidden, types] = [0, 0, 0, 0];
  for (const finding of branch) {
    const { code, path } = finding;
    if (path.length !== depth + 1) keys += Number(path.length === depth && lacksAKey(finding));
    else if (asksToRemove(finding)) keys += removalCost(path[depth]);
    else if (code === 'required') keys++;
    else if (code === 'invalid_value') enums++;
    else if (code === 'forbidden_value') forbidden++;
    else if (code === 'invalid_type') types++;
  }
  // An enum is taken for a tag only when the keys do not fit either.
  return [keys && enums, keys, forbidden, types, branch.length];
}

/** A union inside a branch that asks for one of several keys. */
function lacksAKey({ code, params }: Finding): boolean {
  return code === 'no_match' && params.branches[0]?.[0]?.code === 'required';
}

/** The branches with the least distance, whose measures are compared in order. */
function least(branches: Branch[], distanceOf: (branch: Branch) => number[]): Branch[] {
  let best: Branch[] = [];
  let shortest = [Infinity];
  for (const branch of branches) {
    const distance = distanceOf(branch);
    const order = distance.reduce((sum, count, at) => sum || count - (shortest[at] ?? 0), 0);
    if (order < 0) [best, shortest] = [[branch], distance];
    else if (!order) best.push(branch);
  }
  return best;
}

function removalCosts(path: Path, { outline }: RunContext): (key: unknown) => number {
  let known: Set<unknown> | undefined;
  return (key) => {
    known ??= new Set(outline?.(path).keys);
    if (!known.size) return REMOVAL_COST.withoutSchema;
    return known.has(key) ? REMOVAL_COST.ofAnotherBranch : REMOVAL_COST.ofNoBranch;
  };
}

/** The branches that lack a key whose misspelling is in the input. */
function withMisspeltKey(branches: Branch[], path: Path, beside: Finding[], context: RunContext) {
  const keyOf = (finding: Finding) =>
    finding.path.length === path.length + 1 && finding.path.at(-1);
  const [first = [], ...others] = branches;
  // A key that only some branches refuse is a field of the others.
  const refusals = others.map((branch) => new Set(branch.filter(asksToRemove).map(keyOf)));
  const refusedByAll = first.filter(
    (each) => each.code === 'unknown_key' && refusals.every((keys) => keys.has(keyOf(each))),
  );
  const missing = branches.flat().filter(({ code }) => code === 'required');
  const found = misspeltKeys(path, [...missing, ...refusedByAll, ...beside], context);
  return branches.filter((branch) =>
    branch.some((each) => each.code === 'required' && found?.has(String(keyOf(each)))),
  );
}

/** The branches that list the value which is mistyped in a field that all of them refuse. */
function withMistypedValue(branches: Branch[], depth: number): Branch[] {
  const field = branches.flat().find((each) => each.path.length > depth && allowedBy(each).length);
  if (!isString(field?.value)) return [];
  const atField = branches.map((branch) => branch.filter(({ path }) => samePath(path, field.path)));
  const lists = atField.map((findings) => findings.flatMap(allowedBy));
  const meant =
    atField.every(({ length }) => length) && nearest(field.value, [...new Set(lists.flat())]);
  return branches.filter((_, at) => meant && lists[at]?.includes(meant));
}

/** The branches that a value is closest to. `beside` holds the findings around their union. */
export function closest(
  branches: Branch[],
  path: Path,
  beside: Finding[],
  run: Settling,
): Branch[] {
  if (branches.length < 2) return branches;
  const { context } = run;
  const depth = path.length;
  const costs = removalCosts(path, context);
  const byFields = (some: Branch[]) => least(some, (branch) => fieldDistance(branch, depth, costs));

  const candidates = least(branches, tagDistances(branches, path, run));
  const best = byFields(candidates);
  const lacksKey = best[0]?.some(
    (each) => each.code === 'required' && each.path.length === depth + 1,
  );
  if (candidates.length < 2 || !(lacksKey || best.length > 1) || run.searches-- <= 0) return best;
  const slipped = lacksKey
    ? withMisspeltKey(candidates, path, beside, context)
    : withMistypedValue(best, depth);
  return slipped.length ? byFields(slipped) : best;
}
