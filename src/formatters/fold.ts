import { isNumber } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { addChild, childOf, createTrie, type Trie } from '../model/trie.js';
import { withoutEchoes } from './echoes.js';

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

type Node = Trie<{ issue: Issue; count: number }> | undefined;

/** The first `limit` kinds of issue, each with its count. */
function fold(issues: readonly Issue[], limit: number): Folded[] {
  const root: Node = createTrie();
  const folded: Folded[] = [];

  // Once the limit is reached only known kinds are counted, so the trie stops growing.
  const step = (node: Node, key: unknown): Node =>
    node && (childOf(node, key) ?? (folded.length < limit ? addChild(node, key) : undefined));

  for (const issue of issues) {
    const { code, message, target, in: location, path } = issue;
    let node = step(step(step(step(root, code), message), target), location);
    for (const segment of path) node = step(node, isNumber(segment) ? 0 : segment);
    if (node?.value) node.value.count++;
    else if (node && folded.length < limit) folded.push((node.value = { issue, count: 1 }));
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
