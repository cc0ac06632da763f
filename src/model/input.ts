import { isList, isMap, isObject, isSet, isString, tagOf } from './guards.js';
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

function childOf(parent: object, key: PathSegment): unknown {
  if (isMap(parent)) return parent.get(key) ?? parent.get(Number(key));
  // A class's getters count as input; `constructor` and the like, which every object has, do not.
  return key in Object.prototype && !Object.hasOwn(parent, key)
    ? undefined
    : Reflect.get(parent, key);
}

export function locate(input: unknown, path: Path): Located {
  let value = input;
  let reached = true;
  const exact = path.map((segment) => {
    if (!isObject(value) || isSet(value)) {
      reached = false;
      value = undefined;
      return segment;
    }
    const key = !isList(value)
      ? String(segment)
      : isString(segment)
        ? guessSegment(segment)
        : segment;
    value = childOf(value, key);
    return key;
  });
  return { path: exact, reached, value };
}

/** The portable name of a value's type. */
export function typeNameOf(value: unknown): TypeName {
  if (Number.isNaN(value)) return 'nan';
  if (typeof value !== 'object') return typeof value;
  const tag = tagOf(value).toLowerCase();
  if (tag === 'blob') return 'file';
  return /^(?:null|array|date|map|set|file)$/.test(tag) ? tag : 'object';
}
