import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isDate, isList, isNumber, isString, itemsOf, own } from '../../model/guards.js';
import type { TypeName } from '../../model/issue.js';
import { toJsonValue } from '../../model/json.js';
import { bareRule, notOneOf, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule, type Measure } from '../shared/bounds.js';
import {
  forbiddenRule,
  literalPatternRule,
  multipleRule,
  substringRule,
} from '../shared/checks.js';
import { formatOf, ruleForFormat } from './formats.js';
import { scalarOf } from './messages.js';

/** `args` come from the decorator, or else as text from its message. `undefined` if they are missing. */
type Reader = (args: readonly unknown[], value: unknown) => Rules;

/** A constraint that asks for several things gives a rule for each. */
type Rules = FindingRule | FindingRule[] | undefined;

export type Constraint = readonly [
  /** The default message as a pattern. It follows the property's name, unless it starts with `^`. */
  message: string,
  read?: Reader,
  /** The only type that can pass. */
  subject?: TypeName,
];

/** A reader that needs the first argument. */
const given =
  (read: (arg: unknown, value: unknown) => Rules): Reader =>
  ([arg], value) =>
    arg === undefined ? undefined : read(arg, value);

const size = (measure: Measure, side: 'min' | 'max') =>
  given((limit) => sizeRule(measure, side, Number(limit)));
const bound = (side: 'min' | 'max') => given((limit) => numberRule(side, Number(limit), true));
const notEmpty = (measure: Measure) => () => sizeRule(measure, 'min', 1);
const type = (name: TypeName) => () => wrongType([name]);

function dateBound(side: 'min' | 'max'): Reader {
  return given((limit) => {
    const date = isDate(limit) ? +limit : Date.parse(isString(limit) ? limit : '');
    return Number.isNaN(date) ? undefined : dateRule(side, date, true);
  });
}

function range(measure: Measure): Reader {
  return ([min, max], value) => {
    const [low, high] = [Number(min), Number(max)];
    if (low === high) return sizeRule(measure, 'exact', low);
    if (!(high >= 0)) return low >= 0 ? sizeRule(measure, 'min', low) : undefined;
    if (!(low > 0)) return sizeRule(measure, 'max', high);
    if (!isString(value)) return undefined;
    const { length } = measure === 'bytes' ? new TextEncoder().encode(value) : Array.from(value);
    return length > high ? sizeRule(measure, 'max', high) : sizeRule(measure, 'min', low);
  };
}

function listOf(list: unknown, value: unknown): readonly unknown[] {
  return isList(list)
    ? list
    : String(list)
        .split(', ')
        .map((text) => scalarOf(text, value));
}

/** A finite number can fail `IsNumber` only by its `maxDecimalPlaces`. */
const number: Reader = ([options], value) => {
  if (!Number.isFinite(value)) return wrongType(['number']);
  const places = fieldsOf(options).maxDecimalPlaces;
  if (!isNumber(places)) return undefined;
  return places ? multipleRule(Number(`1e-${String(places)}`)) : bareRule('not_integer');
};

const content = (code: 'missing_item' | 'forbidden_content', values: readonly unknown[]) => ({
  code,
  params: { values: values.map((each) => toJsonValue(each)) },
});

function missingItems(list: unknown, value: unknown): FindingRule[] {
  const items = itemsOf(value);
  const lacking = listOf(list, items[0] ?? '').filter((item) => !items.includes(item));
  return lacking.map((item) => content('missing_item', [item]));
}

const ONE_OF = 'be one of the following values: (.*)';

