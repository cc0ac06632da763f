import type { PathSegment } from '../../../model/path.js';

/** A range of offsets in a file's text, without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A value as it is written, whatever the format. An alias shares the node of its anchor. */
export type Node = Scalar | Collection;

export interface Scalar extends Span {
  readonly kind: 'scalar';
  readonly value: unknown;
}

export interface Collection extends Span {
  readonly kind: 'list' | 'map';
  end: number;
  readonly entries: Map<PathSegment, Entry>;
  /** Entries that lost to another of the same name. They are still in the text, secrets and all. */
  readonly shadowed: Entry[];
}

export interface Entry {
  readonly name: PathSegment;
  /** Absent in a list. */
  readonly key?: Span | undefined;
  readonly node: Node;
  /** The alias that brought the node here. */
  readonly alias?: Span | undefined;
  /** The name of the anchor that is set here. */
  readonly anchor?: string | undefined;
}

export function collection(kind: Collection['kind'], { start, end }: Span): Collection {
  return { kind, start, end, entries: new Map(), shadowed: [] };
}

/** Adds an entry, and gives the one of the same name that it replaces. */
export function addEntry(parent: Collection, entry: Entry): Entry | undefined {
  const earlier = parent.entries.get(entry.name);
  if (earlier) parent.shadowed.push(earlier);
  parent.entries.set(entry.name, entry);
  return earlier;
}

/** The plain value of a node. Each use of an alias is a copy, because some validators write to their input. */
export function valueOf(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  const entries = [...node.entries.values()];
  return node.kind === 'list'
    ? entries.map((entry) => valueOf(entry.node))
    : Object.fromEntries(entries.map((entry) => [entry.name, valueOf(entry.node)]));
}
