import { unique } from '../../model/collections.js';
import { isObject, type Fields } from '../../model/guards.js';

/** How one library's schemas hold each other. */
export interface SchemaShape {
  /** The schemas that see the same value as this one: what it wraps, pipes or combines. */
  readonly parts: (schema: Fields) => readonly unknown[];
  /** The schema of a value's member. */
  readonly child: (schema: Fields, key: unknown) => unknown;
}

/** A lazy schema may build new ones without end. */
const MAX_SCHEMAS = 5000;

/** Some schemas, and all that can be reached from them. */
export function reach(schemas: readonly unknown[], next: SchemaShape['parts']): Fields[] {
  const found = new Set(schemas.filter(isObject));
  // A Set's iterator also visits what is added on the way, and nothing twice.
  for (const schema of found) {
    if (found.size > MAX_SCHEMAS) break;
    for (const part of next(schema)) if (isObject(part)) found.add(part);
  }
  return [...found];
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