const constraints = (): Record<string, Constraint> => ({
  isDefined: ['should not be null or undefined', () => bareRule('required')],
  isNotEmpty: [
    'should not be empty',
    (_, value) => (value === '' ? sizeRule('characters', 'min', 1) : bareRule('required')),
  ],
  isEmpty: ['must be empty', () => wrongType([])],
  isString: ['must be a string', type('string')],
  isBoolean: ['must be a boolean value', type('boolean')],
  isDate: ['must be a Date instance', type('date')],
  isArray: ['must be an array', type('array')],
  isObject: ['must be an object', type('object')],
  isNumber: ['must be a number conforming to the specified constraints', number],
  isInt: ['must be an integer number', () => bareRule('not_integer'), 'number'],
  isInstance: [
    'must be an instance of (.*)',
    given((of) => wrongType([(typeof of === 'function' ? of.name : String(of)).toLowerCase()])),
  ],
  nestedValidation: ['^nested property \\S+ must be either object or array', type('object')],
  whitelistValidation: ['^property .* should not exist', () => bareRule('unknown_key')],
  unknownValue: ['^an unknown value was passed to the validate function'],
  equals: ['must be equal to (.*)', given((only) => notOneOf([only]))],
  notEquals: ['should not be equal to (.*)', given((one) => forbiddenRule([one]))],
  isIn: [`must ${ONE_OF}`, given((list, value) => notOneOf(listOf(list, value)))],
  isNotIn: [`should not ${ONE_OF}`, given((list, value) => forbiddenRule(listOf(list, value)))],
  isEnum: [
    `must ()${ONE_OF}`,
    ([, list], value) => (list === undefined ? undefined : notOneOf(listOf(list, value))),
  ],
  min: ['must not be less than (.*)', bound('min'), 'number'],
  max: ['must not be greater than (.*)', bound('max'), 'number'],
  isPositive: ['must be a positive number', () => numberRule('min', 0, false), 'number'],
  isNegative: ['must be a negative number', () => numberRule('max', 0, false), 'number'],
  isDivisibleBy: ['must be divisible by (.*)', given((by) => multipleRule(Number(by))), 'number'],
  minDate: ['^minimal allowed date for \\S+ is (.*)', dateBound('min'), 'date'],
  maxDate: ['^maximal allowed date for \\S+ is (.*)', dateBound('max'), 'date'],
  minLength: [
    'must be longer than or equal to (\\d+) characters',
    size('characters', 'min'),
    'string',
  ],
  maxLength: [
    'must be shorter than or equal to (\\d+) characters',
    size('characters', 'max'),
    'string',
  ],
  isLength: [
    'must be (?:longer than or equal to (\\d+) )?(?:and )?(?:shorter than or equal to (\\d+) )?characters',
    range('characters'),
    'string',
  ],
  isByteLength: [
    "^\\S+'s byte length must fall into \\((\\w+), (\\w+)\\) range",
    range('bytes'),
    'string',
  ],
  matches: [
    'must match (.*) regular expression',
    ([source, flags]) =>
      literalPatternRule(isString(source) && isString(flags) ? { source, flags } : source),
    'string',
  ],
  contains: ['must contain a (.*) string', given(substringRule), 'string'],
  notContains: [
    'should not contain a (.*) string',
    given((text) => content('forbidden_content', [text])),
    'string',
  ],
  arrayMinSize: ['must contain at least (\\d+) elements', size('items', 'min'), 'array'],
  arrayMaxSize: ['must contain no more than (\\d+) elements', size('items', 'max'), 'array'],
  arrayNotEmpty: ['should not be empty', notEmpty('items'), 'array'],
  arrayUnique: ["^All \\S+'s elements must be unique", () => bareRule('not_unique'), 'array'],
  arrayContains: ['must contain (.*) values', given(missingItems), 'array'],
  arrayNotContains: [
    'should not contain (.*) values',
    given((list) => content('forbidden_content', listOf(list, ''))),
    'array',
  ],
  isNotEmptyObject: ['must be a non-empty object', notEmpty('items')],
});

const CONSTRAINTS = /* @__PURE__ */ constraints();

/** The default messages of the common formats, and of those that the general pattern misses. */
const FORMAT_MESSAGES: Record<string, string> = {
  isEmail: 'must be an email',
  isUrl: 'must be a URL address',
  isUuid: 'must be a UUID',
  isIp: 'must be an ip address',
  isHash: 'must be a hash of type (.*)',
  isStrongPassword: 'is not strong enough',
  isDecimal: 'is not a valid decimal number\\.',
};
const ANY_FORMAT_MESSAGE = 'must (?:be|contain) .+';

/** One of class-validator's own constraints. Any other name is an app's. */
export function constraintOf(name: string): Constraint | undefined {
  const format = formatOf(name);
  if (!format) return own(CONSTRAINTS, name);
  const read: Reader = ([arg]) => ruleForFormat(name, format, arg);
  const message = own(FORMAT_MESSAGES, name) ?? ANY_FORMAT_MESSAGE;
  // A latitude or a longitude may also be a number.
  return format.endsWith('itude') ? [message, read] : [message, read, 'string'];
}
