import { planFor, prepare } from '../../../api/plans.js';
import type { Schema } from '../../../api/schema.js';
import { validatorFor } from '../../../api/validators.js';
import type { Options } from '../../../normalize/options.js';

/** The options of a resolver or validator, which gets its input from the form. */
export type ValidatorOptions<Value = unknown> = Omit<Options<Value>, 'input'>;

/** Refuses a wrong schema or option now, not on the first key press, and prepares the options once. */
export function prepareFor(schema: Schema, options: ValidatorOptions): ValidatorOptions {
  validatorFor(schema);
  return prepare({ ...options }, planFor(options));
}
