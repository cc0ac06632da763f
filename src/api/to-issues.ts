import type { Adapter } from '../model/adapter.js';
import { attempt } from '../model/attempt.js';
import { fieldsOf } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { runPlan } from '../normalize/normalize.js';
import { contextOfSource, type Options } from '../normalize/options.js';
import { failureIn } from '../normalize/sources/find-failure.js';
import { originOf } from '../normalize/sources/origin.js';
import { readSource, recognize, unwrap, type Part } from '../normalize/sources/source.js';
import type { ReadingKit } from './kit.js';
import { sourceElsewhere } from './other-entries.js';
import { addsTo, NO_OPTIONS, planFor } from './plans.js';
import type { SourceValue } from './source-value.js';

/** The caller's adapters, and then ours. */
export function adaptersFor(options: Options, ours: readonly Adapter[]): readonly Adapter[] {
  return options.adapters ? [...options.adapters, ...ours] : ours;
}

function partsOf(kit: ReadingKit, source: unknown, options: Options): Part[] {
  try {
    return readSource(source, adaptersFor(options, kit.adapters), options);
  } catch (error) {
    throw sourceElsewhere(source, kit.entry) ?? error;
  }
}

/** `toIssues` for code that is handed a kit. */
export function readIssues(
  kit: ReadingKit,
  source: unknown,
  options: Options = NO_OPTIONS,
): Issue[] {
  const plan = planFor(options);
  const origin = originOf(source);
  // Our own results and errors hold their issues as these options would word them.
  if (origin.isComplete && !addsTo(origin.options ?? NO_OPTIONS, options))
    return (fieldsOf(unwrap(source)).issues as Issue[]).slice();
  return runPlan(partsOf(kit, source, options), contextOfSource(options), plan, origin);
}

export type ToIssues = {
  /**
   * Every issue in a validator's error, result or issue array, or in an output of this library.
   * An `Error` that is no validation failure is rethrown.
   *
   * @example
   * toIssues(z.string().min(3).safeParse('a'));
   * // [{ code: 'too_short', path: [], params: { min: 3 }, message: 'Must be at least 3 characters' }]
   */
  <Source>(source: Source, options?: Options<SourceValue<Source>>): Issue[];
};

export function bindToIssues(kit: ReadingKit): ToIssues {
  return (source: unknown, options?: Options) => readIssues(kit, source, options);
}

export type IsValidationFailure = {
  /**
   * Whether a value is the failure of a supported validator, or one of ours. Never throws.
   *
   * @example
   * if (!isValidationFailure(error)) throw error;
   */
  (value: unknown, options?: Pick<Options, 'adapters'>): boolean;
};

export function bindIsValidationFailure(kit: ReadingKit): IsValidationFailure {
  return (value, options = {}) =>
    !!attempt(() =>
      recognize(value, adaptersFor(options, kit.adapters))?.some(({ issues }) => issues.length),
    );
}

export type FindFailure = {
  /**
   * The validation failure that an error is or holds, as a source; `undefined` for none. It looks
   * along `cause`, and at a ZodError's JSON in `message`. Never throws.
   *
   * @example
   * const failure = findFailure(error);
   * if (failure) console.error(toMessage(failure));
   */
  (error: unknown, options?: Pick<Options, 'adapters'>): unknown;
};

export function bindFindFailure(kit: ReadingKit): FindFailure {
  return (error, options = {}) => failureIn(error, adaptersFor(options, kit.adapters));
}
