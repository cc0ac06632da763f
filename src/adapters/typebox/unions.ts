import { groupBy } from '../../model/collections.js';
import { MAX_UNION_DEPTH } from '../../model/finding.js';
import { createIds } from '../../model/trie.js';
import { descends, isUnion, type Fault } from '../json-schema/errors.js';

const TO_BRANCH = /^\/(?:any|one)Of\//;

/** The first union, from some step on, that a fault is or is part of. */
function unionOf(fault: Fault, from: number): Fault | undefined {
  const at = fault.steps.findIndex((step, index) => index >= from && TO_BRANCH.test(step));
  if (at < 0) return isUnion(fault) ? fault : undefined;
  const steps = fault.steps.slice(0, at);
  const keys = fault.keys.slice(0, steps.filter(descends).length);
  return { keyword: fault.steps[at]?.slice(1, 6) ?? '', params: {}, keys, steps };
}

/** Whether a fault may mean that the value was meant for another branch. */
function rulesOut({ keyword, keys }: Fault, depth: number): boolean {
  return keys.length === depth
    ? /^(?:type|const|enum|required|additionalProperties)$/.test(keyword)
    : keys.length === depth + 1 && keyword === 'const';
}

/** Moves the faults of branches into their unions. TypeBox's schema paths hold through references. */
export function nest(faults: readonly Fault[], from = 0, level = 0): Fault[] {
  const idOf = createIds();
  const groups = groupBy(faults, (fault) => {
    const union = unionOf(fault, from);
    return union ? idOf([union.keyword, idOf(union.keys), ...union.steps]) : fault;
  });
  return Array.from(groups.values(), (group) => {
    const union = unionOf(group.at(-1) ?? group[0], from);
    if (!union) return group[0];
    const at = union.steps.length;
    const inner = level < MAX_UNION_DEPTH ? group.filter((fault) => fault !== union) : [];
    const branches = [...groupBy(inner, ({ steps }) => steps[at]).values()];
    // `maxErrors` cuts a list short, and then the branch that the value fits may be left out.
    const isKnown =
      group.includes(union) ||
      branches.some((branch) => !branch.some((fault) => rulesOut(fault, union.keys.length)));
    if (isKnown) union.branches = branches.map((branch) => nest(branch, at + 1, level + 1));
    return union;
  });
}
