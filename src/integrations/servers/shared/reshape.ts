// HTTP cannot say that one value is a list, and gives header names in lower case. These steps bring
// a part of a request into the shape that its schema names, before the schema runs.

import { groupBy, put } from '../../../model/collections.js';
import { isList, isRecord, isString, tagOf } from '../../../model/guards.js';
import type { OptionRule } from '../../../model/misuse.js';
import type { Outline } from '../../../model/outline.js';
import type { Path } from '../../../model/path.js';
import { patternLookup } from '../../../model/pattern.js';

/** The option that lets one value stand for a list. */
export interface ArraysOption {
  /**
   * The fields of a query or a form that are lists even with one value: their names or path
   * patterns, or `true` for every field that the schema wants as a list.
   */
  readonly arrays?: readonly string[] | boolean | undefined;
}

export const ARRAYS: OptionRule = [
  (value) => typeof value === 'boolean' || (isList(value) && value.every(isString)),
  'a boolean or an array of path patterns',
];

type Reshape = (input: unknown) => unknown;

/**
 * Adds to each header the spelling that the schema has for it. The lower-case name stays, since the
 * schema's own code may read that. From a schema that refuses unknown keys, it is only hidden.
 */
export function withSchemaSpelling(outline: Outline | undefined): Reshape {
  let spellings: Map<string, string[]> | undefined;
  return (headers) => {
    if (!isRecord(headers)) return headers;
    // Not at start-up, when a lazy schema may not be ready.
    const known = (spellings ??= groupBy(outline?.([]).keys ?? [], (key) => key.toLowerCase()));
    const keysFor = (name: string) => known.get(name.toLowerCase()) ?? [name];
    // Ajv strips unknown keys in place, which a copy would hide from the request.
    if (Object.keys(headers).every((name) => keysFor(name).join() === name)) return headers;
    const enumerable = !outline?.([]).isStrict;
    const copy: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(headers)) {
      const isNamed = keysFor(name).includes(name);
      const settings = { value, writable: true, configurable: true };
      Object.defineProperty(copy, name, { ...settings, enumerable: enumerable || isNamed });
      for (const key of keysFor(name)) put(copy, key, value);
    }
    return copy;
  };
}

/** No parser of queries nests deeper by default. */
const MAX_DEPTH = 32;

/** A field that takes one value as well, as in a union, must get it as it came. */
function takesOnlyList(outline: Outline | undefined, path: Path): boolean {
  const kinds = outline?.(path).kinds.filter((kind) => kind !== 'null' && kind !== 'undefined');
  return kinds?.join() === 'array';
}

/** Puts a lone value into a list, in each field that `arrays` names. */
export function withLists(arrays: readonly string[] | true, outline: Outline | undefined): Reshape {
  const named = isList(arrays) && patternLookup(Object.fromEntries(arrays.map((at) => [at, true])));
  const wantsList = (path: Path) => (named ? named(path).length > 0 : takesOnlyList(outline, path));

  function reshape(value: unknown, path: Path): unknown {
    if (value === undefined || path.length > MAX_DEPTH) return value;
    // The items of a list are no fields, though they may have some.
    const isField = isString(path.at(-1));
    if (isField && !isList(value) && wantsList(path)) return [reshape(value, [...path, 0])];
    if (isList(value)) return value.map((item, index) => reshape(item, [...path, index]));
    if (tagOf(value) !== 'Object') return value;
    return Object.fromEntries(
      Object.entries(value as object).map(([key, inner]) => [key, reshape(inner, [...path, key])]),
    );
  }
  return (input) => reshape(input, []);
}
