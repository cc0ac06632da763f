import {
  isDate,
  isNumber,
  isObject,
  isString,
  isThenable,
  itemsOf,
  own,
  type Fields,
} from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import { definitionOf } from '../shared/definition.js';
import { choicesOf } from './phrases.js';

type Translation = (issue: Fields) => Fields;

const TYPES: Record<string, string> = { tuple: 'array', record: 'object', int: 'number' };
const FORMATS: Record<string, string> = {
  guid: 'uuid',
  ipv4: 'ip',
  ipv6: 'ip',
  cidrv4: 'cidr',
  cidrv6: 'cidr',
  template_literal: 'regex',
};

function typeIssue(expected: string, input: unknown): Fields {
  const name = isThenable(input) ? 'promise' : typeNameOf(input);
  return { code: 'invalid_type', expected, received: name === 'file' ? 'object' : name };
}

const wrongType: Translation = ({ expected, input }) => {
  if (expected === 'date' && isDate(input)) return { code: 'invalid_date' };
  if (isNumber(input) && !Number.isNaN(input)) {
    if (expected === 'number') return { code: 'not_finite' };
    if (expected === 'int') return { expected: 'integer', received: 'float' };
  }
  return typeIssue(own(TYPES, String(expected)) ?? String(expected), input);
};

/** Zod 3 has one code for a literal, one for an enum, and a third for a choice of the wrong type. */
const wrongValue: Translation = (issue) => {
  const { input } = issue;
  const options = itemsOf(issue.values);
  const { type, entries } = definitionOf(issue);
  if (type === 'literal' && options.length === 1) {
    return { code: 'invalid_literal', expected: options[0] };
  }
  const isNativeEnum =
    isObject(entries) && Object.keys(entries).some((key) => entries[key] !== key);
  const isChoice =
    isString(input) || (typeNameOf(input) === 'number' && (isNativeEnum || options.some(isNumber)));
  return isChoice
    ? { code: 'invalid_enum_value', options, received: input }
    : typeIssue(choicesOf(options), input);
};

function validationOf(issue: Fields): unknown {
  const format = String(issue.format);
  if (format === 'starts_with') return { startsWith: issue.prefix };
  if (format === 'ends_with') return { endsWith: issue.suffix };
  if (format !== 'includes') return own(FORMATS, format) ?? format;
  return { includes: issue.includes, position: definitionOf(issue).position };
}

const outOfBounds: Translation = ({ origin, inclusive = true }) => ({
  type: own(TYPES, String(origin)) ?? origin,
  inclusive,
});

const TRANSLATIONS: Record<string, Translation> = {
  invalid_type: wrongType,
  invalid_value: wrongValue,
  too_small: outOfBounds,
  too_big: outOfBounds,
  invalid_format: (issue) => ({ code: 'invalid_string', validation: validationOf(issue) }),
  not_multiple_of: ({ divisor }) => ({ multipleOf: divisor }),
  invalid_union: ({ options }) => (options ? { code: 'invalid_union_discriminator' } : {}),
};

/** The issue that Zod 3 raises for the same mistake, since the resources are keyed by those. */
export function asZod3(issue: Fields): Fields {
  const code = isString(issue.code) ? issue.code : 'custom';
  return { ...issue, code, ...own(TRANSLATIONS, code)?.(issue) };
}
