import { memoize } from '../../model/collections.js';
import type { FindingRule } from '../../model/finding.js';
import { isDate, isList, isNumber, isString, own } from '../../model/guards.js';
import type { TypeName } from '../../model/issue.js';
import { bareRule, notOneOf, wrongType } from '../../model/rules.js';
import { wordsOf } from '../../model/text.js';
import { dateRule, numberRule, sizeRule, type Measure } from '../shared/bounds.js';
import {
  forbiddenRule,
  formatRule,
  literalPatternRule,
  multipleRule,
  substringRule,
} from '../shared/checks.js';

/** `args` are the decorator's, or their text from its message. Gives nothing where they fall short. */
type Reader = (args: readonly unknown[], value: unknown) => FindingRule | undefined;

export type Constraint = readonly [
  /** The default message as a pattern. It follows the property's name, unless it starts with `^`. */
  message: string,
  read?: Reader,
  /** The only type that can pass. */
  subject?: TypeName,
];

/** A reader that needs the first argument. */
const given =
  (read: (arg: unknown, value: unknown) => FindingRule | undefined): Reader =>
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

/** In a message, 1 and "1" look the same. The value's type is the best guess. */
function scalarOf(arg: string, value: unknown): unknown {
  const isLiteral = !isString(value) && /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(arg);
  return isLiteral ? JSON.parse(arg) : arg;
}

function listOf(list: unknown, value: unknown): readonly unknown[] {
  return isList(list)
    ? list
    : String(list)
        .split(', ')
        .map((text) => scalarOf(text, value));
}

/** What a default message says when its decorator has `each: true`. */
export const EACH = 'each value in ';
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
  isNumber: [
    'must be a number conforming to the specified constraints',
    (_, value) => (Number.isFinite(value) ? undefined : wrongType(['number'])),
  ],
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
    ([pattern]) => literalPatternRule(pattern),
    'string',
  ],
  contains: ['must contain a (.*) string', given(substringRule), 'string'],
  notContains: ['should not contain a .* string'],
  arrayMinSize: ['must contain at least (\\d+) elements', size('items', 'min'), 'array'],
  arrayMaxSize: ['must contain no more than (\\d+) elements', size('items', 'max'), 'array'],
  arrayNotEmpty: ['should not be empty', notEmpty('items'), 'array'],
  arrayUnique: ["^All \\S+'s elements must be unique", () => bareRule('not_unique'), 'array'],
  arrayContains: ['must contain .* values'],
  arrayNotContains: ['should not contain .* values'],
  isNotEmptyObject: ['must be a non-empty object', notEmpty('items')],
  isEmail: ['must be an email', () => formatRule('email'), 'string'],
  isUrl: ['must be a URL address', () => formatRule('url'), 'string'],
  isUuid: ['must be a UUID', () => formatRule('uuid'), 'string'],
  isIp: [
    'must be an ip address',
    ([version]) =>
      formatRule(isString(version) || isNumber(version) ? `ipv${String(version)}` : 'ip'),
    'string',
  ],
  isStrongPassword: ['is not strong enough', () => formatRule('strong_password'), 'string'],
  isDecimal: ['is not a valid decimal number\\.', () => formatRule('decimal'), 'string'],
});

const CONSTRAINTS = /* @__PURE__ */ constraints();

const RENAMED_FORMATS: Record<string, string> = {
  DateString: 'datetime',
  Iso8601: 'datetime',
  RFC3339: 'datetime',
  MilitaryTime: 'time',
  Fqdn: 'hostname',
  PhoneNumber: 'phone',
  MobilePhone: 'phone',
  Hexadecimal: 'hex',
  MacAddress: 'mac',
};
const FORMAT =
  /^(?:Alpha(?:numeric)?|Ascii|BIC|Base(?:32|58|64)|(?:Boolean|Number)String|(?:Btc|Ethereum)Address|(?:Credit|Identity)Card|Currency|(?:Data|Magnet)URI|EAN|FirebasePushId|(?:Full|Half|Variable)Width|HSL|Hash|(?:Hex|Rgb)Color|IBAN|Is[bi]n|ISO(?:31661\w+|4217CurrencyCode|6391)|ISRC|ISSN|Json|Jwt|LatLong|L(?:at|ong)itude|Locale|(?:Low|Upp)ercase|MimeType|(?:Mongo|Tax)Id|Multibyte|Octal|PassportNumber|Port|PostalCode|SemVer|SurrogatePair|TimeZone)$/;

/** One of class-validator's own constraints. Any other name is an app's. */
export function constraintOf(name: string): Constraint | undefined {
  const listed = own(CONSTRAINTS, name);
  const [, rest = ''] = /^[iI]s(.+)/.exec(name) ?? [];
  if (listed || !(FORMAT.test(rest) || own(RENAMED_FORMATS, rest))) return listed;
  const format =
    own(RENAMED_FORMATS, rest) ??
    wordsOf(rest)
      .join('_')
      .replace(/_(?=\d)/g, '')
      .toLowerCase();
  const message = 'must (?:be|contain) .+';
  return rest.endsWith('itude')
    ? [message, () => formatRule(format)]
    : [message, () => formatRule(format), 'string'];
}

const compile = /* @__PURE__ */ memoize((pattern: string) => new RegExp(`^${pattern}$`, 's'));

/** The arguments in a constraint's default message. `undefined` for any other message. */
export function argsIn(
  message: string,
  [pattern]: Constraint,
  property: string,
  value: unknown,
): unknown[] | undefined {
  const start = pattern.startsWith('^') ? '' : `${property} `;
  const text = message.replace(EACH, '');
  const args = text.startsWith(start) ? compile(pattern).exec(text.slice(start.length)) : null;
  return args
    ?.slice(1)
    .map((arg) => (pattern.includes('be equal to') ? scalarOf(arg, value) : arg));
}
