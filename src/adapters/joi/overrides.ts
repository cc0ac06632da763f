import { unique } from '../../model/collections.js';
import { fieldsOf, isList, isObject } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Outline } from '../../model/outline.js';
import type { Path, PathSegment } from '../../model/path.js';
import { overrideDetail, type JoiDetail } from './errors.js';
import { isJoiSchema } from './outline.js';
import type { Probe } from './probe.js';
import type { JoiSchema } from './types.js';

const MAX_DEPTH = 64;

/** A field whose schema has an `error()`. */
interface Suspect {
  readonly path: Path;
  readonly value: unknown;
  readonly schema: JoiSchema;
}

/** A `when` copies its schema's error, so the text is compared and not the object. */
export const isSameError = (one: unknown, other: unknown) =>
  isObject(one) && one.message === fieldsOf(other).message;

/** The fields of an input whose `error()` is this error or a function, inner ones first. */
function suspectsOf(error: unknown, input: unknown, outline: Outline): Suspect[] {
  const suspects: Suspect[] = [];
  const seen = new Set<unknown>();
  function visit(path: Path, value: unknown): void {
    const { schemas, keys } = outline(path);
    if (schemas.length && isObject(value) && !seen.has(value) && path.length < MAX_DEPTH) {
      seen.add(value);
      const members: Iterable<PathSegment> = isList(value)
        ? value.keys()
        : unique([...keys, ...Object.keys(value)]);
      for (const key of members) visit([...path, key], locate(value, [key]).value);
    }
    for (const schema of schemas.filter(isJoiSchema)) {
      const own = schema.$_getFlag('error');
      if (isSameError(own, error) || typeof own === 'function')
        suspects.push({ path, value, schema });
    }
  }
  visit([], input);
  return suspects;
}

function commonPath([first, ...others]: readonly Suspect[]): Path {
  const path = first?.path ?? [];
  const end = path.findIndex((key, at) => others.some((other) => other.path[at] !== key));
  return end < 0 ? path : path.slice(0, end);
}

/**
 * An author's `error()` replaces Joi's whole error, and with it the path. This finds the field
 * again, or else the nearest one that holds every field that it could be.
 */
export function traceOverride(
  error: unknown,
  input: unknown,
  outline: Outline,
  probe: Probe,
): JoiDetail {
  const all = suspectsOf(error, input, outline);
  const owners = all.filter(({ schema }) => isSameError(schema.$_getFlag('error'), error));
  const suspects = owners.length ? owners : all;
  let left: Suspect[] = [];
  for (const suspect of suspects) {
    const result = suspects.length > 1 ? probe(suspect.schema, suspect.value) : undefined;
    if (!result || result.error) left.push(suspect);
    if (isSameError(result?.error, error)) {
      left = [suspect];
      break;
    }
  }
  const path = commonPath(left);
  const detail = overrideDetail(error, path, locate(input, path).value);
  return { ...detail, isConstant: owners.length > 0 };
}
