import type { IsField } from '../../../api/blanks/blanks.js';
import { isNumber, itemsOf } from '../../../model/guards.js';
import { locate } from '../../../model/input.js';
import type { Outline } from '../../../model/outline.js';
import { pathKey, type Path } from '../../../model/path.js';
import { isBlankInput, toValue, type FormDataOptions, type Input } from './parse-form-data.js';

/**
 * Whether the schema should hear of a blank field, given the value without blanks. An optional
 * group or a last row that is all blank stays out, since nobody began to fill it in.
 */
export function isAskedFor(path: Path, filled: unknown, outline: Outline | undefined): boolean {
  const valueAt = (length: number) => locate(filled, path.slice(0, length)).value;
  for (let length = 1; length < path.length; length++) {
    if (valueAt(length) !== undefined) continue;
    const key = path[length - 1];
    const siblings = itemsOf(valueAt(length - 1));
    if (isNumber(key) && siblings.length && key >= siblings.length) return false;
    const group = outline?.(path.slice(0, length));
    if (!group?.schemas.length || group.isOptional) return false;
  }
  return valueAt(path.length) === undefined;
}

/**
 * A form's value for a run of its schema. Under `omitEmpty` the run takes out blank fields itself,
 * and must see them to find the author's text for each.
 */
export function toSchemaInput(
  inputs: readonly Input[],
  options: FormDataOptions,
  outline: Outline | undefined,
  lists?: readonly Path[],
): Record<string, unknown> {
  const filled = toValue(inputs, options, lists);
  if (!options.omitEmpty) return filled;
  const kept = inputs.filter(
    (input) =>
      !isBlankInput(input) ||
      locate(filled, input.path).value !== undefined ||
      isAskedFor(input.path, filled, outline),
  );
  return toValue(kept, { arrays: options.arrays }, lists);
}

/** The fields that were sent blank. A blank among several values of one name is none of them. */
export function blankFields(inputs: readonly Input[]): IsField {
  const keys = new Set(inputs.filter(isBlankInput).map(({ path }) => pathKey(path)));
  return (path) => keys.has(pathKey(path));
}
