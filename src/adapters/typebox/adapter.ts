import { defineAdapter } from '../../model/adapter.js';
import { isError, isList, isObject, isString, type Fields } from '../../model/guards.js';
import { isFromTypeBox, isKeywordError, type KeywordError } from '../json-schema/errors.js';
import { toFindings } from '../json-schema/findings.js';
import { hasMethod } from '../shared/runner.js';
import { readFaults } from './errors.js';
import { nest } from './unions.js';
import { drain, isValueError, readValueErrors } from './value-errors.js';

/** The errors of one run, of either version, and its input where the source has that. */
interface Report {
  readonly errors: readonly unknown[];
  readonly value?: unknown;
}

export function isTypeBoxError(error: unknown): error is KeywordError {
  return isKeywordError(error) && isString(error.keyword) && isFromTypeBox(error);
}

function inError(thrown: Fields): unknown {
  const { cause, error } = thrown;
  if (isObject(cause) && isString(cause.source) && 'value' in cause) return cause;
  if (!isValueError(error)) return undefined;
  if (isObject(thrown.schema)) return { errors: [error] };
  return hasMethod(thrown, 'Errors') && { errors: drain(thrown) };
}

function reportIn(source: Fields): unknown {
  if (isError(source)) return inError(source);
  if (isList(source)) return { errors: source[0] === false ? source[1] : source };
  if (isValueError(source)) return { errors: [source] };
  return isObject(source.schema) && 'value' in source && source;
}

function isReport(report: unknown): report is Report {
  const errors = isObject(report) && report.errors;
  return (
    isList(errors) &&
    !!errors.length &&
    !errors.includes(undefined) &&
    (errors.every(isTypeBoxError) || errors.every(isValueError))
  );
}

/**
 * Reads what `Errors` gives and what `Parse`, `Assert` and `Decode` throw, in TypeBox 1 and in
 * `@sinclair/typebox` 0.34.
 *
 * @example
 * normalize(Value.Errors(schema, input), { adapters: [typeboxAdapter], input });
 */
export const typeboxAdapter = /* @__PURE__ */ defineAdapter<Report>({
  name: 'typebox',
  extract(source) {
    if (!isObject(source)) return undefined;
    const isIterator = hasMethod(source, 'First') && hasMethod(source.iterator, 'next');
    const report = isIterator ? { errors: drain(source) } : reportIn(source);
    if (isReport(report)) return [report];
    const isSuccess = isIterator
      ? !drain(source).length
      : isList(source) && source[0] === true && isList(source[1]) && !source[1].length;
    return isSuccess ? [] : undefined;
  },
  convert: (reports, { input }) =>
    reports.flatMap(({ errors, value = input }) =>
      errors.every(isValueError)
        ? readValueErrors(errors)
        : toFindings(nest(readFaults(errors.filter(isTypeBoxError), value)), value),
    ),
});
