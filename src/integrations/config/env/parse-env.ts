import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';
import { checkOptions, type OptionRule } from '../../../model/misuse.js';
import { currentProcess } from '../shared/terminal.js';
import { checkEnv, type EnvResult } from './check-env.js';
import type { EnvError } from './env-error.js';
import type { EnvOptions } from './options.js';
import { toEnvReport } from './report.js';

type OnError = 'throw' | 'exit' | 'log' | ((error: EnvError) => unknown);

const ON_ERROR: OptionRule = [
  (value) =>
    typeof value === 'function' || value === 'throw' || value === 'exit' || value === 'log',
  'one of throw, exit, log, or a function',
];

/**
 * Validates environment variables with any supported schema, and collects every failure.
 *
 * @example
 * const result = safeParseEnv(schema);
 * if (!result.success) console.error(toEnvReport(result));
 */
export function safeParseEnv<Of extends Schema>(
  schema: Of,
  options?: EnvOptions<InferInput<Of>, Of>,
): EnvResult<InferOutput<Of>, InferInput<Of>>;
export function safeParseEnv(schema: Schema, options: EnvOptions = {}): EnvResult<unknown> {
  return checkEnv(schema, options);
}

/**
 * Gives the schema's typed output for the environment. On a failure it throws a `ValidationError`,
 * or does what `onError` says: `exit` and `log` print the report, and a function gives the result.
 *
 * @example
 * export const env = parseEnv(z.object({ db: z.object({ url: z.url() }) }), { onError: 'exit' });
 */
export function parseEnv<Of extends Schema>(
  schema: Of,
  options?: EnvOptions<InferInput<Of>, Of> & { readonly onError?: 'throw' | 'exit' | undefined },
): InferOutput<Of>;
export function parseEnv<Of extends Schema, Fallback>(
  schema: Of,
  options: EnvOptions<InferInput<Of>, Of> & { readonly onError: (error: EnvError) => Fallback },
): InferOutput<Of> | Fallback;
export function parseEnv<Of extends Schema>(
  schema: Of,
  options: EnvOptions<InferInput<Of>, Of> & {
    readonly onError?: 'throw' | 'exit' | 'log' | undefined;
  },
): InferOutput<Of> | undefined;
export function parseEnv(
  schema: Schema,
  options: EnvOptions & { readonly onError?: OnError | undefined } = {},
): unknown {
  checkOptions(options, { onError: ON_ERROR });
  const { onError = 'throw' } = options;
  const { success, data, error } = checkEnv(schema, options);
  if (success) return data;
  if (typeof onError === 'function') return onError(error);
  if (onError !== 'throw') console.error(toEnvReport(error));
  if (onError === 'log') return undefined;
  if (onError === 'exit') currentProcess().exit?.(1);
  // Where there is no process to end, the program must stop all the same.
  throw error;
}
