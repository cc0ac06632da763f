import { MAX_UNION_DEPTH, type Finding } from '../model/finding.js';
import type { Options } from './options.js';
import { refine } from './refine.js';
import { tidy } from './tidy.js';
import { chooseBranch } from './union.js';

/** Decides which findings stand: checks them against the input, resolves unions, drops echoes. */
export function settle(findings: readonly Finding[], options: Options, depth = 0): Finding[] {
  const hasInput = 'input' in options;
  const settled: Finding[] = [];
  for (const raw of findings) {
    const finding = hasInput && !raw.portable ? refine(raw, options.input) : raw;
    if (finding.code !== 'no_match' || finding.portable) {
      settled.push(finding);
      continue;
    }
    const nested = depth < MAX_UNION_DEPTH ? finding.params.branches : [];
    const branches = nested.map((branch) => settle(branch, options, depth + 1));
    if (options.unions === 'all') settled.push({ ...finding, params: { branches } });
    else for (const chosen of chooseBranch(finding, branches)) settled.push(chosen);
  }
  return tidy(settled);
}
