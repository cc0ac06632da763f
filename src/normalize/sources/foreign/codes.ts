// Some servers name the rule that failed. With our code for it, the message can be translated.

import { fieldsOf, isNumber, isString, own, type Fields } from '../../../model/guards.js';
import type { IssueCode, Rule } from '../../../model/issue.js';
import { lackingParam } from '../../../model/params.js';

/** Our code, and its params from the one value that the server gives with the rule. */
type Reader = readonly [code: IssueCode, params?: (limit: unknown) => Fields];

const limit = (code: IssueCode, name: string, more?: Fields): Reader => [
  code,
  (value) => ({ [name]: value, ...more }),
];
const bound = (side: 'min' | 'max', inclusive: boolean) =>
  limit(side === 'min' ? 'too_small' : 'too_big', side, { inclusive });
const type = (name: string): Reader => ['invalid_type', () => ({ expected: [name] })];
const format = (name: string): Reader => ['invalid_format', () => ({ format: name })];

/** Python's way to list values: `'free', 'pro' or 3`. */
function valuesIn(list: unknown): unknown[] | undefined {
  const values = String(list)
    .split(/, | or /)
    .map((each) => /^'([^'\\]*)'$/.exec(each)?.[1] ?? Number(each));
  return values.includes(NaN) ? undefined : values;
}

/** By pydantic's `type` without `_type` or `_parsing`, or by the `error` of Rails or `code` of GitHub. */
function readerOf(name: string): Reader | undefined {
  const choice: Reader = ['invalid_value', (list) => ({ allowed: valuesIn(list) })];
  return own<Reader>(
    {
      missing: ['required'],
      missing_field: ['required'],
      blank: ['required'],
      extra_forbidden: ['unknown_key'],
      greater_than: bound('min', false),
      greater_than_equal: bound('min', true),
      greater_than_or_equal_to: bound('min', true),
      less_than: bound('max', false),
      less_than_equal: bound('max', true),
      less_than_or_equal_to: bound('max', true),
      multiple_of: limit('not_multiple', 'divisor'),
      decimal_max_places: [
        'not_multiple',
        (places) => ({ divisor: Number(`1e-${String(places)}`) }),
      ],
      string_too_short: limit('too_short', 'min'),
      string_too_long: limit('too_long', 'max'),
      url_too_long: limit('too_long', 'max'),
      bytes_too_short: limit('too_short', 'min', { unit: 'bytes' }),
      bytes_too_long: limit('too_long', 'max', { unit: 'bytes' }),
      too_short: limit('too_few', 'min'),
      too_long: limit('too_many', 'max'),
      wrong_length: limit('wrong_length', 'length'),
      string_pattern_mismatch: limit('pattern_mismatch', 'pattern'),
      enum: choice,
      literal_error: choice,
      int: ['not_integer'],
      int_from_float: ['not_integer'],
      not_an_integer: ['not_integer'],
      not_a_number: type('number'),
      finite_number: type('number'),
      float: type('number'),
      decimal: type('number'),
      string: type('string'),
      bool: type('boolean'),
      list: type('array'),
      tuple: type('array'),
      set: type('array'),
      dict: type('object'),
      model: type('object'),
      model_attributes: type('object'),
      date: format('date'),
      date_from_datetime: format('date'),
      datetime: format('datetime'),
      datetime_from_date: format('datetime'),
      time: format('time'),
      time_delta: format('duration'),
      email: format('email'),
      url: format('url'),
      uuid: format('uuid'),
      url_scheme: ['invalid_format', (list) => ({ format: 'url', protocols: valuesIn(list) })],
      uuid_version: ['invalid_format', (version) => ({ format: 'uuid', versions: [version] })],
      json_invalid: format('json'),
    },
    name,
  );
}

function ruleOf(name: string, value: unknown): Rule | undefined {
  const [code, read] = readerOf(name) ?? [];
  const params = read?.(value) ?? {};
  return code && !lackingParam(code, params) ? ({ code, params } as Rule) : undefined;
}

/** The members of pydantic's `ctx` that come from the model. Others quote the input. */
const FROM_MODEL = /^(?:[gl][te]|m[ia][nx]_length|multiple_of|pattern|decimal_places|expected\w*)$/;

/** The rule of an entry that pydantic wrote. An app's own `ValueError` has none, and keeps its text. */
export function pydanticRule({ type: name, loc, msg, ctx }: Fields): Rule | undefined {
  if (!isString(name) || !loc || !isString(msg)) return undefined;
  if (msg.startsWith('value is not a valid email address')) return ruleOf('email', msg);
  const [, value] = Object.entries(fieldsOf(ctx)).find(([key]) => FROM_MODEL.test(key)) ?? [];
  const rule = ruleOf(name.replace(/_(?:type|parsing)$/, ''), value);
  // A bound that is a date comes as text.
  if (!rule || !('inclusive' in rule.params) || !/^\d{4}-/.test(String(value))) return rule;
  return { ...rule, code: rule.code === 'too_small' ? 'too_early' : 'too_late' } as Rule;
}

/** The rule of an entry that has a code and no text. In Rails, `too_short` is about characters. */
export function ruleOfCode(name: string, { count }: Fields): Rule {
  const rule = ruleOf(
    name.replace(/^too_(?:short|long)$/, 'string_$&'),
    isNumber(count) ? count : undefined,
  );
  return rule ?? { code: 'invalid', params: { vendorCode: name } };
}

/** Enough English for a client with no catalog, where the server sent no text. */
const PLAIN_ENGLISH: Partial<Record<IssueCode, string>> = {
  required: 'Must be provided',
  too_short: 'Must be at least # characters',
  too_long: 'Must be at most # characters',
  wrong_length: 'Must be exactly # characters',
  not_integer: 'Must be a whole number',
  invalid_type: 'Must be a number',
};

export function plainText({ code, params }: Rule, { count }: Fields): string {
  const { inclusive, vendorCode }: Fields = params;
  if (inclusive !== undefined) {
    const words = code === 'too_small' ? ['more than', 'at least'] : ['less than', 'at most'];
    return `Must be ${words[Number(inclusive)] ?? ''} ${String(count)}`;
  }
  if (vendorCode === 'taken' || vendorCode === 'already_exists') return 'Is already taken';
  return PLAIN_ENGLISH[code]?.replace('#', String(count)) ?? 'Is not an accepted value';
}
