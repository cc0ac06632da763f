import type { ZodError, ZodErrorMap, ZodIssue } from 'zod/v3';
import { inheritsFromError } from '../../shared/error.js';
import { isZodError, type AnyZodIssue } from '../../shared/zod.js';
import {
  DEFAULT_STYLE,
  writeMessage,
  type MessageStyle,
  type NonEmptyArray,
  type WordingContext,
} from '../shared/message.js';
import {
  BaseValidationError,
  hasErrorName,
  isErrorOf,
  type ErrorOptions,
  type Major,
} from '../shared/validation-error.js';
import { builderFrom, wrapAnything, wrapIssue, wrapZodError } from '../shared/wrap.js';

export type { ErrorOptions, NonEmptyArray, ZodError, ZodIssue };

/** Makes one message of all the issues. */
export type MessageBuilder = (issues: NonEmptyArray<ZodIssue>) => string;
/** A message builder, or the options for one. */
export type FromZodErrorOptions = { messageBuilder: MessageBuilder } | Partial<MessageStyle>;
/** A message builder, or the options for one, but for the limit on issues. */
export type FromZodIssueOptions =
  { messageBuilder: MessageBuilder } | Partial<Omit<MessageStyle, 'maxIssuesInMessage'>>;

const ZOD_3: Major = { version: 3, zodErrorName: 'ZodError', isZodError: isZodErrorLike };

const VOICE: WordingContext = {
  ...DEFAULT_STYLE,
  unionSeparator: ', or ',
  textOf: ({ message }) => message,
  reasonsOf(issue: AnyZodIssue & { argumentsError?: ZodError; returnTypeError?: ZodError }) {
    return (issue.argumentsError ?? issue.returnTypeError)?.issues;
  },
};

/**
 * An error with a readable message, and Zod's issues in `details`.
 *
 * @example
 * throw new ValidationError('Bad request', { cause: zodError });
 */
export class ValidationError extends BaseValidationError<ZodIssue> {
  constructor(message?: string, options?: ErrorOptions | ZodIssue[]) {
    super(ZOD_3, message, options);
  }
}

/**
 * A function that makes one message of all the issues.
 *
 * @example
 * fromError(error, { messageBuilder: createMessageBuilder({ includePath: false }) });
 */
export function createMessageBuilder(options: Partial<MessageStyle> = {}): MessageBuilder {
  const given = Object.entries<unknown>(options).filter(([, value]) => value !== undefined);
  const context = { ...VOICE, ...Object.fromEntries(given) };
  return (issues) => writeMessage(issues, context);
}

/**
 * An error map that gives each issue the prefix and its path.
 *
 * @example
 * z.setErrorMap(errorMap);
 */
export const errorMap: ZodErrorMap = (issue, { defaultError }) => ({
  message: writeMessage([{ ...issue, message: issue.message ?? defaultError }], VOICE),
});

/**
 * Anything that was thrown, as a `ValidationError`.
 *
 * @example
 * fromError(error).message; // 'Validation error: Required at "name"'
 */
export function fromError(error: unknown, options: FromZodErrorOptions = {}): ValidationError {
  const build = builderFrom(options, createMessageBuilder);
  return new ValidationError(...wrapAnything(ZOD_3, error, build));
}

/**
 * A Zod error as a `ValidationError`. Anything else is a `TypeError`.
 *
 * @example
 * throw fromZodError(result.error, { prefix: null });
 */
export function fromZodError(error: ZodError, options: FromZodErrorOptions = {}): ValidationError {
  const build = builderFrom(options, createMessageBuilder);
  return new ValidationError(...wrapZodError(ZOD_3, error, build));
}

/**
 * One issue as a `ValidationError`.
 *
 * @example
 * result.error.issues.map((issue) => fromZodIssue(issue).message);
 */
export function fromZodIssue(issue: ZodIssue, options: FromZodIssueOptions = {}): ValidationError {
  const build = builderFrom(options, createMessageBuilder);
  return new ValidationError(...wrapIssue(ZOD_3, issue, build));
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
  return isErrorOf(ZOD_3, value);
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
  return inheritsFromError(value) && value.name === 'ZodError' && isZodError(value);
}
