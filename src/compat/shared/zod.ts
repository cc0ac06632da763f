import { isList, isObject } from '../../model/guards.js';
import type { PathSegment } from '../../model/path.js';

/** An issue of Zod 3 or 4. */
export interface AnyZodIssue {
  readonly code?: string | undefined;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** An error of Zod 3 or 4. */
export interface AnyZodError {
  readonly issues: readonly AnyZodIssue[];
  readonly message: string;
}

export function isZodError(value: unknown): value is AnyZodError {
  return (
    isObject(value) &&
    (value.name === 'ZodError' || value.name === '$ZodError') &&
    isList(value.issues)
  );
}

/** A path that can be joined: a symbol stands as its description. An unfinished issue has none. */
export function keysOf(path: readonly PropertyKey[] = []): PathSegment[] {
  return path.map((key) => (typeof key === 'symbol' ? (key.description ?? '') : key));
}

/** JSON as Zod writes it, where a bigint is a string of digits. */
export function jsonOf(root: unknown, indent?: number): string {
  const replace = (_key: string, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value;
  return JSON.stringify(root, replace, indent);
}
