import type { FieldOutline, Outline } from '../../../model/outline.js';
import type { Environment, Keys } from './environment.js';

/** The fields of a schema, as far as variables need them. One without fields is a variable. */
export interface Shape {
  readonly fields: Map<string, Shape>;
  /** It must be there as an object even when none of its variables is set. */
  readonly isRequired?: boolean;
  /** It takes a single value as well as an object. */
  readonly takesValue?: boolean;
}

/** A lazy schema can go on for ever, and no variable has a name of more parts than this. */
export const MAX_NESTING = 8;

const NO_VALUE: readonly string[] = ['object', 'null', 'undefined'];

/** Whether a field is the same object as one around it, as in a recursive schema. */
function repeats(field: FieldOutline, outer: FieldOutline): boolean {
  return (
    field.keys.join() === outer.keys.join() &&
    field.schemas.some((schema) => outer.schemas.includes(schema))
  );
}

function isInUse({ keys }: FieldOutline, path: Keys, environment: Environment): boolean {
  const prefix = `${environment.variable(path).name}_`;
  return (
    keys.some((key) => environment.variable([...path, key]).readFrom) ||
    environment.names().some((name) => name.startsWith(prefix))
  );
}

/** The fields that a schema names. A recursive one is followed as far as variables are set. */
export function shapeOf(
  outline: Outline,
  environment: Environment,
  path: Keys = [],
  around: readonly FieldOutline[] = [],
): Shape {
  const field = outline(path);
  const isRepeat = around.some((outer) => repeats(field, outer));
  const isEnd = path.length >= MAX_NESTING || (isRepeat && !isInUse(field, path, environment));
  const fields = (isEnd ? [] : field.keys).map(
    (key) => [key, shapeOf(outline, environment, [...path, key], [...around, field])] as const,
  );
  const takesValue = field.kinds.some((kind) => !NO_VALUE.includes(kind));
  return { fields: new Map(fields), takesValue, isRequired: !field.isOptional && !takesValue };
}
