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

/** Every schema that may see the value at a path. */
export function schemasAt(
  roots: readonly unknown[],
  keys: readonly unknown[],
  { parts, child }: SchemaShape,
): Fields[] {
  return keys.reduce<Fields[]>(
    (parents, key) =>
      reach(
        parents.map((parent) => child(parent, key)),
        parts,
      ),
    reach(roots, parts),
  );
}
