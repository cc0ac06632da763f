import {
  formatErrorObject,
  type ErrorObject,
  type ErrorObjectOptions,
} from '../formatters/error-object.js';
import { formatErrorTree, type ErrorTree } from '../formatters/error-tree.js';
import {
  formatFieldErrors,
  type FieldErrors,
  type FieldErrorsOptions,
  type Grouping,
} from '../formatters/field-errors.js';
import { formatMessage, type MessageOptions } from '../formatters/message.js';
import { formatReport, type ReportOptions } from '../formatters/report.js';
import type { Options } from '../normalize/options.js';
import { unwrap } from '../normalize/source.js';
import { defineFormatter, withCarried, type Formatter } from './define-formatter.js';
import type { SourceValue } from './source-value.js';
import { toIssues } from './to-issues.js';
import { isValidationError, ValidationError } from './validation-error.js';

/**
 * A source as one line of text.
 *
 * @example
 * toMessage(result); // 'email: Must be an email address; items[0].qty: Must be at least 1'
 */
export const toMessage: Formatter<string, MessageOptions> =
  /* @__PURE__ */ defineFormatter(formatMessage);

/**
 * A source as several lines for a terminal or a log, grouped by field.
 *
 * @example
 * console.error(toReport(result, { color: true }));
 */
export const toReport: Formatter<string, ReportOptions> =
  /* @__PURE__ */ defineFormatter(formatReport);

/**
 * A source as a map from path to messages. The type follows `grouping`.
 *
 * @example
 * toFieldErrors(result, { grouping: 'first' }).fieldErrors.email; // 'Must be an email address'
 */
export const toFieldErrors = /* @__PURE__ */ defineFormatter(formatFieldErrors) as <
  Source,
  By extends Grouping = 'array',
>(
  source: Source,
  options?: Options<SourceValue<Source>> & FieldErrorsOptions<By>,
) => FieldErrors<By, SourceValue<Source>>;

/**
 * A source as a tree of messages that follows the data.
 *
 * @example
 * toErrorTree(result).fields?.email?.errors; // ['Must be an email address']
 */
export const toErrorTree: Formatter<ErrorTree> =
  /* @__PURE__ */ defineFormatter<ErrorTree>(formatErrorTree);

/**
 * A source as a JSON-safe error of bounded size, which is a source again on the other side.
 *
 * @example
 * Response.json(toErrorObject(result), { status: 400 });
 */
export const toErrorObject: Formatter<ErrorObject, ErrorObjectOptions> =
  /* @__PURE__ */ defineFormatter(formatErrorObject);

/**
 * A source as a `ValidationError`, to throw or to log.
 *
 * @example
 * if (!result.success) throw toError(result);
 */
export function toError<Source>(
  source: Source,
  options?: Options<SourceValue<Source>> & ErrorObjectOptions,
): ValidationError<SourceValue<Source>>;
export function toError(
  source: unknown,
  options: Options & ErrorObjectOptions = {},
): ValidationError {
  const issues = toIssues(source, options);
  const inner = unwrap(source);
  const original = isValidationError(inner) ? inner.original : inner;
  return new ValidationError(issues, { ...withCarried(source, options), original });
}
