// How far a value is from one branch of a union: what it would lose, and what would have to change.

import { groupBy } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { isNumber, isRecord, isString } from '../../model/guards.js';
import { locate, typeNameOf } from '../../model/input.js';
import { nearest } from '../../model/nearest.js';
import { keySetOf, type Outline } from '../../model/outline.js';
import { startsWith, type Path } from '../../model/path.js';
import type { IdOf } from '../../model/trie.js';
import { createClues } from '../hints/clues.js';
import { misspeltKeys } from '../hints/misspelt-keys.js';
import type { RunContext } from '../options.js';
import {
  allowedBy,
  asksForEmpty,
  isMismatch,
  type Branch,
  type Comparison,
} from './alternatives.js';

/** So many of a branch's objects are compared with the schema, however many rows a list has. */
const MAX_OBJECTS = 8;

/** What each kind of change costs. */
const COST = { slip: 1, strayKey: 3, check: 3, type: 4, choice: 5, missingKey: 6 };

/** Without the schema, only an object's own keys show which branch was meant, so they outweigh all else. */
const KEYS_FIRST = { ...COST, missingKey: 40, strayKey: 100 };

const sum = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);
const parentOf = ({ path }: Finding) => path.slice(0, -1);

/** The objects in which some findings miss a key. */
function lackingObjects(findings: readonly Finding[], depth: number, idOf: IdOf): Path[] {
  const missing = findings.filter(({ code, path }) => code === 'required' && path.length > depth);
  const parents = missing.slice(0, MAX_OBJECTS * 8).map(parentOf);
  return Array.from(groupBy(parents, idOf).values(), ([path]) => path).slice(0, MAX_OBJECTS);
}

/** Whether a branch's schema could have made a finding. `from` is the depth at which it starts. */
function couldFind(branch: Outline, { code, path, value }: Finding, from: number): boolean {
  const { schemas, kinds, values, isUnion } = branch(path.slice(from));
  if (code === 'unknown_key') return !schemas.length || isUnion;
  if (code === 'invalid_type' && kinds.join() === typeNameOf(value)) return false;
  if (code === 'invalid_value' && values.includes(value)) return false;
  return branch([]).keys.includes(String(path[from]));
}

/**
 * How many given keys of an object some branch names, while this one passes over them in silence.
 * `undefined` when the budget does not reach.
 */
function ignoredKeys(branch: Branch, path: Path, context: RunContext): number | undefined {
  const { input, outline, budget } = context;
  const { value } = locate(input, path);
  const field = outline?.(path);
  if (!field || !isRecord(value)) return 0;
  if (!budget.spend(field.keys.length)) return undefined;
  const inside = branch.filter(
    (each) => each.path.length > path.length && startsWith(each.path, path),
  );
  const mentioned = new Set(inside.map((each) => each.path[path.length]));
  const given = field.keys.filter((key) => value[key] !== undefined && !mentioned.has(key));
  if (!given.length) return 0;

  // Findings do not say which branch of the schema made them. Of the branches that could have, we
  // take the one that ignores the fewest keys.
  const clues = inside.slice(0, MAX_OBJECTS);
  if (!budget.spend(field.branches().length * (clues.length + given.length))) return undefined;
  const counts = field
    .branches()
    .filter(
      (each) =>
        each([]).keys.length && clues.every((finding) => couldFind(each, finding, path.length)),
    )
    .map((each) => given.filter((key) => !each([]).keys.includes(key)).length);
  return counts.length ? counts.reduce((a, b) => Math.min(a, b)) : 0;
}

/** Gives for each branch how many of the given values it would drop, empty or replace as a whole. */
export function lossesOf(branches: readonly Branch[], comparison: Comparison): number[] {
  const { path: here, depth, pass } = comparison;
  const { idOf } = pass;
  const { outline } = pass.context;
  // By path: how many findings lie inside a group or a list, and whether a branch judges a field.
  const inside = new Map<object, number>();
  for (const { code, path } of branches.flat()) {
    const last = Math.min(path.length - Number(code === 'unknown_key'), depth + MAX_OBJECTS);
    for (let end = depth + 1; end <= last; end++) {
      const key = idOf(path.slice(0, end));
      inside.set(key, (inside.get(key) ?? 0) + Number(end < path.length));
    }
  }

  function lossBy(finding: Finding): number {
    const { code, path, params } = finding;
    // A branch that only forbids something, as `not` does, keeps none of the value.
    if (path.length === depth) return Number(code === 'forbidden_value' && !params.forbidden);
    const held = inside.get(idOf(path));
    const isDropped =
      code === 'unknown_key'
        ? held !== undefined ||
          (outline && keySetOf(outline(parentOf(finding))).has(String(path.at(-1))))
        : code === 'conflicts_with' ||
          asksForEmpty(finding) ||
          (held && isMismatch(finding, pass.context));
    return isDropped ? 1 + (held ?? 0) : 0;
  }

  const losses = branches.map((branch) => sum(branch.map(lossBy)));
  if (!outline) return losses;
  const withIgnored: number[] = [];
  for (const [at, branch] of branches.entries()) {
    const objects = [here, ...lackingObjects(branch, depth + 1, idOf)];
    const counts = objects.map((path) => ignoredKeys(branch, path, pass.context));
    // A count that only some branches have would be unfair to those.
    if (!counts.every(isNumber)) return losses;
    withIgnored.push(sum(counts) + (losses[at] ?? 0));
  }
  return withIgnored;
}

/** The places of keys that are only misspelt: where the key is missing, and where its misspelling is. */
function slipsIn(branches: readonly Branch[], { depth, beside, pass }: Comparison): Set<object> {
  const { idOf } = pass;
  const all = branches.flat();
  // A key that only some branches refuse is a field of the others.
  const refused = groupBy(
    all.filter(({ code }) => code === 'unknown_key'),
    ({ path }) => idOf(path),
  );
  const strays = [...refused.values()].flatMap((group) =>
    group.length < branches.length ? [] : group[0],
  );
  const keys = [...all.filter(({ code }) => code === 'required'), ...strays, ...beside];
  const clues = createClues(keys, pass.context, () => false);
  return new Set(
    lackingObjects(all, depth, idOf).flatMap((parent) =>
      [...(misspeltKeys(parent, clues) ?? [])].flat().map((key) => idOf([...parent, key])),
    ),
  );
}

/** Gives for each branch what its changes cost. */
export function changesOf(branches: readonly Branch[], comparison: Comparison): number[] {
  const { path: here, depth, pass } = comparison;
  const hasSchema = !!pass.context.outline?.(here).keys.length;
  const maySearch = pass.searches-- > 0;
  const slips = maySearch ? slipsIn(branches, comparison) : undefined;

  function costOf(finding: Finding, at: number): number {
    const { code, params, path, value } = finding;
    const cost = hasSchema || path.length > depth + 1 ? COST : KEYS_FIRST;
    if (code === 'no_match' && params.branches[0]) return measure(params.branches[0]);
    if (code === 'required' || code === 'unknown_key') {
      if (slips?.size && slips.has(pass.idOf(path))) return cost.slip;
      return code === 'required' ? cost.missingKey : cost.strayKey;
    }
    if (code === 'invalid_value') {
      const isSlip =
        maySearch &&
        at < MAX_OBJECTS &&
        isString(value) &&
        nearest(value, allowedBy(finding), pass.context.budget);
      return isSlip ? cost.slip : cost.choice;
    }
    return code === 'invalid_type' || code === 'forbidden_value' ? cost.type : cost.check;
  }

  const measure = (branch: Branch): number => sum(branch.map(costOf));
  return branches.map(measure);
}
