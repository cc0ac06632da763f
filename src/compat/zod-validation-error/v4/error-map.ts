import type { $ZodErrorMap } from 'zod/v4/core';
import { hasFields, isDate, isString, itemsOf, own, type Fields } from '../../../model/guards.js';
import { DEFAULT_OPTIONS, type ErrorMapOptions } from './error-map-options.js';
import { expectedFormat } from './formats.js';
import { show, showList, typeOf } from './values.js';

type Wording = (issue: Fields, options: ErrorMapOptions) => string;

/** An input as a message shows it, or nothing for one that it does not. */
type ShowInput = (input: unknown, options: ErrorMapOptions) => string | undefined;

const showScalar: ShowInput = (input, options) => {
  if (isDate(input)) return show(input, options.dateLocalization);
  return hasFields(input) ? undefined : show(input, options.numberLocalization);
};

// For checks that expect no date, the original goes by the setting for numbers.
const showAnything: ShowInput = (input, options) => show(input, options.numberLocalization);

function reported(issue: Fields, options: ErrorMapOptions, showInput: ShowInput) {
  const isWanted = options.reportInput === 'typeAndValue' && 'input' in issue;
  return isWanted ? showInput(issue.input, options) : undefined;
}

/** Adds the input to a wording, where the options ask for it. */
function withInput(wording: Wording, showInput = showScalar): Wording {
  return (issue, options) => {
    const text = wording(issue, options);
    const value = reported(issue, options, showInput);
    return value === undefined ? text : `${text}, received ${value}`;
  };
}

const wrongType: Wording = (issue, options) => {
  const text = `expected ${String(issue.expected)}`;
  if (options.reportInput === false || !('input' in issue)) return text;
  const value = reported(issue, options, showScalar);
  return `${text}, received ${typeOf(issue.input)}${value === undefined ? '' : ` (${value})`}`;
};

const LOWER = {
  limit: 'minimum',
  number: 'greater than',
  date: 'later',
  count: 'at least',
  file: 'be at least',
};
const UPPER = {
  limit: 'maximum',
  number: 'less than',
  date: 'prior',
  count: 'at most',
  file: 'not exceed',
};
const UNITS: Record<string, string> = { string: 'character(s)', array: 'item(s)', set: 'item(s)' };
const NUMERIC = /^(?:number|int|bigint)$/;

function outOfBounds(side: typeof LOWER): Wording {
  return (issue, options) => {
    const origin = String(issue.origin);
    const bound = issue[side.limit];
    const limit =
      origin === 'date'
        ? show(new Date(isString(bound) ? bound : Number(bound)), options.dateLocalization)
        : show(bound, options.numberLocalization);
    const unit = own(UNITS, origin);
    if (unit) return `expected ${origin} to contain ${side.count} ${limit} ${unit}`;
    if (origin === 'file') return `expected file to ${side.file} ${limit} byte(s) in size`;
    if (origin === 'date') {
      return `expected date to be ${side.date}${issue.inclusive ? ' or equal' : ''} to "${limit}"`;
    }
    const subject = NUMERIC.test(origin) ? 'number' : 'value';
    return `expected ${subject} to be ${side.number}${issue.inclusive ? ' or equal to' : ''} ${limit}`;
  };
}

const wrongValue: Wording = (issue, options) => {
  if (issue.expected === 'stringbool') return 'expected boolean as string';
  const values = itemsOf(issue.values);
  if (!values.length) return 'invalid value';
  if (values.length === 1) return `expected value to be ${show(values[0])}`;
  return `expected value to be one of ${showList(values, {
    separator: options.allowedValuesSeparator,
    lastSeparator: options.allowedValuesLastSeparator,
    inQuotes: options.wrapAllowedValuesInQuote,
    max: options.maxAllowedValuesToDisplay,
  })}`;
};

const unknownKeys: Wording = (issue, options) =>
  `unrecognized key(s) ${showList(itemsOf(issue.keys), {
    separator: options.unrecognizedKeysSeparator,
    lastSeparator: options.unrecognizedKeysLastSeparator,
    inQuotes: options.wrapUnrecognizedKeysInQuote,
    max: options.maxUnrecognizedKeysToDisplay,
  })} in object`;

const ownMessage: Wording = ({ message }) => (isString(message) ? message : 'Invalid input');

function wordings(): Record<string, Wording> {
  return {
    invalid_type: wrongType,
    too_small: withInput(outOfBounds(LOWER)),
    too_big: withInput(outOfBounds(UPPER)),
    invalid_value: withInput(wrongValue),
    not_multiple_of: withInput(
      ({ divisor }) => `expected multiple of ${String(divisor)}`,
      showAnything,
    ),
    invalid_format: withInput(
      (issue, options) => `expected ${expectedFormat(issue, options.displayInvalidFormatDetails)}`,
      showAnything,
    ),
    unrecognized_keys: unknownKeys,
    invalid_key: ({ origin }) => `unexpected key in ${String(origin)}`,
    invalid_element: ({ origin }) => `unexpected element in ${String(origin)}`,
    invalid_union: ownMessage,
    custom: ownMessage,
  };
}

const WORDINGS = /* @__PURE__ */ wordings();

/**
 * An error map for Zod 4. An issue with a code of the app's own is left to Zod.
 *
 * @example
 * z.config({ customError: createErrorMap({ reportInput: false }) });
 */
export function createErrorMap(options?: Partial<ErrorMapOptions>): $ZodErrorMap {
  // As in the original, an option that is set to undefined does not get its default.
  const all = { ...DEFAULT_OPTIONS, ...options };
  const errorMap = (issue: Fields) =>
    isString(issue.code) ? own(WORDINGS, issue.code)?.(issue, all) : 'Not supported issue type';
  // The message builder adds paths. Were they in the map's text too, each would show twice.
  return Object.assign(errorMap, { includePath: all.includePath });
}
