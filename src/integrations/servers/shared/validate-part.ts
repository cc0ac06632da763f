import { running, toIssues } from '../../../api/every-validator.js';
import { issuesOfRun } from '../../../api/issues-of-run.js';
import type { Schema } from '../../../api/schema.js';
import { isError } from '../../../model/guards.js';
import type { Issue, IssueLocation } from '../../../model/issue.js';
import { emptyBody } from './body-faults.js';
import type { ReadingOptions } from './options.js';
import { rejectionError, rejectionFrom } from './rejection.js';

/** What an app's check gives: issues from `createIssue`, or nothing when all is well. */
export type CheckResult = Issue | readonly Issue[] | undefined;

/** Gives the output for one part of a request, or throws the error that refuses the request. */
export type PartValidator = (input: unknown) => Promise<unknown>;

/** Prepares a schema at start-up, so that a wrong one fails there. */
export function partValidator(
  schema: Schema,
  location: IssueLocation,
  routeOptions?: ReadingOptions,
): PartValidator {
  const validator = running.validatorFor(schema);

  return async (input) => {
    const outcome = await validator.runAsync(input);
    if (outcome.success) return outcome.data;
    if (location === 'body' && input === undefined) throw rejectionError(emptyBody(), routeOptions);

    const issues = (options: ReadingOptions) =>
      issuesOfRun(outcome.failure, validator, input, { ...options, in: location });
    throw rejectionError({ issues }, routeOptions);
  };
}

/** Throws the error that refuses a request, if an app's check gave issues. */
export function enforceCheck(
  result: CheckResult,
  location: IssueLocation,
  routeOptions?: ReadingOptions,
): void {
  const issues = toIssues([result ?? []].flat());
  if (issues.length) throw rejectionError(rejectionFrom(issues, location), routeOptions);
}

/** To Express and Fastify, a thrown `undefined` or `'route'` would mean that the request may go on. */
export function asError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new Error('A schema or a check threw', { cause: thrown });
}
