import type { FailedOutcome } from '../../../adapters/shared/runner.js';
import { contextOfRun, mapParts, readRun } from '../../../api/issues-of-run.js';
import type { ReadyValidator } from '../../../api/kit.js';
import { planFor } from '../../../api/plans.js';
import type { Issue } from '../../../model/issue.js';
import { createOutline, type Outline } from '../../../model/outline.js';
import { runPlan } from '../../../normalize/normalize.js';
import type { Options } from '../../../normalize/options.js';

function outlineUnder(outline: Outline | undefined): Outline {
  const nothing = createOutline(undefined, () => ({}));
  return (path) => (outline && path.length ? outline(path.slice(1)) : nothing(path));
}

/**
 * `issuesOfRun` for a schema that ran on one member of a request's part. Secrets and labels go by
 * the whole path, so the key joins it before anything is worded or suggested.
 */
export function issuesOfMember(
  key: string,
  failed: FailedOutcome,
  validator: ReadyValidator,
  input: unknown,
  options: Options,
): Issue[] {
  const own = contextOfRun(failed, validator, input, options);
  const parts = mapParts(readRun(failed.failure, validator, own, options), (each) => ({
    ...each,
    path: [key, ...each.path],
  }));
  const context = { ...own, input: { [key]: input }, outline: outlineUnder(validator.outline) };
  return runPlan(parts, context, planFor(options));
}
