import { attempt } from './attempt.js';
import { isList, isMap, isObject, isSet, isString, own, tagOf } from './guards.js';
import type { TypeName } from './issue.js';
import { guessSegment, type Path, type PathSegment } from './path.js';

/** What the input holds at a path. */
export interface Located {
  /** The path with indices and keys told apart, as far as the input goes. */
  path: PathSegment[];
  /** Whether the input has the value's parent. A transform can lead a path out of the input. */
  reached: boolean;
  value: unknown;
}

const TYPES_BY_TAG: Record<string, TypeName> = {
  Null: 'null',
  Array: 'array',
  Date: 'date',
  Map: 'map',
  Set: 'set',
  File: 'file',
  Blob: 'file',
};

const asIndex = (segment: PathSegment) => (isString(segment) ? guessSegment(segment) : segment);

function childOf(parent: object, key: PathSegment): unknown {
  if (isMap(parent)) return parent.get(key) ?? parent.get(Number(key));
  // A class's getters count as input; `constructor` and the like, which every object has, do not.
  return key in Object.prototype && !Object.hasOwn(parent, key)
    ? undefined
    : Reflect.get(parent, key);
}

function follow(input: unknown, path: Path): Located {
  let value = input;
  let reached = true;
  const exact = path.map((segment) => {
    if (!isObject(value) || isSet(value)) {
      reached = false;
      value = undefined;
      return segment;
    }
    const key = isList(value) ? asIndex(segment) : String(segment);
    value = childOf(value, key);
    return key;
  });
  return { path: exact, reached, value };
}

/** Follows a path into the input. A getter or a proxy that throws ends the way, as a gap does. */
export function locate(input: unknown, path: Path): Located {
  return (
    attempt(() => follow(input, path)) ?? { path: [...path], reached: false, value: undefined }
  );
}

/** The portable name of a value's type. */
export function typeNameOf(value: unknown): TypeName {
  if (Number.isNaN(value)) return 'nan';
  if (typeof value !== 'object') return typeof value;
  return own(TYPES_BY_TAG, attempt(() => tagOf(value)) ?? '') ?? 'object';
}
