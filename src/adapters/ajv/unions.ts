import { isUnion, startsWith, type Fault } from '../json-schema/errors.js';
import { splitBranches } from './union-branches.js';
import { baseOf, branchOf, startDepth, stepInto } from './schema-paths.js';

/** Whether a fault is one of a union's, or of `contains`, given the one after it that is. */
function belongs(fault: Fault, union: Fault, next: Fault | undefined): boolean {
  const depth = union.keys.length;
  if (!startsWith(fault.keys, union.keys)) return false;
  if (stepInto(union, fault)) return true;
  const start = startDepth(fault);
  if (baseOf(union) !== '#' || start < depth) return false;
  if (!isUnion(union)) {
    // `contains` goes through the items anew, after `items` did.
    const index = Number(fault.keys[depth]);
    return start > depth && !(next && (stepInto(union, next) ?? index > Number(next.keys[depth])));
  }
  if (start > depth) return true;
  // Nothing comes before the first branch, except for an earlier part of it.
  if (next && branchOf(union, next) === 0) {
    return !!next.steps[union.steps.length + 1]?.startsWith('/allOf');
  }
  const isInAllOf = ({ steps }: Fault) => steps[1]?.startsWith('/allOf');
  return !(start === startDepth(union) && isInAllOf(union) && isInAllOf(fault));
}

/** Ajv lists what a union's branches found and then the union. This moves them into it. */
export function nestByPath(faults: readonly Fault[]): Fault[] {
  const stack: Fault[] = [];
  for (const fault of faults) {
    const inner: Fault[] = [];
    const holdsOthers = isUnion(fault) || fault.keyword === 'contains';
    for (let top = stack.at(-1); holdsOthers && top; top = stack.at(-1)) {
      if (!belongs(top, fault, inner.at(-1))) break;
      inner.push(top);
      stack.pop();
    }
    // When several branches of `oneOf` pass, what the others found is beside the point.
    if (!isUnion(fault)) stack.push(fault);
    else if (fault.params.passingSchemas) stack.push({ ...fault, branches: [] });
    else stack.push({ ...fault, branches: splitBranches(fault, inner.reverse()) });
  }
  return stack;
}
