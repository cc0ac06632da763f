import { builtInAdapters } from '../adapters/registry.js';
import type { Adapter } from '../model/adapter.js';
import { attempt } from '../model/attempt.js';
import type { Issue } from '../model/issue.js';
import { runPlan } from '../normalize/normalize.js';
import type { Options } from '../normalize/options.js';
import { readSource, recognize } from '../normalize/source.js';
import { NO_OPTIONS, planFor, Planned } from './plans.js';
import type { SourceValue } from './source-value.js';

/** The caller's adapters, and then ours. */
export function adaptersFor(
  options: Options,
  ours: readonly Adapter[] = builtInAdapters,
): readonly Adapter[] {
  return options.adapters ? [...options.adapters, ...ours] : ours;
}

/**
 * Every issue in a validator's error, result or issue array, or in an output of this library.
 * An `Error` that is no validation failure is rethrown.
 *
 * @example
 * toIssues(z.string().min(3).safeParse('a'));
 * // [{ code: 'too_short', path: [], params: { min: 3 }, message: 'Must be at least 3 characters' }]
 */
export function toIssues<Source>(source: Source, options?: Options<SourceValue<Source>>): Issue[];
export function toIssues(source: unknown, options: Options = NO_OPTIONS): Issue[] {
  const plan = planFor(options);
  return (
    Planned.finishedIssues(source, plan) ??
    runPlan(readSource(source, adaptersFor(options), options), options, plan)
  );
}

/**
 * Whether a value is the failure of a supported validator, or one of ours. Never throws.
 *
 * @example
 * if (!isValidationFailure(error)) throw error;
 */
export function isValidationFailure(
  value: unknown,
  options: Pick<Options, 'adapters'> = {},
): boolean {
  return !!attempt(() =>
    recognize(value, adaptersFor(options))?.some(({ issues }) => issues.length),
  );
}
