import { hasFields, type Fields } from '../../../../model/guards.js';

export type Member = readonly [key: string, schema: unknown, isOptional?: boolean];

/** What one node of a schema says about fields. With neither `members` nor `parts`, it is a single value. */
export interface Outline {
  readonly members?: readonly Member[] | undefined;
  /** Schemas for the same value: what a wrapper wraps, or the branches of a union. */
  readonly parts?: readonly unknown[] | undefined;
  readonly isOptional?: boolean | undefined;
}

/** The structure of one library's schema: where it starts, and how to read each node. */
export interface Structure {
  readonly root: unknown;
  readonly outline: (node: Fields) => Outline;
}

export function membersOf(table: unknown): Member[] | undefined {
  return hasFields(table) ? Object.entries(table) : undefined;
}

/** The parts that a node has, if it has any. */
export function partsOf(...candidates: unknown[]): unknown[] | undefined {
  const parts = candidates.flat().filter(hasFields);
  return parts.length ? parts : undefined;
}
