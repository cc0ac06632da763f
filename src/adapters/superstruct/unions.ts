// A union's failure is followed by those of its branches, with nothing between one and the next.

import { MAX_UNION_DEPTH } from '../../model/finding.js';
import { ALTERNATIVE, isWithin, type Failure } from './errors.js';

export interface Nested {
  readonly failure: Failure;
  /** Of a union: what each branch found, or none where they cannot be told apart. */
  readonly branches?: Nested[][];
}

const UNION = /^Expected the value to satisfy a union of `([^`]*)`/;

/** Whether the branch that found some failures can have gone on to find the next. */
function continues(
  keys: Set<unknown>,
  last: Failure,
  next: Failure,
  depth: number,
  types: string[],
): boolean {
  const [type, nextType] = types;
  if (next.path.length === depth) {
    const isSameStruct = !!last.refinement && !!next.refinement && next.type === type;
    return next.type !== nextType && (isSameStruct || type === 'intersection');
  }
  if (last.path.length === depth) return false;
  if (isWithin(next, last) || isWithin(last, next)) {
    return !!last.refinement && !!next.refinement && next.message !== last.message;
  }
  const isField = next.path.length === depth + 1;
  // An object reports its unknown keys last, and a tag tends to be its first field.
  if (last.type === 'never' && last.path.length === depth + 1 && next.type !== 'never')
    return false;
  if (isField && next.type === 'literal' && nextType) return false;
  return next.path[depth] === last.path[depth] || !keys.has(next.path[depth]);
}

/** Two branches ran together. The last failure of the pair is surely the second one's. */
function splitOne(branches: Nested[][]): Nested[][] {
  const lastOf = (branch: Nested[]) => branch.at(-1)?.failure;
  const long = branches.filter((branch) => branch.length > 1 && lastOf(branch)?.type !== 'never');
  const [pair, other] = long[1]
    ? long.filter((branch) => lastOf(branch)?.value !== undefined)
    : long;
  if (!pair || other) return [];
  return branches.flatMap((branch) =>
    branch === pair ? [pair.slice(0, -1), pair.slice(-1)] : [branch],
  );
}

/** Moves the failures of branches into their unions. */
export function nest(failures: readonly Failure[]): Nested[] {
  let at = 0;

  function takeBranch(union: Failure, first: Failure, types: string[], level: number): Nested[] {
    const depth = union.path.length;
    const isMarked = first[ALTERNATIVE] !== union[ALTERNATIVE];
    const branch: Nested[] = [];
    const keys = new Set<unknown>();
    let last: Failure | undefined;
    for (let next = failures[at]; next && isWithin(next, union); last = next, next = failures[at]) {
      if (next[ALTERNATIVE] !== first[ALTERNATIVE]) break;
      if (last && !isMarked && !continues(keys, last, next, depth, types)) break;
      keys.add(next.path[depth]);
      branch.push(take(next, level));
    }
    return branch;
  }

  function take(failure: Failure, level: number): Nested {
    at++;
    const types = failure.type === 'union' && UNION.exec(failure.message)?.[1]?.split(' | ');
    if (!types) return { failure };
    const owns = (next: Failure | undefined): next is Failure =>
      !!next &&
      isWithin(next, failure) &&
      (!failure[ALTERNATIVE] || next[ALTERNATIVE] === failure[ALTERNATIVE]);
    let branches: Nested[][] = [];
    if (level >= MAX_UNION_DEPTH) while (owns(failures[at])) at++;
    for (
      let next = failures[at];
      branches.length < types.length && owns(next);
      next = failures[at]
    ) {
      const own = types.slice(branches.length, branches.length + 2);
      branches.push(takeBranch(failure, next, own, level + 1));
    }
    while (branches.length && branches.length < types.length) branches = splitOne(branches);
    return { failure, branches };
  }

  const nested: Nested[] = [];
  for (let next = failures[0]; next; next = failures[at]) nested.push(take(next, 0));
  return nested;
}
