import { builtInRunners } from '../adapters/registry.js';
import type { Validator } from '../adapters/shared/runner.js';
import { hasFields, isRecord, type Fields } from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import type { RunOptions } from './schema.js';

const validators = /* @__PURE__ */ new WeakMap<Fields, Validator>();

function prepareValidator(schema: unknown): Validator {
  if (hasFields(schema)) {
    for (const runner of builtInRunners) {
      const validator = runner(schema);
      if (!validator) continue;
      validators.set(schema, validator);
      return validator;
    }
  }
  throw misuse('the schema', 'a schema of a supported validator, or any Standard Schema');
}

/** The way to run a schema, which is worked out on its first use. */
export function validatorFor(schema: unknown): Validator {
  return validators.get(schema as Fields) ?? prepareValidator(schema);
}

/** A call's `validatorOptions`. Dropping them in silence could let bad input pass. */
export function validatorOptionsFor(
  validator: Validator,
  { validatorOptions }: RunOptions,
): Fields | undefined {
  if (validatorOptions === undefined) return undefined;
  const name = 'option "validatorOptions"';
  if (!validator.takesOptions)
    throw misuse(name, 'left out, since this validator takes no options for one call');
  if (!isRecord(validatorOptions)) throw misuse(name, 'an object');
  return validatorOptions;
}
