import { isObject, isString, itemsOf, own } from '../../model/guards.js';
import { classIn, type ZodIssue } from '../shared/zod-family.js';

const BOUND =
  /^(?:(?:Array|String) must contain [a-z ]+\d+ \w+\(s\)|(?:Number|BigInt|Date) must be (?:exactly|(?:greater|less|smaller) than)(?: (?:or )?equal to)? (?:-?[\d.e+-]+|-?Infinity|NaN|Invalid Date|\w{3} \w{3} \d\d .+))$/;

/** Values as Zod lists them. */
function listed(values: unknown, separator = ' | '): string {
  return itemsOf(values)
    .map((value) => (isString(value) ? `'${value}'` : value))
    .join(separator);
}

/** Whether a text lists an enum's values as Zod does. It may be a default that another version rewords. */
export function listsOptions({ message, options }: ZodIssue): boolean {
  return message.includes(listed(options));
}

/** The defaults that list values. An author's text may well start as they do. */
const LISTING: Record<string, (issue: ZodIssue) => boolean> = {
  unrecognized_keys: ({ message, keys }) =>
    message === `Unrecognized key(s) in object: ${listed(keys, ', ')}`,
  invalid_union_discriminator: ({ message, options }) =>
    message === `Invalid discriminator value. Expected ${listed(options)}`,
  invalid_enum_value: ({ message, options }) =>
    message.startsWith(`Invalid enum value. Expected ${listed(options)}, received '`),
};

/** Zod 3 ships English alone, so its other defaults are known by their form. */
const DEFAULTS: Record<string, RegExp> = {
  invalid_literal: /^Invalid literal value, expected (?:".*"|[\w.+-]+)$/s,
  invalid_arguments: /^Invalid function arguments$/,
  invalid_return_type: /^Invalid function return type$/,
  invalid_date: /^Invalid date$/,
  too_small: BOUND,
  too_big: BOUND,
  invalid_intersection_types: /^Intersection results could not be merged$/,
  not_multiple_of: /^Number must be a multiple of [\d.e+-]+$/,
  not_finite: /^Number must be finite$/,
};

export function isDefaultMessage(issue: ZodIssue): boolean {
  const { code, message, expected, received, validation } = issue;
  if (message === 'Invalid input' || classIn(issue)) return true;
  if (code === 'invalid_type') {
    return (
      message ===
      (received === 'undefined'
        ? 'Required'
        : `Expected ${String(expected)}, received ${String(received)}`)
    );
  }
  if (code === 'invalid_string') {
    if (isObject(validation))
      return /^Invalid input: must (?:include|start with|end with) "/.test(message);
    return message === (validation === 'regex' ? 'Invalid' : `Invalid ${String(validation)}`);
  }
  return own(LISTING, String(code))?.(issue) ?? own(DEFAULTS, String(code))?.test(message) ?? false;
}
