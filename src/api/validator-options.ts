import type { Validator } from '../adapters/shared/runner.js';
import { isRecord, type Fields } from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import type { RunOptions } from './schema.js';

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
