import { groupBy } from '../model/collections.js';
import { findingOf, type Finding } from '../model/finding.js';
import {
  asksForBlank,
  isAboutShape,
  listsWords,
  merge,
  withOneList,
  type Branch,
} from './alternatives.js';
import { closest, wrongTag, type Settling } from './closest-branch.js';
import { identityOf } from './tidy.js';

export type Union = Finding & { code: 'no_match' };

function withBranches(union: Union, branches: Branch[]): Finding {
  return findingOf({ code: 'no_match', params: { branches } }, union);
}

/** Says that a value is not even the right sort of thing. */
function isMismatch({ code }: Finding): boolean {
  return code === 'required' || code === 'invalid_type' || code === 'invalid_value';
}

/** Puts the branches of a union that is itself a branch among the others. */
function flatten(branches: Branch[], depth: number): Branch[] {
  const flat: Branch[] = [];
  for (const branch of branches) {
    const [only, next] = branch;
    const isNested =
      only?.code === 'no_match' && !next && !only.authored && only.path.length === depth;
    if (isNested && only.params.branches.length) {
      for (const inner of only.params.branches) flat.push(inner);
    } else if (only) flat.push(branch);
  }
  return flat;
}

/** Equal for two findings that say the same of the same place. Unions are never equal. */
function sameness(finding: Finding): unknown {
  const identity = identityOf(finding);
  return typeof identity === 'string' ? JSON.stringify(finding.path) + identity : identity;
}

/** What to report when several branches are as close: what all of them found, and then the choice. */
function tie(union: Union, branches: Branch[]): Finding[] {
  const [first, second] = branches;
  if (!first || !second) return first ?? [withBranches(union, [])];
  const groups = [...groupBy(branches.flat(), sameness).values()];
  const shared = new Set(groups.filter(({ length }) => length >= branches.length).flat());
  const rests = branches.map((branch) => branch.filter((finding) => !shared.has(finding)));
  const common = first.filter((finding) => shared.has(finding));
  if (rests.some(({ length }) => !length)) return common;

  const alike = groupBy(rests, (rest) => (rest[0] && !rest[1] ? sameness(rest[0]) : rest));
  return [
    ...common,
    withBranches(
      union,
      Array.from(alike.values(), ([rest]) => rest),
    ),
  ];
}

/** The findings of the branch that the value was meant for, or a `no_match` on a true tie. */
export function chooseBranch(
  union: Union,
  settled: Branch[],
  beside: Finding[],
  run: Settling,
): Finding[] {
  const { path } = union;
  const isOfValue = (finding: Finding) => finding.path.length === path.length;
  const misfitOf = (branch: Branch) => branch.find((each) => isOfValue(each) && isMismatch(each));
  const all = flatten(settled, path.length);

  if (union.authored) {
    const isMissing = all.some((branch) => misfitOf(branch)?.code === 'required');
    return [isMissing ? { ...union, code: 'required', params: {} } : withBranches(union, all)];
  }

  const real = all.filter(
    (branch) => !branch.some((each) => isOfValue(each) && asksForBlank(each)),
  );
  const branches = real.length ? real : all;
  const fitting = branches.filter((branch) => !misfitOf(branch));
  if (!fitting.length) {
    const misfits = branches.map(misfitOf).filter((misfit) => !!misfit);
    const merged = merge(misfits);
    return merged ? [merged] : tie(union, withOneList(misfits.map((each) => [each])));
  }

  const tag = fitting.length > 1 && wrongTag(fitting, path.length);
  if (tag) {
    if (tag.code === 'invalid_value') run.tags.add(tag);
    return [tag];
  }
  const best = closest(fitting, path, beside, run);
  if (!best.every((branch) => branch.every((each) => isOfValue(each) && isAboutShape(each)))) {
    return tie(union, best);
  }

  // Text of the wrong shape may just as well have been meant for a listed word.
  const chosen = new Set(best);
  const offered = branches.flatMap((branch) => {
    const misfit = misfitOf(branch);
    return chosen.has(branch) ? [branch] : misfit && listsWords(misfit) ? [[misfit]] : [];
  });
  return tie(union, withOneList(offered));
}
