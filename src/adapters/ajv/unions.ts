// Ajv lists what a union's branches found, and then the union. Without the schema, only the
// errors' paths and their order say which ones those are.

import { startsWith } from '../../model/path.js';
import { isUnion, type Fault } from '../json-schema/errors.js';
import { baseOf, branchOf, startDepth, stepInto } from './schema-paths.js';
import { splitBranches } from './union-branches.js';

/** What is known of a union's faults while they are collected, from the last to the first. */
interface Collected {
  readonly next: Fault | undefined;
  /** How many more there must be, since every branch found one. Unknown until a path names a branch. */
  readonly branchesLeft: number | undefined;
}

/** Whether a fault is one of those of a union, or of `contains`. */
function belongs(fault: Fault, union: Fault, { next, branchesLeft }: Collected): boolean {
  const depth = union.keys.length;
  if (!startsWith(fault.keys, union.keys)) return false;
  if (stepInto(union, fault)) return true;
  // A schema that a path names by its `$ref` has no references itself.
  if (baseOf(union) !== '#') return false;
  const start = startDepth(fault);
  const isNamed = baseOf(fault) !== '#';
  if (!isUnion(union)) {
    // `contains` goes through the items anew, after `items` did.
    const index = Number(fault.keys[depth]);
    return start > depth && !(next && (stepInto(union, next) ?? index > Number(next.keys[depth])));
  }
  // A `$ref` may point below `properties`, which makes its path look longer than it is.
  if (start < depth) return isNamed && (branchesLeft ?? Number(!next)) > 0;
  if (start > depth) return true;
  // Nothing comes before the first branch, except for an earlier part of it.
  if (next && branchOf(union, next) === 0) {
    return !!next.steps[union.steps.length + 1]?.startsWith('/allOf');
  }
  if (next && branchesLeft === 0 && isNamed && baseOf(fault) !== baseOf(next)) return false;
  const isInAllOf = ({ steps }: Fault) => steps[1]?.startsWith('/allOf');
  return !(start === startDepth(union) && isInAllOf(union) && isInAllOf(fault));
}

/** Takes the faults of a union, or of `contains`, off the end of a list. */
function takeInner(union: Fault, before: Fault[]): Fault[] {
  const inner: Fault[] = [];
  let branchesLeft: number | undefined;
  for (let top = before.at(-1); top; top = before.at(-1)) {
    if (!belongs(top, union, { next: inner.at(-1), branchesLeft })) break;
    branchesLeft = branchOf(union, top) ?? (branchesLeft && branchesLeft - 1);
    inner.push(top);
    before.pop();
  }
  return inner.reverse();
}

/**
 * The schema of `contains`, if the items failed it by their type alone. A value that they failed
 * to equal is not named, since with `$data` it is that of another field.
 */
function wantedItem({ keys }: Fault, inner: readonly Fault[]) {
  const isOnlyType = inner.every(({ keyword }) => keyword === 'type');
  const ofItem = inner.find((each) => each.keys.length === keys.length + 1);
  return { contains: { type: isOnlyType ? ofItem?.params.type : undefined } };
}

/** Moves the faults of branches into their unions. */
export function nestByPath(faults: readonly Fault[]): Fault[] {
  const nested: Fault[] = [];
  for (const fault of faults) {
    if (fault.isSummary) continue;
    if (isUnion(fault)) {
      const inner = takeInner(fault, nested);
      // When several branches of `oneOf` pass, what the others found is beside the point.
      const branches = fault.params.passingSchemas ? [] : splitBranches(fault, inner);
      nested.push({ ...fault, branches });
    } else if (fault.keyword === 'contains') {
      const inner = takeInner(fault, nested);
      nested.push({ ...fault, schema: fault.schema ?? wantedItem(fault, inner) });
    } else nested.push(fault);
  }
  return nested;
}
