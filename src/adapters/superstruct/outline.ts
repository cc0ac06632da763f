// Most structs keep their members in a closure. `entries` lists them for a given value, so this
// file asks it about made-up values.

import { attempt } from '../../model/attempt.js';
import { fieldsOf, isNumber, itemsOf, own, type Fields } from '../../model/guards.js';
import type { TypeName } from '../../model/issue.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import type { PathSegment } from '../../model/path.js';
import { callMethod, hasMethod } from '../shared/runner.js';

/** What `entries` gives for each member of a value. */
export type Entry = [key: unknown, value: unknown, struct: Fields];

/** No tuple is this long, so a later index is that of a list, whose items share one struct. */
const MAX_INDEX = 64;

const TYPES: Record<string, TypeName> = {
  type: 'object',
  record: 'object',
  tuple: 'array',
  func: 'function',
};
const PLAIN_TYPE = /^(?:string|number|bigint|boolean|date|array|object|map|set|regexp)$/;

/** The type of value that a built-in struct of this name takes. */
export function typeNamed(name: string): TypeName | undefined {
  return PLAIN_TYPE.test(name) ? name : own(TYPES, name);
}

function ask(struct: Fields, hook: string, value: unknown): unknown[] | undefined {
  return attempt(() => [...(callMethod(struct, hook, value, { path: [], branch: [] }) as [])]);
}

function entriesOf(struct: Fields, value: unknown): Entry[] {
  // The author's function that picks a `dynamic` struct expects real input.
  const entries = struct.type === 'dynamic' ? [] : ask(struct, 'entries', value);
  return ((entries ?? []) as Entry[]).filter(([, , member]) => member.type !== 'never');
}

/** An intersection has several structs for one key. */
function memberOf(struct: Fields, segment: PathSegment): unknown {
  const key = isNumber(segment) ? Math.min(segment, MAX_INDEX) : segment;
  const holder = isNumber(key) ? Array.from({ length: key + 1 }) : { [key]: undefined };
  const all = entriesOf(struct, struct.type === 'map' ? new Map([[key, undefined]]) : holder)
    .filter(([name, value]) => name === key && value === undefined)
    .map(([, , member]) => member);
  return all.length > 1 ? { all } : all[0];
}

function kindOf({ type, schema }: Fields): TypeName | undefined {
  if (type === 'integer') return 'number';
  if (type === 'enums') return typeof Object.values(fieldsOf(schema))[0];
  return type === 'literal' && schema !== null ? typeof schema : typeNamed(String(type));
}

function readNode(struct: Fields): SchemaNode {
  if (struct.all) return { parts: itemsOf(struct.all) };
  const keys = entriesOf(struct, {}).map(([key]) => String(key));
  return {
    keys,
    member: (key) => memberOf(struct, key),
    isStrict: struct.type === 'object' && !!struct.schema,
    kind: kindOf(struct) ?? (keys.length ? 'object' : 'unknown'),
    extras: !!kindOf(struct) && ask(struct, 'validator', null)?.length === 0 && [null],
    // Nothing marks `optional(struct)`, except that it accepts `undefined`.
    isOptional: struct.type !== 'dynamic' && ask(struct, 'validator', undefined)?.length === 0,
  };
}

export function isStruct(schema: Fields): boolean {
  return ['validate', 'coercer', 'validator', 'refiner', 'entries'].every((name) =>
    hasMethod(schema, name),
  );
}

export const superstructOutline: Outliner = (schema) =>
  isStruct(schema) ? createOutline(schema, readNode) : undefined;
