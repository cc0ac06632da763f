import type { FindingRule } from '../../model/finding.js';
import { isNumber, isObject, isRecord, itemsOf, own, type Fields } from '../../model/guards.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule } from '../shared/bounds.js';
import {
  checkRule,
  forbiddenRule,
  formatRule,
  multipleRule,
  patternRule,
} from '../shared/checks.js';
import type { Fault } from './errors.js';
import { valuesOf } from './outline.js';

type Reader = (params: Fields, value: unknown, schema: Fields) => FindingRule | undefined;

const BOUND = /^(format)?(exclusive)?(min|max)(imum|Length|Items|Properties)$/i;

const FORMATS: Record<string, string> = {
  'date-time': 'datetime',
  'iso-date-time': 'datetime',
  'iso-time': 'time',
  'idn-email': 'email',
  'idn-hostname': 'hostname',
  uri: 'url',
  iri: 'url',
  byte: 'base64',
};

/** TypeBox writes an enum as a union of literals. With a message of its own, it is an enum still. */
export function authoredEnum({ anyOf, errorMessage }: Fields): unknown[] | undefined {
  const lists = itemsOf(errorMessage && anyOf).map(valuesOf);
  return lists.length && lists.every(({ length }) => length) ? lists.flat() : undefined;
}

function typeRule({ type }: Fields, value: unknown): FindingRule {
  const types = String(type).replace('void', 'undefined').split(',');
  return types.includes('integer') && (value === undefined || Number.isFinite(value))
    ? bareRule('not_integer')
    : wrongType(types.map((name) => (name === 'integer' ? 'number' : name)));
}

function notRule(_params: Fields, _value: unknown, { not }: Fields): FindingRule {
  if (isObject(not) && !Object.keys(not).length) return wrongType([]);
  const forbidden = valuesOf(not);
  return forbidden.length ? forbiddenRule(forbidden) : bareRule('forbidden_value');
}

function tagRule({ tag, error }: Fields, value: unknown, { oneOf }: Fields): FindingRule {
  if (value === undefined) return required();
  const tags = itemsOf(oneOf).map((branch) =>
    valuesOf(isObject(branch) && isObject(branch.properties) && branch.properties[String(tag)]),
  );
  if (tags.length && tags.every((values) => values.length)) return notOneOf(tags.flat());
  return error === 'tag' ? wrongType(['string']) : unmapped('discriminator');
}

const required = (): FindingRule => bareRule('required');
const dependency: Reader = (params) => ('missingProperty' in params ? required() : undefined);
const unknownKey: Reader = () => bareRule('unknown_key');
const extraItems: Reader = ({ limit }) => sizeRule('items', 'max', Number(limit));

const READERS: Record<string, Reader> = {
  type: typeRule,
  not: notRule,
  discriminator: tagRule,
  required,
  dependencies: dependency,
  dependentRequired: dependency,
  additionalProperties: unknownKey,
  unevaluatedProperties: unknownKey,
  items: extraItems,
  additionalItems: extraItems,
  unevaluatedItems: extraItems,
  const: (params) =>
    'allowedValue' in params ? notOneOf([params.allowedValue]) : unmapped('const'),
  enum: ({ allowedValues }) => notOneOf(itemsOf(allowedValues)),
  multipleOf: ({ multipleOf }) => multipleRule(multipleOf),
  pattern: ({ pattern }) => patternRule(pattern),
  format: ({ format }) =>
    formatRule(own(FORMATS, String(format)) ?? String(format).replaceAll('-', '_')),
  uniqueItems: () => bareRule('not_unique'),
  'false schema': () => wrongType([]),
  '~refine': () => checkRule(),
};

function boundRule(keyword: string, limit: unknown, schema: Fields): FindingRule | undefined {
  const [, isDate, exclusive, end, measure] = BOUND.exec(keyword) ?? [];
  const side = end?.toLowerCase() === 'max' ? 'max' : 'min';
  if (!end || limit === undefined) return undefined;
  if (isDate) return dateRule(side, limit, !exclusive);
  if (measure === 'imum') return numberRule(side, limit, !exclusive);
  const isExact =
    schema[`min${String(measure)}`] === limit && schema[`max${String(measure)}`] === limit;
  return isNumber(limit)
    ? sizeRule(measure === 'Length' ? 'characters' : 'items', isExact ? 'exact' : side, limit)
    : undefined;
}

/** The rule of a fault that is no union. `value` is undefined where it is not known. */
export function keywordRule(
  { keyword, params, schema }: Pick<Fault, 'keyword' | 'params' | 'schema'>,
  value: unknown,
): FindingRule {
  const fields = isRecord(schema) ? schema : {};
  return (
    own(READERS, keyword)?.(params, value, fields) ??
    boundRule(keyword, params.limit, fields) ??
    unmapped(keyword)
  );
}
