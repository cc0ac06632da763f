import { isList, isNumber, isObject, isRecord, isString, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Path, PathSegment } from '../../model/path.js';

export type YupError = Fields & {
  readonly inner: readonly unknown[];
  readonly errors: readonly unknown[];
  readonly params?: Fields;
};

export function isYupError(error: unknown): error is YupError {
  return (
    isObject(error) && error.name === 'ValidationError' && [error.inner, error.errors].every(isList)
  );
}

/** Yup writes `a[0].b`, and `a["b.c"]` for a key with a dot. It escapes nothing. */
export function pathOf(text: unknown): Path {
  const steps = isString(text)
    ? text.matchAll(/\[(\d+)\]|\["([^"]*)"\]|(?:[^.[]|\[(?!\d+\]|"))+/g)
    : [];
  return Array.from(steps, ([bare, index, quoted]) => (index ? Number(index) : (quoted ?? bare)));
}

/** A key such as `tags[0]` reads as an index. The value that was validated tells which it is. */
export function pathIn(root: unknown, text: unknown): Path {
  const path: PathSegment[] = [];
  let parent: unknown;
  let value = root;
  for (const step of pathOf(text)) {
    const key = isNumber(step) && !isList(value) && `${String(path.at(-1))}[${step}]`;
    if (key && isRecord(parent) && Object.hasOwn(parent, key)) {
      path[path.length - 1] = key;
      value = parent[key];
    } else {
      path.push(step);
      parent = value;
      value = locate(parent, [step]).value;
    }
  }
  return path;
}
