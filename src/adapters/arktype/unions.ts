import { groupBy } from '../../model/collections.js';
import { MAX_UNION_DEPTH, type Finding } from '../../model/finding.js';
import type { Path } from '../../model/path.js';

/** The longest path that all these findings are below. */
function commonParent(findings: readonly [Finding, ...Finding[]]): Path {
  const { path } = findings[0];
  const end = path.findIndex((step, at) =>
    findings.some((each) => each.path[at] !== step || each.path.length === at + 1),
  );
  return path.slice(0, end);
}

/**
 * ArkType gives one issue for each branch, and lists those of nested unions alongside.
 * Issues inside the same field are made a union of their own again.
 */
export function nestBranches(findings: readonly Finding[], level: number, depth = 0): Finding[][] {
  const groups = groupBy(findings, (each) =>
    each.path.length > level + 1 && depth < MAX_UNION_DEPTH ? each.path[level] : each,
  );
  return Array.from(groups.values(), (group) => {
    if (group.length < 2) return group;
    const path = commonParent(group);
    const branches = nestBranches(group, path.length, depth + 1);
    return [{ code: 'no_match', params: { branches }, path }];
  });
}
