import type { FindingRule } from '../../model/finding.js';
import {
  isDate,
  isNumber,
  isObject,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule } from '../shared/bounds.js';
import {
  checkRule,
  forbiddenRule,
  formatRule,
  multipleRule,
  patternRule,
} from '../shared/checks.js';

type Reader = (context: Fields, path: Path) => FindingRule | undefined;

/** A reference or an expression, which stands for a value from elsewhere. */
export function isReference(value: unknown): value is Fields {
  return isObject(value) && ('display' in value || 'rendered' in value);
}

/** The field that the one reference among some values points at. */
function otherField(values: readonly unknown[], path: Path) {
  const [ref, second] = values.filter(isReference);
  if (ref?.type !== 'value' || second || ref.in || ref.adjust || ref.map) return undefined;
  const base = isNumber(ref.ancestor) ? path.slice(0, Math.max(0, path.length - ref.ancestor)) : [];
  return { other: [...base, ...itemsOf(ref.path).map(toSegment)] };
}

const literalsOf = (values: unknown) => itemsOf(values).filter((each) => !isReference(each));

function boundRule(
  kind: string,
  name: string,
  { limit, encoding }: Fields,
): FindingRule | undefined {
  if (
    !/^(?:min|max|length|orderedLength|greater|less)$/.test(name) ||
    !(isNumber(limit) || isDate(limit) || isString(limit))
  )
    return undefined;
  const side = /^(?:min|greater)$/.test(name) ? 'min' : 'max';
  const inclusive = name.startsWith('m');
  if (kind === 'number') return numberRule(side, limit, inclusive);
  if (kind === 'date') return dateRule(side, limit === 'now' ? Date.now() : limit, inclusive);
  const measure =
    kind === 'binary' || encoding ? 'bytes' : kind === 'string' ? 'characters' : 'items';
  return sizeRule(measure, name === 'length' ? 'exact' : side, Number(limit));
}

const required: Reader = () => bareRule('required');
const noMatch: Reader = () => ({ code: 'no_match', params: { branches: [] } });
const forbidden: Reader = () => bareRule('forbidden_value');
const notInteger: Reader = () => bareRule('not_integer');
const pattern: Reader = ({ regex }) => patternRule(regex);
const failed: Reader = () => checkRule();
// Joi itself sets these three, over any that the author gave.
const custom: Reader = ({ label: _label, key: _key, value: _value, ...params }) =>
  checkRule(params);
const outside = (value: unknown, min: number, max: number) =>
  Number(value) < min ? numberRule('min', min, true) : numberRule('max', max, true);

const READERS: Record<string, Reader> = {
  custom,
  external: custom,
  'any.custom': failed,
  'any.required': required,
  'any.unknown': () => wrongType(['undefined']),
  'any.only'({ valids }, path) {
    const literals = literalsOf(valids);
    const params =
      literals.every((each) => (each ?? '') === '') && otherField(itemsOf(valids), path);
    if (params) return { code: 'must_match', params };
    return literals.length ? notOneOf(literals) : undefined;
  },
  'any.invalid'({ invalids, value }, path) {
    const literals = literalsOf(invalids);
    const params = !literals.includes(value) && otherField(itemsOf(invalids), path);
    if (params) return { code: 'must_differ', params };
    const isNamed =
      literals.length && (literals.includes(value) || !itemsOf(invalids).some(isReference));
    return isNamed ? forbiddenRule(literals) : bareRule('forbidden_value');
  },
  'alternatives.one': noMatch,
  'array.includes': noMatch,
  'array.excludes': forbidden,
  'array.sparse': required,
  'array.unique': () => bareRule('not_unique'),
  'date.format': () => wrongType(['date']),
  'number.infinity': () => wrongType(['number']),
  'number.integer': notInteger,
  'number.positive': () => numberRule('min', 0, false),
  'number.negative': () => numberRule('max', 0, false),
  'number.multiple': ({ multiple }) => (isNumber(multiple) ? multipleRule(multiple) : undefined),
  'number.port': (context, path) =>
    Number.isInteger(context.value) ? outside(context.value, 0, 65535) : notInteger(context, path),
  'number.unsafe': ({ value }) =>
    Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER
      ? outside(value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
      : undefined,
  'object.assert': failed,
  'object.instance': ({ type }) => wrongType([String(type).toLowerCase()]),
  'object.unknown': () => bareRule('unknown_key'),
  'string.empty': () => sizeRule('characters', 'min', 1),
  'string.ipVersion'({ version }) {
    const [only, other] = itemsOf(version);
    return formatRule(isString(only) && !other ? only : 'ip');
  },
  'string.pattern.base': pattern,
  'string.pattern.name': pattern,
  // The pattern is one that must not match, which `params.pattern` would misstate.
  'string.pattern.invert.base': () => patternRule(undefined),
  'string.pattern.invert.name': () => patternRule(undefined),
};

const FORMAT = /^(?:base64|email|hex|hostname|ip|(?:low|upp)ercase|token)$/;
const RENAMED_FORMATS: Record<string, string> = {
  alphanum: 'alphanumeric',
  creditCard: 'credit_card',
  dataUri: 'data_uri',
  domain: 'hostname',
  guid: 'uuid',
  hexAlign: 'hex',
  isoDate: 'datetime',
  isoDuration: 'duration',
  normalize: 'normalize',
  trim: 'trimmed',
  uri: 'url',
  uriCustomScheme: 'url',
  uriRelativeOnly: 'relative_url',
};

/** The rule of a detail that holds no others, and is about one field. */
export function ruleOf(type: string, context: Fields, path: Path): FindingRule {
  const [kind = '', name = ''] = type.split('.');
  const format = kind === 'string' && (FORMAT.test(name) ? name : own(RENAMED_FORMATS, name));
  if (format) return formatRule(format);
  if (type === `${kind}.base`) return wrongType([isString(context.type) ? context.type : kind]);
  return own(READERS, type)?.(context, path) ?? boundRule(kind, name, context) ?? unmapped(type);
}
