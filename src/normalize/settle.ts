import { flatMap } from '../model/collections.js';
import { MAX_UNION_DEPTH, type Finding } from '../model/finding.js';
import type { Settling } from './closest-branch.js';
import type { RunContext } from './options.js';
import { refine } from './refine.js';
import { tidy } from './tidy.js';
import { chooseBranch, type Union } from './union.js';

const MAX_SEARCHES = 50;

const isOpenUnion = (finding: Finding): finding is Union =>
  finding.code === 'no_match' && !finding.portable;

/** Drops "must have a or b" where `a` is asked for anyway. */
function withoutMetChoices(findings: Finding[]): Finding[] {
  if (!findings.some(isOpenUnion)) return findings;
  const placeOf = ({ code, path }: Finding) => code === 'required' && JSON.stringify(path);
  const missing = new Set(findings.map(placeOf).filter(Boolean));
  const isMet = (branch: Finding[]) => branch.every((each) => missing.has(placeOf(each)));
  return findings.filter(
    (each) =>
      !missing.size || !isOpenUnion(each) || each.authored || !each.params.branches.some(isMet),
  );
}

function settleAt(findings: Finding[], run: Settling, depth: number): Finding[] {
  const { context } = run;
  const refined =
    'input' in context
      ? findings.map((finding) => (finding.portable ? finding : refine(finding, context.input)))
      : findings;
  if (!refined.some(isOpenUnion)) return tidy(refined);

  const showsAll = context.unions === 'all';
  const settled = flatMap(refined, (finding): Finding | Finding[] => {
    if (!isOpenUnion(finding)) return finding;
    const nested = depth < MAX_UNION_DEPTH ? finding.params.branches : [];
    const branches = nested.map((branch) => settleAt(branch, run, depth + 1));
    return showsAll
      ? { ...finding, params: { branches } }
      : chooseBranch(finding, branches, refined, run);
  });
  return tidy(showsAll ? settled : withoutMetChoices(settled));
}

/** Decides which findings stand: checks them against the input, resolves unions, drops echoes. */
export function settle(findings: Finding[], context: RunContext): Finding[] {
  return settleAt(findings, { context, searches: MAX_SEARCHES }, 0);
}
