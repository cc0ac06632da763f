import { isDate, isList, isMap, isNumber, isObject, isSet, isString } from './guards.js';
import type { Path } from './path.js';
import { cut } from './text.js';

/** A value that survives `JSON.stringify` and `structuredClone` unchanged. */
export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;

/** A plain object of JSON values. */
export interface JsonObject {
  [key: string]: JsonValue;
}

export interface JsonLimits {
  /** Characters in one string or key. */
  readonly length: number;
  /** Values in the whole copy. */
  readonly values: number;
}

/** Replaces a value before it is copied. The path is relative to the copy's root. */
export type Replacer = (value: unknown, path: Path) => unknown;

const MAX_DEPTH = 16;
const GENEROUS: JsonLimits = { length: 10_000, values: 100_000 };

/** A value that holds no others, as JSON: bigints, dates and symbols become text. */
export function toJsonScalar(value: unknown): string | number | boolean | null {
  if (isString(value) || typeof value === 'boolean') return value;
  // Adding zero turns -0, which JSON cannot hold, into 0.
  if (isNumber(value)) return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
  return isDate(value) ? value.toJSON() : null;
}

/** A JSON-safe copy of anything. Cycles, and whatever lies past the limits, become "…". */
export function toJsonValue(root: unknown, limits = GENEROUS, replace?: Replacer): JsonValue {
  let room = limits.values;

  function copy(original: unknown, path: Path, parents: readonly unknown[]): JsonValue {
    const value = replace ? replace(original, path) : original;
    if (isString(value)) return cut(value, limits.length);
    if (!isObject(value) || isDate(value)) return toJsonScalar(value);
    if (path.length >= MAX_DEPTH || parents.includes(value) || ArrayBuffer.isView(value))
      return '…';

    const list = isSet(value) ? [...value] : value;
    const entries = isList(list) || isMap(list) ? list.entries() : Object.entries(value);
    const lineage = [...parents, value];
    const copies: [string, JsonValue][] = [];
    for (const [key, item] of entries) {
      if (room-- <= 0) {
        copies.push(['…', '…']);
        break;
      }
      if (item === undefined && !isList(list)) continue;
      const name = String(toJsonScalar(key));
      copies.push([cut(name, limits.length), copy(item, [...path, name], lineage)]);
    }
    return isList(list) ? copies.map(([, item]) => item) : Object.fromEntries(copies);
  }

  return copy(root, [], []);
}

/** A JSON-safe copy of an object's members; empty for anything else. */
export function toJsonObject(value: unknown, limits?: JsonLimits, replace?: Replacer): JsonObject {
  const copy = toJsonValue(value, limits, replace);
  return typeof copy === 'object' && copy && !Array.isArray(copy) ? copy : {};
}
