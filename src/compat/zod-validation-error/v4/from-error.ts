import type { $ZodError as ZodError, $ZodIssue as ZodIssue } from 'zod/v4/core';
import { isZodError, type AnyZodError, type AnyZodIssue } from '../../shared/zod.js';
import {
  BaseValidationError,
  hasErrorName,
  isErrorOf,
  type ErrorOptions,
  type Major,
} from '../shared/validation-error.js';
import { builderFrom, wrapAnything, wrapIssue, wrapZodError } from '../shared/wrap.js';
import {
  createMessageBuilder,
  type MessageBuilder,
  type MessageBuilderOptions,
} from './message-builder.js';

export type { ErrorOptions, MessageBuilder, MessageBuilderOptions, ZodError, ZodIssue };

/** A message builder, or the options for one. */
export type FromZodErrorOptions =
  { messageBuilder: MessageBuilder } | Partial<MessageBuilderOptions>;
/** A message builder, or the options for one, but for the limit on issues. */
export type FromZodIssueOptions =
  { messageBuilder: MessageBuilder } | Partial<Omit<MessageBuilderOptions, 'maxIssuesInMessage'>>;

const ZOD_4: Major = { version: 4, zodErrorName: '$ZodError', isZodError };

/**
 * An error with a readable message, and Zod's issues in `details`.
 *
 * @example
 * throw new ValidationError('Bad request', { cause: zodError });
 */
export class ValidationError extends BaseValidationError<ZodIssue> {
  constructor(message?: string, options?: ErrorOptions | readonly AnyZodIssue[]) {
    super(ZOD_4, message, options as ErrorOptions | ZodIssue[] | undefined);
  }
}

/**
 * Anything that was thrown, as a `ValidationError`. It reads the errors of Zod 3 too.
 *
 * @example
 * fromError(error).message; // 'Validation error: Invalid email address at "email"'
 */
export function fromError(error: unknown, options: FromZodErrorOptions = {}): ValidationError {
  const build = builderFrom(options, createMessageBuilder);
  return new ValidationError(...wrapAnything(ZOD_4, error, build));
}

/**
 * A Zod error as a `ValidationError`. Anything else is a `TypeError`.
 *
 * @example
 * throw fromZodError(result.error, { prefix: null });
 */
export function fromZodError(
  error: AnyZodError,
  options: FromZodErrorOptions = {},
): ValidationError {
  const build = builderFrom(options, createMessageBuilder);
  return new ValidationError(...wrapZodError(ZOD_4, error, build));
}

/**
 * One issue as a `ValidationError`.
 *
 * @example
 * result.error.issues.map((issue) => fromZodIssue(issue).message);
 */
export function fromZodIssue(
  issue: ZodIssue | AnyZodIssue,
  options: FromZodIssueOptions = {},
): ValidationError {
  const build = builderFrom(options, createMessageBuilder);
  return new ValidationError(...wrapIssue(ZOD_4, issue, build));
}

/**
 * `fromError` with its options given first.
 *
 * @example
 * const errors = rejections.map(toValidationError({ prefix: 'Bad row' }));
 */
export function toValidationError(options?: FromZodErrorOptions) {
  return (error: unknown): ValidationError => fromError(error, options);
}

/**
 * Whether a value is a `ValidationError` of this entry point.
 *
 * @example
 * if (isValidationError(error)) console.log(error.details);
 */
export function isValidationError(value: unknown): value is ValidationError {
  return isErrorOf(ZOD_4, value);
}

/**
 * Whether a value is a `ValidationError` of any entry point, or of the original package.
 *
 * @example
 * const status = isValidationErrorLike(error) ? 400 : 500;
 */
export function isValidationErrorLike(value: unknown): value is ValidationError {
  return hasErrorName(value);
}

/**
 * Whether a value is a `ZodError`, from any copy of Zod.
 *
 * @example
 * if (isZodErrorLike(error)) throw fromZodError(error);
 */
export function isZodErrorLike(value: unknown): value is ZodError {
  return isZodError(value);
}
