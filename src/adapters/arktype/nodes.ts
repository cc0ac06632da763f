import { unique } from '../../model/collections.js';
import type { Fields } from '../../model/guards.js';

/** The part of ArkType's type nodes that both majors share. */
export interface ArkNode {
  readonly kind: string;
  readonly meta: Fields;
  readonly branches: readonly ArkNode[];
  readonly references: readonly ArkNode[];
  readonly resolution?: ArkNode;
  readonly in: ArkNode;
  readonly basis?: ArkNode;
  readonly proto?: unknown;
  readonly structure?: {
    readonly props: readonly { readonly key: PropertyKey; readonly value: ArkNode }[];
    readonly index?: readonly { readonly value: ArkNode }[];
    readonly sequence?: { readonly prefix?: readonly ArkNode[]; readonly variadic?: ArkNode };
  };
  readonly traverse: (data: unknown) => unknown;
}

/** The alternatives of a node, seen through aliases and morphs. */
export function branchesOf(node: ArkNode): ArkNode[] {
  return node.branches
    .flatMap((branch) => branch.resolution?.branches ?? branch)
    .flatMap((branch) => (branch.kind === 'morph' ? branch.in.branches : branch));
}

function childOf({ structure }: ArkNode, key: unknown): ArkNode | undefined {
  return (
    structure?.props.find((prop) => prop.key === key)?.value ??
    structure?.sequence?.prefix?.[Number(key)] ??
    structure?.sequence?.variadic ??
    structure?.index?.[0]?.value
  );
}

/** The node at a path, unless the branches of a union on the way disagree on it. */
export function nodeAt(root: ArkNode, path: readonly unknown[]): ArkNode | undefined {
  let nodes = [root];
  for (const key of path)
    nodes = unique(nodes.flatMap(branchesOf).flatMap((node) => childOf(node, key) ?? []));
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** Whether running a node may call a predicate or a morph. */
export function hasUserCode(root: ArkNode): boolean {
  const nodes = new Set(root.references);
  for (const { kind, resolution } of nodes) {
    if (kind === 'predicate' || kind === 'morph') return true;
    for (const node of resolution?.references ?? []) nodes.add(node);
  }
  return false;
}
