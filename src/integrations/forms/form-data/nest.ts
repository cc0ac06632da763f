import { isNumber } from '../../../model/guards.js';
import type { Path, PathSegment } from '../../../model/path.js';

/** What a form sent under one name. */
export interface Sent {
  readonly path: Path;
  readonly values: readonly unknown[];
  /** The values are an array even when there is one, or none. */
  readonly isList: boolean;
}

interface Node {
  readonly children: Map<string, Node>;
  readonly values: unknown[];
  isList: boolean;
  /** One past the highest index among the children; infinite once one of them has a key. */
  length: number;
}

/** The unused indices that a whole form may have, so that `a[999999999]` allocates nothing. */
const MAX_GAPS = 1000;

function createNode(): Node {
  return { children: new Map(), values: [], isList: false, length: 0 };
}

function childOf(parent: Node, step: PathSegment): Node {
  const child = parent.children.get(String(step)) ?? createNode();
  parent.children.set(String(step), child);
  parent.length = Math.max(parent.length, isNumber(step) ? step + 1 : Infinity);
  return child;
}

/** Builds the object that the paths describe. No value is dropped, even where two names clash. */
export function nest(sent: Iterable<Sent>): Record<string, unknown> {
  let spareGaps = MAX_GAPS;

  function objectOf({ children }: Node): Record<string, unknown> {
    return Object.fromEntries(Array.from(children, ([key, child]) => [key, valueOf(child)]));
  }

  function valueOf(node: Node): unknown {
    const { children, values, isList, length } = node;
    if (!children.size) return isList || values.length > 1 ? values : values[0];

    const gaps = length - children.size;
    if (gaps > spareGaps) return values.length ? [...values, objectOf(node)] : objectOf(node);
    // Rows keep their indices, so that an issue's path is still the name of its input.
    spareGaps -= gaps;
    const rows = Array.from({ length }, (_, index) => children.get(String(index)));
    return [...rows.map((row) => row && valueOf(row)), ...values];
  }

  const root = createNode();
  for (const { path, values, isList } of sent) {
    const node = path.reduce(childOf, root);
    for (const value of values) node.values.push(value);
    node.isList ||= isList;
  }
  return objectOf(root);
}
