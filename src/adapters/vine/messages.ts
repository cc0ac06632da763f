import { attempt } from '../../model/attempt.js';
import { fieldsOf, own } from '../../model/guards.js';
import type { VineMessage } from './errors.js';

const INVALID_CHOICE = 'The selected * is invalid';
const NO_BRANCH = 'Invalid value provided for * field';
const SAME = 'and {otherField} field must be the same';
const DIFFERENT = 'and {otherField} field must be different';

/**
 * Vine's own messages, by rule. `*` is the field's name, which an app may have changed, and
 * `{name}` is an argument of the rule. One in lower case follows "The * field".
 */
const DEFAULTS: Record<string, string> = {
  required: 'must be defined',
  string: 'must be a string',
  email: 'must be a valid email address',
  mobile: 'must be a valid mobile phone number',
  creditCard: 'must be a valid {providersList} card number',
  passport: 'must be a valid passport number',
  postalCode: 'must be a valid postal code',
  regex: 'format is invalid',
  ascii: 'must only contain ASCII characters',
  iban: 'must be a valid IBAN number',
  jwt: 'must be a valid JWT token',
  coordinates: 'must contain latitude and longitude coordinates',
  url: 'must be a valid URL',
  activeUrl: 'must be a valid URL',
  alpha: 'must contain only letters',
  alphaNumeric: 'must contain only letters and numbers',
  minLength: 'must have at least {min} characters',
  maxLength: 'must not be greater than {max} characters',
  fixedLength: 'must be {size} characters long',
  confirmed: SAME,
  endsWith: 'must end with {substring}',
  startsWith: 'must start with {substring}',
  sameAs: SAME,
  notSameAs: DIFFERENT,
  in: INVALID_CHOICE,
  notIn: INVALID_CHOICE,
  ipAddress: 'must be a valid IP address',
  vat: 'must be a valid VAT number',
  uuid: 'must be a valid UUID',
  ulid: 'must be a valid ULID',
  hexCode: 'must be a valid hex color code',
  boolean: 'The value must be a boolean',
  number: 'must be a number',
  'number.in': 'The selected * is not in {values}',
  min: 'must be at least {min}',
  max: 'must not be greater than {max}',
  range: 'must be between {min} and {max}',
  positive: 'must be positive',
  negative: 'must be negative',
  nonNegative: 'must be positive or zero',
  nonPositive: 'must be negative or zero',
  decimal: 'must have {digits} decimal places',
  withoutDecimals: 'must be an integer',
  accepted: 'must be accepted',
  enum: INVALID_CHOICE,
  literal: 'must be {expectedValue}',
  object: 'must be an object',
  array: 'must be an array',
  'array.minLength': 'must have at least {min} items',
  'array.maxLength': 'must not have more than {max} items',
  'array.fixedLength': 'must contain {size} items',
  notEmpty: 'must not be empty',
  distinct: 'has duplicate values',
  'record.minLength': 'must have at least {min} items',
  'record.maxLength': 'must not have more than {max} items',
  'record.fixedLength': 'must contain {size} items',
  union: NO_BRANCH,
  unionGroup: NO_BRANCH,
  unionOfTypes: NO_BRANCH,
  date: 'must be a datetime value',
  'date.equals': 'must be a date equal to {expectedValue}',
  'date.after': 'must be a date after {expectedValue}',
  'date.before': 'must be a date before {expectedValue}',
  'date.afterOrEqual': 'must be a date after or equal to {expectedValue}',
  'date.beforeOrEqual': 'must be a date before or equal to {expectedValue}',
  'date.sameAs': SAME,
  'date.notSameAs': DIFFERENT,
  'date.afterField': 'must be a date after {otherField}',
  'date.afterOrSameAs': 'must be a date after or same as {otherField}',
  'date.beforeField': 'must be a date before {otherField}',
  'date.beforeOrSameAs': 'must be a date before or same as {otherField}',
  'date.weekend': 'is not a weekend',
  'date.weekday': 'is not a weekday',
  nativeFile: 'must be a valid file',
  'nativeFile.minSize': 'must be at least {min} bytes in size',
  'nativeFile.maxSize': 'must not exceed {max} bytes in size',
  'nativeFile.mimeTypes': 'The * mime type is invalid',
};

function fits({ message, meta }: VineMessage, template: string | undefined): boolean {
  if (!template) return false;
  const [start = '', end = ''] = (/^[a-z]/.test(template) ? `The * field ${template}` : template)
    .split('*')
    .map((part) => part.replace(/\{(\w+)\}/g, (_, name: string) => String(fieldsOf(meta)[name])));
  return end ? message.startsWith(start) && message.endsWith(end) : message === start;
}

export function isDefaultMessage(entry: VineMessage): boolean {
  // A number's `in` reports under the same name as that of a text, with a message of its own.
  const keys = [entry.rule, `number.${entry.rule}`];
  return !!attempt(() => keys.some((key) => fits(entry, own(DEFAULTS, key))));
}
