import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isList, isNumber, isString, own, tagOf } from '../../model/guards.js';
import type { Fields } from '../../model/guards.js';
import type { TypeName } from '../../model/issue.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule } from '../shared/bounds.js';
import { checkRule, forbiddenRule, formatRule, patternRule } from '../shared/checks.js';
import type { PathError } from './errors.js';

/** `properties` are those of the validator that failed. */
type Reader = (properties: Fields, value: unknown) => FindingRule;

/** Numbers and dates share the kinds `min` and `max`. A date's limit may be text, or `Date.now`. */
function bound(side: 'min' | 'max'): Reader {
  return ({ [side]: limit }, value) => {
    if (typeof limit === 'function' || limit === 'Date.now()')
      return dateRule(side, Date.now(), true);
    const isNumeric = value === undefined ? tagOf(limit) !== 'Date' : isNumber(value);
    if (isNumeric && !Number.isNaN(Number(limit))) return numberRule(side, Number(limit), true);
    if (limit === undefined) return unmapped(side);
    return dateRule(side, isString(limit) ? Date.parse(limit) : limit, true);
  };
}

const VALIDATORS: Record<string, Reader> = {
  required: () => bareRule('required'),
  allowNull: () => forbiddenRule([null]),
  min: /* @__PURE__ */ bound('min'),
  max: /* @__PURE__ */ bound('max'),
  minlength: ({ minlength }) => sizeRule('characters', 'min', Number(minlength)),
  maxlength: ({ maxlength }) => sizeRule('characters', 'max', Number(maxlength)),
  regexp: ({ regexp }) => patternRule(regexp),
  enum: ({ enumValues }) => (isList(enumValues) ? notOneOf(enumValues) : unmapped('enum')),
  'user defined': ({ validator }) =>
    tagOf(validator) === 'RegExp' ? patternRule(validator) : checkRule(),
};

/** By the type of a cast in lower case, since Mongoose writes some both ways. */
const TYPES: Record<string, TypeName> = {
  string: 'string',
  number: 'number',
  double: 'number',
  decimal128: 'number',
  int32: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  buffer: 'binary',
  array: 'array',
  documentarray: 'array',
  object: 'object',
  embedded: 'object',
  map: 'object',
};

function int32Rule(number: number): FindingRule {
  if (!Number.isInteger(number)) return bareRule('not_integer');
  return number < 0 ? numberRule('min', -(2 ** 31), true) : numberRule('max', 2 ** 31 - 1, true);
}

function castRule(kind: string, value: unknown): FindingRule {
  // The items of a list are cast to "[Number]".
  const name = kind.replace(/[[\]]/g, '').toLowerCase();
  if (name === 'objectid') return formatRule('mongo_id', { name: 'MongoDB ObjectId' });
  if (name === 'uuid') return formatRule('uuid');
  const number = isNumber(value) || isString(value) ? Number(value) : NaN;
  if (name === 'int32' && !Number.isNaN(number)) return int32Rule(number);
  const type = own(TYPES, name);
  return type ? wrongType([type]) : unmapped(kind);
}

export function ruleOf({
  name,
  kind,
  value,
  properties,
  isImmutableError,
}: PathError): FindingRule {
  if (name === 'CastError') return castRule(String(kind), value);
  if (name === 'StrictModeError' || kind === 'strict')
    return isImmutableError ? unmapped('immutable') : bareRule('unknown_key');
  if (name === 'ObjectExpectedError' || name === 'ObjectParameterError' || kind === 'object')
    return wrongType(['object']);
  const read = own(VALIDATORS, String(kind));
  // `invalidate` can name a built-in kind, and then gives none of its limits.
  const hasLimit = !/^m(?:in|ax)length$/.test(String(kind)) || String(kind) in fieldsOf(properties);
  return read && hasLimit ? read(fieldsOf(properties), value) : checkRule(undefined, kind);
}
