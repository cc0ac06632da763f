// Without the schema, branches that are references are told apart by the order of Ajv's work.

import { groupBy } from '../../model/collections.js';
import { createIds } from '../../model/trie.js';
import { applies, type Fault } from '../json-schema/errors.js';
import { baseOf, branchOf, complaintOf, startDepth } from './schema-paths.js';

/** An object's keywords, in the order in which Ajv checks them. Others come first. */
const ORDER = ['allOf', 'required', 'additionalProperties', 'dependencies', 'properties'];

const isListed = ({ keyword }: Fault) => keyword === 'const' || keyword === 'enum';

/** Where a fault comes in the work on the value at some depth. */
function rankOf(fault: Fault, depth: number): number {
  const first = startDepth(fault) > depth ? '/properties' : fault.steps.find(applies);
  return ORDER.indexOf(first?.split('/')[1] ?? fault.keyword);
}

/** Whether a fault says that the value is of another kind than its branch takes. */
function isWrongKind(fault: Fault, depth: number): boolean {
  const { keyword, keys, branches } = fault;
  if (keys.length !== depth) return false;
  return branches?.length
    ? branches.every((branch) => branch.some((each) => isWrongKind(each, depth)))
    : keyword === 'type' || isListed(fault);
}

/** Whether one branch cannot have found both, one after the other. */
function excludes(last: Fault, fault: Fault, depth: number): boolean {
  if (isWrongKind(last, depth)) {
    const isSameSchema = fault.keys.length === depth && fault.steps.join() === last.steps.join();
    return !isSameSchema || (last.keyword === 'type' && !isListed(fault));
  }
  const isComparable = baseOf(last) === baseOf(fault) || startDepth(last) > depth;
  return isComparable && rankOf(fault, depth) < rankOf(last, depth);
}

function byOrder(union: Fault, faults: readonly Fault[]): Fault[][] {
  const depth = union.keys.length;
  const known = faults.map((fault) => branchOf(union, fault));
  // No fault is from a later branch than the next one whose branch is known.
  const limits: number[] = [];
  known.reduceRight<number>((limit, own, at) => (limits[at] = own ?? limit), Infinity);

  let at = -1;
  let branch = 0;
  let base = '#';
  let seen = new Set<object>();
  const idOf = createIds();

  function opensBranch(fault: Fault, last: Fault, limit: number): boolean {
    if (branch >= limit) return false;
    if (seen.has(idOf(complaintOf(fault))) || excludes(last, fault, depth)) return true;
    const isWhole = startDepth(fault) === depth;
    if (known[at - 1] !== undefined) {
      return limit < Infinity ? branch + 1 < limit : isWhole || !branch;
    }
    // A schema that has references may well have another schema as a part.
    return isWhole && ![base, '#'].includes(baseOf(fault)) && base !== '#';
  }

  const branches = groupBy(faults, (fault) => {
    const last = faults[at++];
    const next = known[at] ?? branch + (last && opensBranch(fault, last, limits[at] ?? 0) ? 1 : 0);
    if (next !== branch) [branch, base, seen] = [next, '#', new Set()];
    if (known[at] === undefined) seen.add(idOf(complaintOf(fault)));
    if (startDepth(fault) === depth) base = baseOf(fault);
    return branch;
  });
  return [...branches.values()];
}

/** Where the second branch starts in faults that look like those of one, or 0 if nothing says. */
function likelyCut(faults: readonly Fault[], isUnplaced: boolean): number {
  const [first, second] = faults;
  if (!first || !second) return 0;
  if (!isUnplaced) return faults.findIndex((fault) => baseOf(fault) !== baseOf(first));
  // The branch that refuses keys is not the one that was meant, which lacks as little as can be.
  const lackBoth = first.keyword === 'required' && second.keyword === 'required';
  return lackBoth && faults.at(-1)?.keyword === 'additionalProperties' ? 1 : faults.length - 1;
}

/** Splits a union's faults by branch. */
export function splitBranches(union: Fault, faults: readonly Fault[]): Fault[][] {
  const depth = union.keys.length;
  const branches = byOrder(union, faults);
  const isUnplaced = (fault: Fault) =>
    branchOf(union, fault) === undefined && (baseOf(fault) === '#' || startDepth(fault) > depth);

  // Without `allErrors`, every branch ends at its first fault, which may be a missing key.
  const looksCut = branches.length > 1 && branches.slice(0, -1).every(({ length }) => length < 2);
  const rulesOut = (fault: Fault) =>
    isListed(fault) ? fault.keys.length === depth + 1 : looksCut && fault.keyword === 'required';
  // When the value fits no branch, what follows a wrong tag is likely from the one that it does fit.
  const ends = branches.map((branch) => branch.findIndex(rulesOut) + 1);
  const fitsNone = ends.every(Boolean);
  const parts = branches.flatMap((branch, at) => {
    const rest = branch.slice(ends[at]);
    const isApart = fitsNone && rest.length && rest.every(isUnplaced) && !rest.some(rulesOut);
    return isApart ? [branch.slice(0, ends[at]), rest] : [branch];
  });
  // A union has two branches at least, and each has found something.
  const isOneRun =
    parts.length === 1 && faults.every((each) => branchOf(union, each) === undefined);
  const cut = isOneRun ? likelyCut(faults, faults.every(isUnplaced)) : 0;
  return cut > 0 ? [faults.slice(0, cut), faults.slice(cut)] : parts;
}
