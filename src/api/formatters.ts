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
import { unwrap } from '../normalize/sources/source.js';
import { formatterFor, withCarried } from './define-formatter.js';
import { formFormatterFor } from './form-formatter.js';
import type { ReadingKit } from './kit.js';
import type { SourceValue } from './source-value.js';
import { readIssues } from './to-issues.js';
import { isValidationError, ValidationError } from './validation-error.js';

export type ToMessage = {
  /**
   * A source as one line of text.
   *
   * @example
   * toMessage(result); // 'email: Must be an email address; items[0].qty: Must be at least 1'
   */
  <Source>(source: Source, options?: Options<SourceValue<Source>> & MessageOptions): string;
};

export function bindToMessage(kit: ReadingKit): ToMessage {
  return formatterFor(kit, formatMessage);
}

export type ToReport = {
  /**
   * A source as several lines for a terminal or a log, grouped by field.
   *
   * @example
   * console.error(toReport(result, { color: true }));
   */
  <Source>(source: Source, options?: Options<SourceValue<Source>> & ReportOptions): string;
};

export function bindToReport(kit: ReadingKit): ToReport {
  return formatterFor(kit, formatReport);
}

export type ToFieldErrors = {
  /**
   * A source as a map from path to messages. The type follows `grouping`.
   *
   * @example
   * toFieldErrors(result, { grouping: 'first' }).fieldErrors.email; // 'Must be an email address'
   */
  <Source, By extends Grouping = 'array'>(
    source: Source,
    options?: Options<SourceValue<Source>> & FieldErrorsOptions<By>,
  ): FieldErrors<By, SourceValue<Source>>;
};

export function bindToFieldErrors(kit: ReadingKit): ToFieldErrors {
  return formFormatterFor(kit, formatFieldErrors);
}

export type ToErrorTree = {
  /**
   * A source as a tree of messages that follows the data.
   *
   * @example
   * toErrorTree(result).fields?.email?.errors; // ['Must be an email address']
   */
  <Source>(source: Source, options?: Options<SourceValue<Source>>): ErrorTree;
};

export function bindToErrorTree(kit: ReadingKit): ToErrorTree {
  return formatterFor(kit, formatErrorTree);
}

export type ToErrorObject = {
  /**
   * A source as a JSON-safe error of bounded size, which is a source again on the other side.
   *
   * @example
   * Response.json(toErrorObject(result), { status: 400 });
   */
  <Source>(
    source: Source,
    options?: Options<SourceValue<Source>> & ErrorObjectOptions,
  ): ErrorObject;
};

export function bindToErrorObject(kit: ReadingKit): ToErrorObject {
  return formatterFor(kit, formatErrorObject);
}

export type ToError = {
  /**
   * A source as a `ValidationError`, to throw or to log.
   *
   * @example
   * if (!result.success) throw toError(result);
   */
  <Source>(
    source: Source,
    options?: Options<SourceValue<Source>> & ErrorObjectOptions,
  ): ValidationError<SourceValue<Source>>;
};

export function bindToError(kit: ReadingKit): ToError {
  function toError(source: unknown, options: Options & ErrorObjectOptions = {}): ValidationError {
    const issues = readIssues(kit, source, options);
    const inner = unwrap(source);
    const original = isValidationError(inner) ? inner.original : inner;
    return new ValidationError(issues, { ...withCarried(source, options), original });
  }
  return toError as ToError;
}
