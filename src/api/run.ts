// Runs a validator for the parse wrappers, and for each integration that takes a schema.

import { syncOutcome, type Outcome } from '../adapters/shared/runner.js';
import type { ErrorObjectOptions } from '../formatters/error-object.js';
import { A_BOOLEAN, checkOptions } from '../model/misuse.js';
import type { Plan } from '../normalize/normalize.js';
import type { Options } from '../normalize/options.js';
import type { IsField } from './blanks/blanks.js';
import { omittingEmpty } from './blanks/omit-empty.js';
import { issuesOfRun } from './issues-of-run.js';
import type { ReadyValidator } from './kit.js';
import { Failure, type ParseResult } from './parse-result.js';
import { NO_OPTIONS, planFor, prepare } from './plans.js';
import type { BlankOptions, RunOptions } from './schema.js';
import { validatorOptionsFor } from './validator-options.js';

/** The options of a parse wrapper: the common ones, and those of the error's message. */
export type ParseOptions<Input = unknown, Of = never> = Omit<Options<Input>, 'input'> &
  ErrorObjectOptions &
  RunOptions<Of> &
  BlankOptions;

function toResult(
  outcome: Outcome,
  validator: ReadyValidator,
  given: unknown,
  options: ParseOptions,
  plan: Plan,
): ParseResult<unknown> {
  if (outcome.success) return outcome;
  const { failure, original = () => failure } = outcome;
  return new Failure(
    issuesOfRun(outcome, validator, given, options, plan),
    options,
    original,
    validator.outline,
  );
}

/** The validator, wrapped to drop blank fields if `omitEmpty` asks for that. */
function withBlankHandling(
  options: ParseOptions,
  validator: ReadyValidator,
  isField?: IsField,
): ReadyValidator {
  if (!options.omitEmpty) return validator;
  checkOptions(options, { omitEmpty: A_BOOLEAN });
  return omittingEmpty(validator, options, isField);
}

/** The result, or for an async schema a promise of it. A run that has begun is not begun again. */
export function runEither(
  ready: ReadyValidator,
  input: unknown,
  options: ParseOptions,
): ParseResult<unknown> | Promise<ParseResult<unknown>> {
  const plan = planFor(options);
  const validator = withBlankHandling(options, ready);
  const own = validatorOptionsFor(validator, options);
  const finish = (outcome: Outcome) => toResult(outcome, validator, input, options, plan);
  const outcome = validator.run(input, own);
  if ('success' in outcome) return finish(outcome);
  return Promise.resolve(outcome)
    .then((late) => late ?? validator.runAsync(input, own))
    .then(finish);
}

/** `safeParse` for code that holds a validator. `name` is the function that the app called. */
export function runSync(
  ready: ReadyValidator,
  input: unknown,
  options: ParseOptions = NO_OPTIONS,
  name = 'safeParse',
): ParseResult<unknown> {
  const plan = planFor(options);
  const validator = withBlankHandling(options, ready);
  const outcome = syncOutcome(validator.run(input, validatorOptionsFor(validator, options)));
  if (outcome) return toResult(outcome, validator, input, options, plan);
  throw new TypeError(`plainfault: this schema is async, so use ${name}Async instead of ${name}`);
}

/** `safeParseAsync` for code that holds a validator. With `isField`, `omitEmpty` drops only those blanks. */
export async function runAsync(
  ready: ReadyValidator,
  input: unknown,
  options: ParseOptions = NO_OPTIONS,
  isField?: IsField,
): Promise<ParseResult<unknown>> {
  const plan = planFor(options);
  const validator = withBlankHandling(options, ready, isField);
  const outcome = await validator.runAsync(input, validatorOptionsFor(validator, options));
  return toResult(outcome, validator, input, options, plan);
}

/** For a function that runs one schema many times: a wrong option fails now, and not on first use. */
export function prepareRuns<Given extends ParseOptions>(
  validator: ReadyValidator,
  options: Given,
): Given {
  const plan = planFor(options);
  validatorOptionsFor(withBlankHandling(options, validator), options);
  return prepare({ ...options }, plan);
}

/** Options, or a function that gives them for each run. */
export type OptionsOr<Given> = Given | ((() => Given) & NoneOf<Given>);

/** Says that a function has none of the options, so that `options?.locale` compiles for either. */
export type NoneOf<Given> = { readonly [Name in keyof Given]?: undefined };

/** The same for a bound function that is async. */
export type AsyncOptionsOr<Given> = Given | ((() => Given | PromiseLike<Given>) & NoneOf<Given>);

/** Gives the options for each run. Fixed ones are checked and prepared now. */
export function optionsSource<Given extends ParseOptions>(
  validator: ReadyValidator,
  given: AsyncOptionsOr<Given>,
): () => Given | PromiseLike<Given> {
  if (typeof given === 'function') return given;
  const prepared = prepareRuns(validator, given);
  return () => prepared;
}
