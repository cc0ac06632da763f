import { attempt } from '../../../model/attempt.js';
import { A_FUNCTION, checkOptions } from '../../../model/misuse.js';
import { inheritsFromError } from '../../shared/error.js';
import { jsonOf, type AnyZodError, type AnyZodIssue } from '../../shared/zod.js';
import type { NonEmptyArray } from './message.js';
import type { ErrorOptions, Major } from './validation-error.js';

type Builder<Issue> = (issues: NonEmptyArray<Issue>) => string;

/** The arguments of a `ValidationError`. */
type Wrapping = [message: string, options?: ErrorOptions];

/** The builder that the options hold, or one that is made from them. */
export function builderFrom<Issue, Style extends object>(
  options: { messageBuilder: Builder<Issue> } | Style,
  create: (style: Style) => Builder<Issue>,
): Builder<Issue> {
  checkOptions(options, { messageBuilder: A_FUNCTION });
  const { messageBuilder } = options as { messageBuilder?: Builder<Issue> };
  return messageBuilder ?? create(options as Style);
}

function wrapIssues<Issue>(cause: AnyZodError, build: Builder<Issue>): Wrapping {
  const message = cause.issues.length ? build(cause.issues as NonEmptyArray<Issue>) : cause.message;
  return [message, { cause }];
}

export function wrapAnything<Issue>(major: Major, cause: unknown, build: Builder<Issue>): Wrapping {
  if (major.isZodError(cause)) return wrapIssues(cause, build);
  return inheritsFromError(cause) ? [cause.message, { cause }] : ['Unknown error'];
}

export function wrapZodError<Issue>(major: Major, cause: unknown, build: Builder<Issue>): Wrapping {
  if (major.isZodError(cause)) return wrapIssues(cause, build);
  throw new TypeError(
    'Invalid zodError param; expected instance of ZodError. Did you mean to use the "fromError" method instead?',
  );
}

/** Zod is never loaded, so the cause only has the shape of its error. */
export function wrapIssue<Issue>(
  major: Major,
  issue: AnyZodIssue,
  build: Builder<Issue>,
): Wrapping {
  const issues = [issue];
  // An issue may hold input, and input may be circular.
  const cause = new Error(attempt(() => jsonOf(issues, 2)) ?? issue.message);
  return wrapIssues(Object.assign(cause, { name: major.zodErrorName, issues }), build);
}
