import { running } from '../../../api/every-validator.js';
import type { Schema } from '../../../api/schema.js';
import { isString } from '../../../model/guards.js';
import type { Environment, Keys, Variable } from './environment.js';
import { probe } from './probe.js';
import { shapeOf, type Shape } from './shape.js';

/** The object for a schema to validate, and the variables behind its fields. */
export interface Gathered {
  readonly input: object;
  readonly variables: readonly Variable[];
  /** Those of `variables` that the schema names, and does not merely take along. */
  readonly named: readonly Variable[];
  /** Whether the schema showed all its fields. */
  readonly isComplete: boolean;
}

interface Filled {
  readonly value: unknown;
  readonly variables: readonly Variable[];
}

function fillObject({ fields }: Shape, path: Keys, environment: Environment) {
  const filled = Array.from(fields, ([key, field]) => ({
    key,
    ...fill(field, [...path, key], environment),
  }));
  const present = filled.filter(({ value }) => value !== undefined);
  return {
    value: Object.fromEntries(present.map(({ key, value }) => [key, value])),
    variables: filled.flatMap(({ variables }) => variables),
  };
}

function fill(shape: Shape, path: Keys, environment: Environment): Filled {
  const own = environment.variable(path);
  const single = { value: own.value, variables: [own] };
  if (!shape.fields.size) return single;

  const group = fillObject(shape, path, environment);
  if (group.variables.some(({ value }) => value !== undefined)) return group;
  // A group may come whole, as JSON. Any other variable of its name, such as USER, is not meant for it.
  if (shape.takesValue || (isString(own.value) && own.value.startsWith('{'))) return single;
  return shape.isRequired ? group : { ...group, value: undefined };
}

/** Gives a schema its own fields alone, so that a strict one passes and a loose one leaks nothing. */
export function gather(schema: Schema, environment: Environment): Gathered {
  const { outline } = running.validatorFor(schema);
  const declared = outline && shapeOf(outline, environment);
  const isComplete = !!declared?.fields.size;
  const { shape, listed } = declared?.fields.size
    ? { shape: declared, listed: [] }
    : probe(schema, environment);
  const { value, variables } = fillObject(shape, [], environment);

  const taken = new Set(variables.map(({ name }) => name));
  const others = listed.filter(({ name }) => !taken.has(name));
  const input = {
    ...Object.fromEntries(others.map((other) => [other.path.join(), other.value])),
    ...value,
  };
  return { input, variables: [...variables, ...others], named: variables, isComplete };
}
