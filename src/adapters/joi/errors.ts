import { isList, isNumber, isObject, isString, type Fields } from '../../model/guards.js';
import { toSegment, type Path, type PathSegment } from '../../model/path.js';
import type { JoiReference } from './types.js';

/** One failure in a Joi error. */
export type JoiDetail = Fields & {
  readonly type: string;
  readonly message: string;
  /** Absent where an author's `error()` replaced the failure of a union's branch. */
  readonly path?: readonly unknown[];
  readonly context: Fields;
  /** Ours, on an override: the author's `error()` is an object in the schema, not a function. */
  readonly isConstant?: boolean;
};

export function isJoiDetail(detail: unknown): detail is JoiDetail {
  return (
    isObject(detail) &&
    isString(detail.type) &&
    isString(detail.message) &&
    isObject(detail.context) &&
    isList(detail.path ?? [])
  );
}

/** The detail that Joi itself makes of an author's `error()` inside a union. */
export function overrideDetail(error: unknown, path: Path, value: unknown): JoiDetail {
  return { type: 'override', message: '', path, context: { error, value } };
}

/** A reference or an expression, which stands for a value from elsewhere. */
export function isReference(value: unknown): value is JoiReference & Fields {
  return isObject(value) && ('display' in value || 'rendered' in value);
}

/** The field whose unchanged value a reference stands for, seen from the field at `path`. */
export function fieldOf(ref: unknown, path: Path): PathSegment[] | undefined {
  if (!isReference(ref) || ref.type !== 'value' || ref.in || ref.adjust || ref.map)
    return undefined;
  const base = isNumber(ref.ancestor) ? path.slice(0, Math.max(0, path.length - ref.ancestor)) : [];
  return [...base, ...(ref.path ?? []).map(toSegment)];
}
