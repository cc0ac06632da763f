import { abandon, type Outcome, type Validator } from '../adapters/shared/runner.js';
import type { ErrorObjectOptions } from '../formatters/error-object.js';
import type { Plan } from '../normalize/normalize.js';
import type { Options } from '../normalize/options.js';
import { issuesOfRun } from './issues-of-run.js';
import { Failure, type ParseResult } from './parse-result.js';
import { NO_OPTIONS, planFor } from './plans.js';
import type { InferInput, InferOutput, RunOptions, Schema } from './schema.js';
import { validatorFor, validatorOptionsFor } from './validators.js';

/** The options of a parse wrapper: the common ones, and those of the error's message. */
export type ParseOptions<Input = unknown, Of = unknown> = Omit<Options<Input>, 'input'> &
  ErrorObjectOptions &
  RunOptions<Of>;

function toResult(
  outcome: Outcome,
  validator: Validator,
  input: unknown,
  options: ParseOptions,
  plan: Plan,
): ParseResult<unknown> {
  if (outcome.success) return outcome;
  const { failure, original = () => failure } = outcome;
  return new Failure(
    issuesOfRun(failure, validator, input, options, plan),
    options,
    plan,
    original,
  );
}

function runSync(
  name: string,
  schema: unknown,
  input: unknown,
  options: ParseOptions = NO_OPTIONS,
): ParseResult<unknown> {
  const plan = planFor(options);
  const validator = validatorFor(schema);
  const outcome = validator.run(input, validatorOptionsFor(validator, options));
  if ('success' in outcome) return toResult(outcome, validator, input, options, plan);
  abandon(outcome);
  throw new TypeError(`plainfault: this schema is async, so use ${name}Async instead of ${name}`);
}

function dataOf(result: ParseResult<unknown>): unknown {
  if (result.success) return result.data;
  throw result.error;
}

/**
 * Validates with any supported schema, and collects every issue.
 *
 * @example
 * const result = safeParse(schema, body);
 * if (!result.success) return toFieldErrors(result);
 */
export function safeParse<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ParseOptions<InferInput<Of>, Of>,
): ParseResult<InferOutput<Of>, InferInput<Of>>;
export function safeParse(
  schema: Schema,
  input: unknown,
  options?: ParseOptions,
): ParseResult<unknown> {
  return runSync('safeParse', schema, input, options);
}

/**
 * `safeParse` for a schema with async checks.
 *
 * @example
 * const result = await safeParseAsync(schema, body);
 */
export function safeParseAsync<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ParseOptions<InferInput<Of>, Of>,
): Promise<ParseResult<InferOutput<Of>, InferInput<Of>>>;
export async function safeParseAsync(
  schema: Schema,
  input: unknown,
  options: ParseOptions = NO_OPTIONS,
): Promise<ParseResult<unknown>> {
  const plan = planFor(options);
  const validator = validatorFor(schema);
  const outcome = await validator.runAsync(input, validatorOptionsFor(validator, options));
  return toResult(outcome, validator, input, options, plan);
}

/**
 * Gives the typed output of any supported schema, or throws a `ValidationError`.
 *
 * @example
 * const user = parse(userSchema, body);
 */
export function parse<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ParseOptions<InferInput<Of>, Of>,
): InferOutput<Of>;
export function parse(schema: Schema, input: unknown, options?: ParseOptions): unknown {
  return dataOf(runSync('parse', schema, input, options));
}

/**
 * `parse` for a schema with async checks.
 *
 * @example
 * const user = await parseAsync(userSchema, body);
 */
export function parseAsync<Of extends Schema>(
  schema: Of,
  input: unknown,
  options?: ParseOptions<InferInput<Of>, Of>,
): Promise<InferOutput<Of>>;
export async function parseAsync(
  schema: Schema,
  input: unknown,
  options?: ParseOptions,
): Promise<unknown> {
  return dataOf(await safeParseAsync(schema, input, options));
}
