import { abandon, type Outcome } from '../adapters/shared/runner.js';
import type { ErrorObjectOptions } from '../formatters/error-object.js';
import type { Plan } from '../normalize/normalize.js';
import type { Options } from '../normalize/options.js';
import { issuesOfRun } from './issues-of-run.js';
import type { ReadyValidator, RunningKit } from './kit.js';
import { Failure, type ParseResult } from './parse-result.js';
import { NO_OPTIONS, planFor, prepare } from './plans.js';
import type { InferInput, InferOutput, RunOptions, Schema } from './schema.js';
import { validatorOptionsFor } from './validator-options.js';

/** The options of a parse wrapper: the common ones, and those of the error's message. */
export type ParseOptions<Input = unknown, Of = unknown> = Omit<Options<Input>, 'input'> &
  ErrorObjectOptions &
  RunOptions<Of>;

function toResult(
  outcome: Outcome,
  validator: ReadyValidator,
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

/** `safeParse` for code that holds a validator. `name` is the function that the app called. */
export function runSync(
  validator: ReadyValidator,
  input: unknown,
  options: ParseOptions = NO_OPTIONS,
  name = 'safeParse',
): ParseResult<unknown> {
  const plan = planFor(options);
  const outcome = validator.run(input, validatorOptionsFor(validator, options));
  if ('success' in outcome) return toResult(outcome, validator, input, options, plan);
  abandon(outcome);
  throw new TypeError(`plainfault: this schema is async, so use ${name}Async instead of ${name}`);
}

/** `safeParseAsync` for code that holds a validator. */
export async function runAsync(
  validator: ReadyValidator,
  input: unknown,
  options: ParseOptions = NO_OPTIONS,
): Promise<ParseResult<unknown>> {
  const plan = planFor(options);
  const outcome = await validator.runAsync(input, validatorOptionsFor(validator, options));
  return toResult(outcome, validator, input, options, plan);
}

/** For a function that runs one schema many times: a wrong option fails now, and not on first use. */
export function prepareRuns<Given extends ParseOptions>(
  validator: ReadyValidator,
  options: Given,
): Given {
  const plan = planFor(options);
  validatorOptionsFor(validator, options);
  return prepare({ ...options }, plan);
}

function dataOf(result: ParseResult<unknown>): unknown {
  if (result.success) return result.data;
  throw result.error;
}

export type SafeParse = {
  /**
   * Validates with any supported schema, and collects every issue.
   *
   * @example
   * const result = safeParse(schema, body);
   * if (!result.success) return toFieldErrors(result);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): ParseResult<InferOutput<Of>, InferInput<Of>>;
};

export function bindSafeParse(kit: RunningKit): SafeParse {
  return ((schema: Schema, input: unknown, options?: ParseOptions) =>
    runSync(kit.validatorFor(schema), input, options)) as SafeParse;
}

export type SafeParseAsync = {
  /**
   * `safeParse` for a schema with async checks.
   *
   * @example
   * const result = await safeParseAsync(schema, body);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): Promise<ParseResult<InferOutput<Of>, InferInput<Of>>>;
};

export function bindSafeParseAsync(kit: RunningKit): SafeParseAsync {
  return (async (schema: Schema, input: unknown, options?: ParseOptions) =>
    runAsync(kit.validatorFor(schema), input, options)) as SafeParseAsync;
}

export type Parse = {
  /**
   * Gives the typed output of any supported schema, or throws a `ValidationError`.
   *
   * @example
   * const user = parse(userSchema, body);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): InferOutput<Of>;
};

export function bindParse(kit: RunningKit): Parse {
  return ((schema: Schema, input: unknown, options?: ParseOptions) =>
    dataOf(runSync(kit.validatorFor(schema), input, options, 'parse'))) as Parse;
}

export type ParseAsync = {
  /**
   * `parse` for a schema with async checks.
   *
   * @example
   * const user = await parseAsync(userSchema, body);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): Promise<InferOutput<Of>>;
};

export function bindParseAsync(kit: RunningKit): ParseAsync {
  return (async (schema: Schema, input: unknown, options?: ParseOptions) =>
    dataOf(await runAsync(kit.validatorFor(schema), input, options))) as ParseAsync;
}
