import type { Finding } from '../../model/finding.js';
import { createIds } from '../../model/trie.js';

/**
 * Where several branches of a recursive union fail on one value, they all hold the same inner union.
 * Reading it for each of them would take exponential time, so they share what the first has read.
 * `keys` say which union it is, and where.
 */
export function createBranchCache() {
  const idOf = createIds();
  const known = new Map<object, Finding[][]>();
  return (keys: readonly unknown[], read: () => Finding[][]): Finding[][] => {
    const id = idOf(keys);
    const branches = known.get(id) ?? read();
    known.set(id, branches);
    return branches;
  };
}

export type BranchCache = ReturnType<typeof createBranchCache>;
