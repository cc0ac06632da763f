import type { BlankOptions, RunOptions } from '../../../api/schema.js';
import type { Options } from '../../../normalize/options.js';

/** The options of a resolver or validator, which gets its input from the form. */
export type FormValidatorOptions<Value = unknown, Of = never> = Omit<Options<Value>, 'input'> &
  RunOptions<Of> &
  BlankOptions;
