import { flatMap } from '../model/collections.js';
import { MAX_UNION_DEPTH, type Finding } from '../model/finding.js';
import type { Options } from './options.js';
import { refine } from './refine.js';
import { tidy } from './tidy.js';
import { chooseBranch, type Union } from './union.js';

const isOpenUnion = (finding: Finding): finding is Union =>
  finding.code === 'no_match' && !finding.portable;

function settleUnion(union: Union, options: Options, depth: number): Finding | Finding[] {
  const nested = depth < MAX_UNION_DEPTH ? union.params.branches : [];
  const branches = nested.map((branch) => settle(branch, options, depth + 1));
  return options.unions === 'all'
    ? { ...union, params: { branches } }
    : chooseBranch(union, branches);
}

/** Decides which findings stand: checks them against the input, resolves unions, drops echoes. */
export function settle(findings: Finding[], options: Options, depth = 0): Finding[] {
  const refined =
    'input' in options
      ? findings.map((finding) => (finding.portable ? finding : refine(finding, options.input)))
      : findings;
  if (!refined.some(isOpenUnion)) return tidy(refined);
  return tidy(
    flatMap(refined, (finding) =>
      isOpenUnion(finding) ? settleUnion(finding, options, depth) : finding,
    ),
  );
}
