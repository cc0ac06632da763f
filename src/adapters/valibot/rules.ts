import { memoize } from '../../model/collections.js';
import type { FindingRule } from '../../model/finding.js';
import { isDate, isList, isObject, isString, itemsOf, own } from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule, type Measure, type Side } from '../shared/bounds.js';
import {
  checkRule,
  forbiddenRule,
  formatRule,
  multipleRule,
  patternRule,
  prefixRule,
  substringRule,
  suffixRule,
} from '../shared/checks.js';
import { expectedValues } from './expected.js';
import type { ValibotIssue } from './errors.js';

type Reader = (issue: ValibotIssue) => FindingRule;

const SIZE_ACTION = /^(?:(min|max)_)?(length|size|entries|bytes|words|graphemes|code_points)$/;
const MEASURES: Record<string, Measure> = { entries: 'items', bytes: 'bytes', words: 'words' };

function measureOf(counted: string, input: unknown): Measure {
  if (counted === 'size') return typeNameOf(input) === 'file' ? 'file' : 'items';
  return own(MEASURES, counted) ?? (isObject(input) ? 'items' : 'characters');
}

function sizeAction(side: Side, counted: string): Reader {
  return ({ input, requirement, received }) => {
    const measure = measureOf(counted, input);
    const limit = Number(requirement) || 0;
    // There is no code for a file's exact size, but the file is on one side of it.
    const isExactFile = measure === 'file' && side === 'exact';
    return sizeRule(
      measure,
      isExactFile ? (Number(received) > limit ? 'max' : 'min') : side,
      limit,
    );
  };
}

function valueBound(side: 'min' | 'max', inclusive: boolean): Reader {
  return ({ type, requirement }) => {
    const isIsoText = isString(requirement) && /^(?:\d{4}-\d\d|\d\d:\d\d)/.test(requirement);
    if (isDate(requirement) || isIsoText) return dateRule(side, requirement, inclusive);
    const isNumeric = typeof requirement === 'number' || typeof requirement === 'bigint';
    return isNumeric ? numberRule(side, requirement, inclusive) : unmapped(type);
  };
}

const custom: Reader = () => checkRule();

const READERS: Record<string, Reader> = {
  min_value: /* @__PURE__ */ valueBound('min', true),
  max_value: /* @__PURE__ */ valueBound('max', true),
  gt_value: /* @__PURE__ */ valueBound('min', false),
  lt_value: /* @__PURE__ */ valueBound('max', false),
  value: ({ requirement }) => notOneOf([requirement]),
  values: ({ requirement }) => notOneOf(itemsOf(requirement)),
  not_value: ({ requirement }) => forbiddenRule([requirement]),
  not_values: ({ requirement }) => forbiddenRule(itemsOf(requirement)),
  non_empty: ({ input }) => sizeRule(measureOf('length', input), 'min', 1),
  empty: ({ input }) => sizeRule(measureOf('length', input), 'max', 0),
  integer: () => bareRule('not_integer'),
  safe_integer({ input }) {
    if (!Number.isInteger(input)) return bareRule('not_integer');
    const limit = Number.MAX_SAFE_INTEGER;
    return Number(input) > 0 ? numberRule('max', limit, true) : numberRule('min', -limit, true);
  },
  finite: () => wrongType(['number']),
  multiple_of: ({ requirement }) => multipleRule(requirement),
  regex: ({ requirement }) => patternRule(requirement),
  starts_with: ({ requirement }) => prefixRule(requirement),
  ends_with: ({ requirement }) => suffixRule(requirement),
  includes: ({ type, input, requirement }) =>
    isList(input) ? unmapped(type) : substringRule(requirement),
  mime_type: ({ requirement }) => ({
    code: 'invalid_file_type',
    params: { allowed: itemsOf(requirement).map(String) },
  }),
  parse_boolean: ({ expected }) => notOneOf(expectedValues(expected)),
  to_bigint: () => wrongType(['bigint']),
  to_date: () => wrongType(['date']),
  to_number: () => wrongType(['number']),
  to_string: () => wrongType(['string']),
  check: custom,
  check_items: custom,
  every_item: custom,
  some_item: custom,
  partial_check: custom,
  raw_check: custom,
  raw_transform: custom,
  guard: custom,
};

const RENAMED_FORMATS: Record<string, string> = {
  rfc_email: 'email',
  domain: 'hostname',
  hexadecimal: 'hex',
  iso_date: 'date',
  iso_time: 'time',
  iso_time_second: 'time',
  iso_date_time: 'datetime',
  iso_date_time_second: 'datetime',
  iso_timestamp: 'datetime',
  iso_week: 'week',
  jws_compact: 'jwt',
  mac48: 'mac',
  mac64: 'mac',
  parse_json: 'json',
};
const FORMAT =
  /^(?:base64|bic|credit_card|cuid2|decimal|digits|email|emoji|hash|hex_color|imei|ip|ipv[46]|isbn|isrc|ksuid|mac|nanoid|octal|slug|trimmed|ulid|url|uuid)$/;

const readerOf = /* @__PURE__ */ memoize((type: string): Reader => {
  const format = FORMAT.test(type) ? type : own(RENAMED_FORMATS, type);
  if (format) return () => formatRule(format);
  const [, side = 'exact', counted] = SIZE_ACTION.exec(type) ?? [];
  return counted
    ? sizeAction(side as Side, counted)
    : (own(READERS, type) ?? (() => unmapped(type)));
});

/** The rule of an issue that a validation or a transformation raised. */
export function actionRule(issue: ValibotIssue): FindingRule {
  return readerOf(issue.type)(issue);
}
