import { perObject, unique } from '../../model/collections.js';
import { hasFields, type Fields } from '../../model/guards.js';

/** The part of ArkType's type nodes that both majors share. */
export interface ArkNode {
  readonly kind: string;
  readonly meta: Fields;
  readonly branches: readonly ArkNode[];
  readonly references: readonly ArkNode[];
  readonly resolution?: ArkNode;
  readonly in: ArkNode;
  readonly basis?: ArkNode;
  readonly domain?: string;
  readonly proto?: unknown;
  readonly unit?: unknown;
  readonly structure?: {
    readonly props: readonly {
      readonly key: PropertyKey;
      readonly value: ArkNode;
      readonly optional: boolean;
    }[];
    readonly undeclared?: string;
    readonly index?: readonly { readonly value: ArkNode }[];
    readonly sequence?: {
      readonly prefix?: readonly ArkNode[];
      readonly tuple: readonly { readonly kind: string; readonly node: ArkNode }[];
      readonly variadic?: ArkNode;
    };
  };
  readonly traverse: (data: unknown) => unknown;
}

export function typeName(name: unknown): string {
  return String(name)
    .toLowerCase()
    .replace(/ instance$/, '')
    .replace(/^blob$/, 'file');
}

/** The portable name of a class. */
export function classType(proto: unknown): string {
  return hasFields(proto) ? typeName(proto.name) : 'object';
}

/** The alternatives of a node, seen through aliases and morphs. */
export function branchesOf(node: ArkNode): ArkNode[] {
  return node.branches
    .flatMap((branch) => branch.resolution?.branches ?? branch)
    .flatMap((branch) => (branch.kind === 'morph' ? branch.in.branches : branch));
}

/** The node for one key or index of a value. */
export function childOf({ structure }: ArkNode, key: unknown): ArkNode | undefined {
  const { props, sequence, index } = structure ?? {};
  // Which item comes after a rest element depends on the length of the input.
  const item = sequence?.tuple[Number(key)];
  return (
    props?.find((prop) => prop.key === String(key))?.value ??
    (item && item.kind !== 'postfix' ? item.node : sequence?.variadic) ??
    index?.[0]?.value
  );
}

/** The node at a path, unless the branches of a union on the way disagree on it. */
export function nodeAt(root: ArkNode, path: readonly unknown[]): ArkNode | undefined {
  let nodes = [root];
  for (const key of path)
    nodes = unique(nodes.flatMap(branchesOf).flatMap((node) => childOf(node, key) ?? []));
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** Whether each object of a union wants one literal for a key. */
export function isTag(union: ArkNode, key: unknown): boolean {
  return branchesOf(union).every(
    (branch) => !branch.structure || childOf(branch, key)?.kind === 'unit',
  );
}

/** The first union of several objects on the way down a path, with its depth. */
export function unionAbove(
  root: ArkNode,
  path: readonly unknown[],
): [union: ArkNode, depth: number] | undefined {
  let node: ArkNode | undefined = root;
  for (let depth = 0; node && depth < path.length; depth++) {
    const [only, other]: ArkNode[] = branchesOf(node).filter(({ structure }) => structure);
    if (other) return [node, depth];
    node = only && childOf(only, path[depth]);
  }
  return undefined;
}

function hasUserCode(root: ArkNode): boolean {
  const nodes = new Set(root.references);
  for (const { kind, resolution, meta } of nodes) {
    if (kind === 'predicate' || kind === 'morph') return true;
    if (Object.values(meta).some((each) => typeof each === 'function')) return true;
    for (const node of resolution?.references ?? []) nodes.add(node);
  }
  return false;
}

/** Whether a node calls no predicate, morph or message function, and so can run a second time unnoticed. */
export const isPure = /* @__PURE__ */ perObject((node: ArkNode) => !hasUserCode(node));
