import { unique } from '../../model/collections.js';
import { isObject, type Fields } from '../../model/guards.js';
import { reach } from '../../model/reach.js';

/** How one library's schemas hold each other. */
export interface SchemaShape {
  /** The schemas that see the same value as this one: what it wraps, pipes or combines. */
  readonly parts: (schema: Fields) => readonly unknown[];
  /** The schema of a value's member. */
  readonly child: (schema: Fields, key: unknown) => unknown;
}

const expanded = /* @__PURE__ */ new WeakMap<object, Fields[]>();

function expand(schema: unknown, { parts }: SchemaShape): Fields[] {
  if (!isObject(schema)) return [];
  const all = expanded.get(schema) ?? reach([schema], parts);
  expanded.set(schema, all);
  return all;
}

/** Every schema that may see the value at a path. */
export function schemasAt(root: unknown, keys: readonly unknown[], shape: SchemaShape): Fields[] {
  return keys.reduce<Fields[]>(
    (parents, key) => {
      const [only, other] = parents;
      if (only && !other) return expand(shape.child(only, key), shape);
      return unique(parents.flatMap((parent) => expand(shape.child(parent, key), shape)));
    },
    expand(root, shape),
  );
}
