import { hasFields, type Fields } from './guards.js';

/** A lazy schema may build new ones without end. */
const MAX_SCHEMAS = 5000;

/** Some schemas and all that can be reached from them, nearest first. */
export function reach(
  schemas: readonly unknown[],
  next: (schema: Fields) => readonly unknown[],
): Fields[] {
  const found = new Set(schemas.filter(hasFields));
  // A Set's iterator also visits what is added on the way, and nothing twice.
  for (const schema of found) {
    if (found.size > MAX_SCHEMAS) break;
    for (const part of next(schema)) if (hasFields(part)) found.add(part);
  }
  return [...found];
}
