import { isNumber } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { withoutEchoes } from './echoes.js';

/** No array has this index, so it can stand for all of them. */
export const EVERY_INDEX = 9_007_199_254_740_991;

/** An issue that stands for `count` like it, in different items of an array. */
export interface Folded {
  readonly issue: Issue;
  readonly count: number;
}

/** The issues that a text shows, and how many it leaves out. */
export interface Selection {
  readonly shown: readonly Folded[];
  readonly omitted: number;
}

/** A step in a trie over what repeats have in common, which costs less than a key for each issue. */
type Node = Map<unknown, Node> & { repeats?: { issue: Issue; count: number } };

/** The first `limit` kinds of issue, each with its count. */
function fold(issues: readonly Issue[], limit: number): Folded[] {
  const root: Node = new Map();
  const folded: Folded[] = [];

  function step(node: Node | undefined, key: unknown): Node | undefined {
    // Once the limit is reached only known kinds are counted, so the trie stops growing.
    if (node && folded.length < limit && !node.has(key)) node.set(key, new Map());
    return node?.get(key);
  }

  for (const issue of issues) {
    const { code, message, target, in: location, path } = issue;
    let node = step(step(step(step(root, code), message), target), location);
    for (const segment of path) node = step(node, isNumber(segment) ? EVERY_INDEX : segment);
    if (node?.repeats) node.repeats.count++;
    else if (node && folded.length < limit) folded.push((node.repeats = { issue, count: 1 }));
  }
  return folded;
}

/** Fits issues into a limit. Repeats are folded only when they do not fit, since that loses their indices. */
export function select(all: readonly Issue[], limit: number, omittedBefore = 0): Selection {
  const issues = withoutEchoes(all);
  if (issues.length <= limit) {
    return { shown: issues.map((issue) => ({ issue, count: 1 })), omitted: omittedBefore };
  }
  const shown = fold(issues, limit);
  const omitted = shown.reduce((rest, { count }) => rest - count, issues.length);
  return { shown, omitted: omitted + omittedBefore };
}
