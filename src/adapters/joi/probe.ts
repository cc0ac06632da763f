import { attempt } from '../../model/attempt.js';
import { Budget } from '../../model/budget.js';
import { perObject } from '../../model/collections.js';
import { fieldsOf, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { reach } from '../../model/reach.js';
import { callMethod, type Isolated, type Isolating } from '../shared/runner.js';
import { isJoiSchema, type Reader } from './outline.js';
import type { JoiSchema } from './types.js';

/** Validates a value with one part of a schema. `undefined` where that is not safe. */
export type Probe = (schema: JoiSchema, value: unknown) => Fields | undefined;

function childrenOf(schema: Fields): Fields[] {
  const children: Fields[] = [];
  if (isJoiSchema(schema)) schema.$_modify({ each: (child) => void children.push(child) });
  return children;
}

const isFunctionAt = (flag: string) => (part: Fields) =>
  isJoiSchema(part) && typeof part.$_getFlag(flag) === 'function';

/** The app's code must run only once, and a link or a reference to the root needs the whole schema. */
function isTied(part: Fields): boolean {
  if (!isJoiSchema(part)) return part.ancestor === 'root';
  if (isFunctionAt('default')(part) || isFunctionAt('failover')(part)) return true;
  return part.type === 'link' || !part._rules || part._rules.some(({ name }) => name === 'custom');
}

/** Whether a schema holds an `error()` that is a function, which a probe would call again. */
export const hasErrorFunction = /* @__PURE__ */ perObject((schema: JoiSchema) =>
  reach([schema], childrenOf).some(isFunctionAt('error')),
);

const standsAlone = /* @__PURE__ */ perObject(
  (schema: JoiSchema) => !reach([schema], childrenOf).some(isTied),
);

/** The preferences that a schema gets from the call, and from the schemas around it. */
function preferencesOf(lineage: readonly JoiSchema[], options: Fields | undefined): Fields {
  return lineage.reduceRight<Fields>((outer, { _preferences }) => ({ ...outer, ..._preferences }), {
    abortEarly: false,
    ...options,
    warnings: undefined,
    artifacts: undefined,
  });
}

/** An object with one field that takes any others, so that the field's references still find them. */
export function isolateField({ lineage }: Reader, field: Isolating): Isolated | undefined {
  const { schema, path, value, input, options } = field;
  if (!isJoiSchema(schema)) return undefined;
  const key = String(path.at(-1));
  const holder = callMethod(schema.$_root as Fields, 'object', { [key]: schema }) as Fields;
  return {
    schema: callMethod(holder, 'unknown'),
    input: { ...fieldsOf(locate(input, path.slice(0, -1)).value), [key]: value },
    options: preferencesOf(lineage(schema).slice(1), options),
  };
}

/** Where Joi's error drops what a part found, running that part again brings it back. */
export function createProbe(
  { lineage }: Reader,
  options: Fields | undefined,
  budget: Budget,
): Probe {
  return (schema, value) =>
    attempt(() => {
      if (!standsAlone(schema) || !budget.spendOn(value)) return undefined;
      return schema.validate(value, {
        ...preferencesOf(lineage(schema), options),
        externals: false,
      });
    });
}
