import { isNumber } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { Path } from '../model/path.js';
import { addChild, childOf, createTrie, type Trie } from '../model/trie.js';
import { withoutEchoes, withoutMisspeltTwins } from './echoes.js';

/** An issue that stands for `count` like it, in different items of an array. */
export interface Folded {
  readonly issue: Issue;
  readonly count: number;
  /** Where the first few of them are, when there are several. */
  readonly paths?: readonly Path[];
}

/** The issues that a text shows, and how many it leaves out. */
export interface Selection {
  readonly shown: readonly Folded[];
  readonly omitted: number;
}

type Node = Trie<{ issue: Issue; count: number; paths: Path[] }> | undefined;

const NAMED_ROWS = 3;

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
    if (node && !node.value && folded.length < limit) {
      folded.push((node.value = { issue, count: 0, paths: [] }));
    }
    if (node?.value && node.value.count++ < NAMED_ROWS) node.value.paths.push(path);
  }
  return folded;
}

/** Fits issues into a limit. Repeats are folded only when they do not fit, since that hides most of their rows. */
export function select(all: readonly Issue[], limit: number, omittedBefore = 0): Selection {
  const issues = withoutMisspeltTwins(withoutEchoes(all));
  if (issues.length <= limit) {
    return { shown: issues.map((issue) => ({ issue, count: 1 })), omitted: omittedBefore };
  }
  const shown = fold(issues, limit);
  const omitted = shown.reduce((rest, { count }) => rest - count, issues.length);
  return { shown, omitted: omitted + omittedBefore };
}
