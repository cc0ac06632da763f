import { put } from './collections.js';
import { isDate, isList, isMap, isNumber, isObject, isSet, isString } from './guards.js';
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

/** Replaces a value before it is copied. The path starts at the copy's root, and is reused. */
export type Replacer = (value: unknown, path: readonly string[]) => unknown;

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
  const path: string[] = [];
  const parents: object[] = [];

  function copy(original: unknown): JsonValue {
    const value = replace ? replace(original, path) : original;
    if (isString(value)) return cut(value, limits.length);
    if (!isObject(value) || isDate(value)) return toJsonScalar(value);
    if (path.length >= MAX_DEPTH || parents.includes(value) || ArrayBuffer.isView(value))
      return '…';

    const list = isSet(value) ? [...value] : value;
    const entries = isList(list) || isMap(list) ? list.entries() : Object.entries(value);
    const result: JsonValue[] | JsonObject = isList(list) ? [] : {};
    parents.push(value);
    for (const [key, item] of entries) {
      if (item === undefined && !isList(list)) continue;
      const isFull = room-- <= 0;
      const name = isFull ? '…' : String(toJsonScalar(key));
      path.push(name);
      const member = isFull ? '…' : copyOrSkip(item);
      path.pop();
      if (Array.isArray(result)) result.push(member);
      else put(result, cut(name, limits.length), member);
      if (isFull) break;
    }
    parents.pop();
    return result;
  }

  /** A getter or a proxy may throw, which must not turn one error into another. */
  function copyOrSkip(value: unknown): JsonValue {
    const depth = path.length;
    try {
      return copy(value);
    } catch {
      path.length = parents.length = depth;
      return '…';
    }
  }

  return copyOrSkip(root);
}

/** A JSON-safe copy of an object's members; empty for anything else. */
export function toJsonObject(value: unknown, limits?: JsonLimits, replace?: Replacer): JsonObject {
  const copy = toJsonValue(value, limits, replace);
  return typeof copy === 'object' && copy && !Array.isArray(copy) ? copy : {};
}
