import { findingOf, type Finding } from '../model/finding.js';
import { samePath } from '../model/path.js';
import { notOneOf, wrongType } from '../model/rules.js';
import { identityOf } from './tidy.js';

export type Union = Finding & { code: 'no_match' };
type Branch = Finding[];

function withBranches(union: Union, branches: Branch[]): Finding[] {
  return [findingOf({ code: 'no_match', params: { branches } }, union)];
}

/** Says that a value is not even the right sort of thing. */
function isMismatch({ code }: Finding): boolean {
  return code === 'required' || code === 'invalid_type' || code === 'invalid_value';
}

function onlyAllowsBlank({ code, params }: Finding): boolean {
  return code === 'invalid_type' && /^(?:null|undefined)$/.test(params.expected.join());
}

/** One finding for several mismatches at one path, when they differ only in type or in literal. */
function merge(mismatches: Finding[]): Finding | undefined {
  const missing = mismatches.find(({ code }) => code === 'required');
  if (missing) return missing;
  const [first] = mismatches;
  const wording = ({ authored, message }: Finding) => authored === true && message;
  if (
    !first ||
    mismatches.some((each) => each.code !== first.code || wording(each) !== wording(first))
  ) {
    return undefined;
  }
  if (first.code === 'invalid_type') {
    const { params } = wrongType(
      mismatches.flatMap((each) => (each.code === first.code ? each.params.expected : [])),
    );
    return { ...first, params: { ...first.params, ...params } };
  }
  return findingOf(notOneOf(mismatches.flatMap(allowedBy)), first);
}

function allowedBy({ code, params }: Finding): unknown[] {
  return code === 'invalid_value' ? params.allowed : [];
}

/** A field that is not the one literal that it must be, which is what most wrong tags are. */
function isWrongLiteral(finding: Finding, depth: number): boolean {
  return finding.path.length === depth + 1 && allowedBy(finding).length === 1;
}

/** The finding for a tag that fits no branch: each lacks it first of all, or wants other values for it. */
function wrongTag(branches: Branch[], depth: number): Finding | undefined {
  const [first = []] = branches;
  const onlyLacks = branches.every((branch) => branch.every(({ code }) => code === 'required'));
  const hasLiteral = (findings: Finding[]) => findings.some((each) => isWrongLiteral(each, depth));
  const suspects = onlyLacks
    ? first.slice(0, 1)
    : first.filter(({ code }) => code === 'invalid_value');
  for (const { path, code } of suspects
    .filter((each) => each.path.length === depth + 1)
    .slice(0, 8)) {
    const tags = branches.map((branch) =>
      (onlyLacks ? branch.slice(0, 1) : branch).find(
        (each) => each.code === code && samePath(each.path, path),
      ),
    );
    if (!tags.every((tag) => !!tag)) continue;
    // Where a literal rules a branch out, an enum that each branch has its own of is no tag.
    if (!hasLiteral(tags) && branches.some(hasLiteral)) continue;
    // A field that every branch limits to the same values tells them apart no more than any other.
    if (onlyLacks || new Set(tags.map((tag) => JSON.stringify(tag.params))).size > 1)
      return merge(tags);
  }
  return undefined;
}

/** How far a value is from a branch: wrong tags count most, then wrong keys, then wrong types. */
function distance(branch: Branch, depth: number): number[] {
  let [literals, enums, keys, types] = [0, 0, 0, 0];
  for (const finding of branch) {
    const code = finding.path.length === depth + 1 && finding.code;
    if (isWrongLiteral(finding, depth)) literals++;
    if (code === 'invalid_value') enums++;
    if (code === 'required' || code === 'unknown_key') keys++;
    if (code === 'invalid_type') types++;
  }
  // An enum is taken for a tag only when the keys do not fit either.
  return [literals, keys && enums, keys, types, branch.length];
}

/** Below 0 when the first distance is the shorter. */
function compare(a: readonly number[], b: readonly number[]): number {
  return a.reduce((order, count, measure) => order || count - (b[measure] ?? 0), 0);
}

function closest(branches: Branch[], depth: number): Branch[] {
  let best: Branch[] = [];
  let least = [Infinity];
  for (const branch of branches) {
    const score = distance(branch, depth);
    const order = compare(score, least);
    if (order < 0) [best, least] = [[branch], score];
    else if (!order) best.push(branch);
  }
  return best;
}

/** Tied branches that found the very same mistakes are no real choice. */
function allAlike([first = [], ...others]: Branch[]): boolean {
  const alike = (a: Finding, b: Finding | undefined) =>
    !!b && a.code !== 'no_match' && samePath(a.path, b.path) && identityOf(a) === identityOf(b);
  return others.every((branch) => branch.every((finding, at) => alike(finding, first[at])));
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

/** The findings of the branch that the value was meant for, or a `no_match` on a true tie. */
export function chooseBranch(union: Union, settled: Branch[]): Finding[] {
  const depth = union.path.length;
  const branches = flatten(settled, depth);
  const misfitOf = (branch: Branch) =>
    branch.find((each) => each.path.length === depth && isMismatch(each));
  const misfits = branches.map(misfitOf).filter((misfit) => !!misfit);

  if (union.authored) {
    const isMissing = misfits.some(({ code }) => code === 'required');
    return isMissing ? [{ ...union, code: 'required', params: {} }] : withBranches(union, branches);
  }

  const fitting = branches.filter((branch) => !misfitOf(branch));
  if (!fitting.length) {
    const named = misfits.filter((each) => !onlyAllowsBlank(each));
    const merged = merge(named.length ? named : misfits);
    return merged
      ? [merged]
      : withBranches(
          union,
          named.map((each) => [each]),
        );
  }

  const tag = fitting.length > 1 && wrongTag(fitting, depth);
  if (tag) return [tag];
  const best = closest(fitting, depth);
  return best[0] && allAlike(best) ? best[0] : withBranches(union, best);
}
