// A tag is a field whose listed value tells a union's branches apart, such as `type: 'card'`.

import { groupBy } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { isNumber } from '../../model/guards.js';
import { samePath, startsWith, type Path } from '../../model/path.js';
import { allowedBy, merge, type Branch, type Comparison } from './alternatives.js';

/** So many fields are looked at, however many rows a list has. */
const MAX_TAGS = 8;

const isLiteral = (finding: Finding) => allowedBy(finding).length === 1;
const isAboutKey = ({ code }: Finding) => code === 'required' || code === 'unknown_key';

const refusalAt = (path: Path, branch: Branch) =>
  branch.find((each) => each.code === 'invalid_value' && samePath(each.path, path));

/** The first few fields whose value some branch refuses, and which may therefore be tags. */
function disputedPaths(branches: readonly Branch[], depth: number): Path[] {
  const paths: Path[] = [];
  for (const branch of branches) {
    for (const { code, path } of branch) {
      if (code !== 'invalid_value' || path.length === depth) continue;
      if (paths.length < MAX_TAGS && !paths.some((known) => samePath(known, path)))
        paths.push(path);
    }
  }
  return paths;
}

/** Whether a branch accepts a field: it finds no fault there, and is not known to lack that key. */
function takes(branch: Branch, path: Path, depth: number): boolean {
  return branch.every(({ code, path: at, knownKeys }) => {
    if (at.length > depth && startsWith(path, at)) return false;
    const isSibling = code === 'required' && at.length === path.length;
    return !isSibling || !knownKeys?.length || knownKeys.includes(String(path.at(-1)));
  });
}

/** For each branch, how surely the value at a path is another branch's tag. */
function weightsAt(path: Path, branches: readonly Branch[], { depth, pass }: Comparison): number[] {
  const refusals = branches.map((branch) => refusalAt(path, branch));
  const { value } = refusals.find((each) => each?.value !== undefined) ?? {};
  const listed = value === undefined ? undefined : pass.context.outline?.(path).values;
  if (listed?.length) return refusals.map((each) => Number(!!each && listed.includes(value)));

  // Without the schema: a value that one branch accepts and many refuse is likely that branch's tag.
  const count = branches.some((branch) => takes(branch, path, depth))
    ? refusals.filter(Boolean).length
    : 0;
  return refusals.map((refusal, at) => {
    if (!refusal || !count) return 0;
    if (count > 1 || isLiteral(refusal) || pass.tags.has(refusal)) return count;
    // An enum of one branch is mostly an ordinary field, unless the keys do not fit either.
    return branches[at]?.some(isAboutKey) ? 0.5 : 0;
  });
}

/** For each branch, how surely its tags rule it out. */
export function tagDistances(branches: readonly Branch[], comparison: Comparison): number[] {
  const weights = disputedPaths(branches, comparison.depth).map((path) =>
    weightsAt(path, branches, comparison),
  );
  return branches.map((_, at) => weights.reduce((sum, ofTag) => sum + (ofTag[at] ?? 0), 0));
}

/**
 * The one finding for a tag that no branch takes: the closest refuses it, and so do others, for
 * other values. An enum counts only among `rivals`, which are as close as that by their keys.
 */
export function wrongTag(closest: Branch, rivals: Branch[], all: Branch[], depth: number) {
  for (const path of disputedPaths([closest], depth)) {
    if (path.slice(depth).some(isNumber)) continue;
    const refusalsIn = (some: Branch[]) => some.flatMap((branch) => refusalAt(path, branch) ?? []);
    const refusals = refusalsIn(refusalsIn(all).some(isLiteral) ? all : rivals);
    const lists = groupBy(refusals, (each) => JSON.stringify(each.params));
    if (lists.size > 1) return merge(refusals);
  }
  return undefined;
}

/** The finding for a key that every branch lacks first of all, when none has another complaint. */
export function missingTag(branches: Branch[], depth: number): Finding | undefined {
  const tag = branches[0]?.[0];
  if (tag?.path.length !== depth + 1) return undefined;
  const lacksIt = (branch: Branch) =>
    branch.every(({ code, path }, at) => code === 'required' && (at || samePath(path, tag.path)));
  return branches.every(lacksIt) ? tag : undefined;
}
