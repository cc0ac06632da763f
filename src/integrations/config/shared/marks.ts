import type { Issue } from '../../../model/issue.js';
import type { Entry, Node, Span } from './tree.js';

/** The place of an issue in the text. */
export interface Mark {
  readonly span: Span;
  /** The alias by which the path leads to that place. */
  readonly alias?: Span | undefined;
}

const opening = ({ start }: Span): Span => ({ start, end: start + 1 });

/** The value for a wrong value, the key for a wrong key, and the parent for a missing one. */
export function markOf(root: Node, { path, code, target }: Issue): Mark {
  let entry: Entry = { name: '', node: root };
  // The first alias on the way to the entry's key.
  let alias: Span | undefined;
  for (const segment of path) {
    const { node, key } = entry;
    // A transform can lead a path into a value.
    if (node.kind === 'scalar') return { span: node, alias: alias ?? entry.alias };
    const child = node.entries.get(node.kind === 'list' ? Number(segment) : String(segment));
    if (!child) return { span: key ?? entry.alias ?? opening(node), alias };
    alias ??= entry.alias;
    entry = child;
  }
  const { node, key = node } = entry;
  const isAboutKey = code === 'unknown_key' || target === 'key' || node.start === node.end;
  return { span: isAboutKey ? key : node, alias: alias ?? entry.alias };
}
