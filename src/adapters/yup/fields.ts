import { isObject, own, type Fields } from '../../model/guards.js';
import type { Path, PathSegment } from '../../model/path.js';

/** The part of a Yup schema that the runner uses. */
export interface YupNode {
  readonly type?: string;
  readonly fields?: Readonly<Record<string, YupNode>>;
  readonly innerType?: YupNode;
  readonly spec?: { readonly types?: readonly YupNode[] };
  readonly tests?: readonly {
    readonly OPTIONS: { readonly name?: string; readonly params?: Fields };
  }[];
  readonly _whitelist?: ReadonlySet<unknown>;
  /** Applies `when` and `lazy`. */
  readonly resolve: (options: { value: unknown; parent?: unknown }) => YupNode;
  readonly _validate: (
    value: unknown,
    options: object,
    panic: (error: unknown) => void,
    next: (errors: readonly unknown[], value: unknown) => void,
  ) => void;
}

interface Place {
  readonly node: YupNode | undefined;
  readonly value: unknown;
  readonly children: Map<PathSegment, Place>;
}

function enter({ node, value: parent, children }: Place, key: PathSegment): Place {
  let place = children.get(key);
  if (!place) {
    const child =
      own(node?.fields, String(key)) ?? node?.innerType ?? node?.spec?.types?.[Number(key)];
    const value = isObject(parent) ? parent[key] : undefined;
    children.set(
      key,
      (place = { node: child?.resolve({ value, parent }), value, children: new Map() }),
    );
  }
  return place;
}

/** Finds the schema that applied at a path of the cast value. Each is resolved once. */
export function nodeFinder(node: YupNode, value: unknown): (path: Path) => YupNode | undefined {
  const root: Place = { node, value, children: new Map() };
  return (path) => path.reduce(enter, root).node;
}
