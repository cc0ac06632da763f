import { groupBy } from '../../model/collections.js';
import { findingOf, isAuthored, type Finding } from '../../model/finding.js';
import type { Path } from '../../model/path.js';
import { statementOf } from '../tidy.js';
import {
  asksForEmpty,
  isAboutShape,
  isMismatch,
  listsWords,
  merge,
  saysNothing,
  withOneList,
  type Branch,
  type UnionPass,
} from './alternatives.js';
import { closest } from './closest-branch.js';

export type Union = Finding & { code: 'no_match' };

function withBranches(union: Union, branches: Branch[]): Finding {
  return findingOf({ code: 'no_match', params: { branches } }, union);
}

/** Puts the branches of a union that is itself a branch among the others. */
function flatten(branches: Branch[], depth: number): Branch[] {
  const flat: Branch[] = [];
  for (const branch of branches) {
    const [only, next] = branch;
    const isNested =
      only?.code === 'no_match' && !next && !isAuthored(only) && only.path.length === depth;
    if (isNested && only.params.branches.length) {
      for (const inner of only.params.branches) flat.push(inner);
    } else if (only) flat.push(branch);
  }
  return flat;
}

/** Equal for two findings that say the same of the same place. Unions are never equal. */
function idOfFinding(finding: Finding, { idOf }: UnionPass): object {
  // To a reader, an author's text is all that a finding says.
  const identity = isAuthored(finding) && finding.message ? finding.message : statementOf(finding);
  return idOf([idOf(finding.path), identity]);
}

/** The deepest place that holds all of some findings. */
function sharedPath([first, ...others]: Finding[]): Path {
  const path = first?.path ?? [];
  const end = path.findIndex((key, at) => others.some((other) => other.path[at] !== key));
  return end < 0 ? path : path.slice(0, end);
}

/** What to report when several branches are as close: what all of them found, and then the choice. */
function tie(union: Union, branches: Branch[], pass: UnionPass): Finding[] {
  const [first, second] = branches;
  if (!first || !second) return first ?? [withBranches(union, [])];
  const groups = [...groupBy(branches.flat(), (each) => idOfFinding(each, pass)).values()];
  const shared = new Set(groups.filter(({ length }) => length >= branches.length).flat());
  const rests = branches.map((branch) => branch.filter((finding) => !shared.has(finding)));
  const common = first.filter((finding) => shared.has(finding));
  if (rests.some(({ length }) => !length)) return common;

  const alike = groupBy(rests, (rest) => (rest[0] && !rest[1] ? idOfFinding(rest[0], pass) : rest));
  const choices = Array.from(alike.values(), ([rest]) => rest);
  const path = sharedPath(choices.flat());
  if (path.length === union.path.length) return [...common, withBranches(union, choices)];
  // The branches differ only inside one field, so that is where the choice lies.
  const { value } = choices.flat().find((each) => each.path.length === path.length) ?? {};
  const inner = findingOf(union, { path, value, in: union.in }) as Union;
  return [...common, ...chooseBranch(inner, choices, [], pass)];
}

/** The findings of the branch that the value was meant for, or a `no_match` on a true tie. */
export function chooseBranch(
  union: Union,
  settled: Branch[],
  beside: Finding[],
  pass: UnionPass,
): Finding[] {
  const { path } = union;
  const isOfValue = (finding: Finding) => finding.path.length === path.length;
  const misfitOf = (branch: Branch) =>
    branch.find((each) => isOfValue(each) && isMismatch(each, pass.context));
  const all = flatten(settled, path.length);

  if (isAuthored(union)) {
    const isMissing = all.some((branch) => misfitOf(branch)?.code === 'required');
    return [isMissing ? { ...union, code: 'required', params: {} } : withBranches(union, all)];
  }

  const real = all.filter(
    (branch) => !branch.some((each) => isOfValue(each) && asksForEmpty(each)),
  );
  const branches = real.length ? real : all;
  const fitting = branches.filter((branch) => !misfitOf(branch));
  if (!fitting.length) {
    const found = branches.map(misfitOf).filter((misfit) => !!misfit);
    const misfits = found.every(saysNothing) ? found : found.filter((each) => !saysNothing(each));
    const merged = merge(misfits);
    return merged ? [merged] : tie(union, withOneList(misfits.map((each) => [each])), pass);
  }

  const best = closest(fitting, { path, depth: path.length, beside, pass });
  if (!best.every((branch) => branch.every((each) => isOfValue(each) && isAboutShape(each)))) {
    return tie(union, best, pass);
  }

  // Text of the wrong shape may just as well have been meant for a listed word.
  const chosen = new Set(best);
  const offered = branches.flatMap((branch) => {
    const misfit = misfitOf(branch);
    return chosen.has(branch) ? [branch] : misfit && listsWords(misfit) ? [[misfit]] : [];
  });
  return tie(union, withOneList(offered), pass);
}
