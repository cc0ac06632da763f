import { memoize } from '../../model/collections.js';
import type { FindingRule } from '../../model/finding.js';
import { isDate, isList, isObject, isString, itemsOf, own } from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import type { FormatVariant } from '../../model/issue.js';
import { toJsonValue } from '../../model/json.js';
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
import type { ValibotIssue } from './errors.js';
import { expectedRule } from './expected.js';

type Reader = (issue: ValibotIssue) => FindingRule;

const SIZE_ACTION = /^(?:(min|max|not)_)?(length|size|entries|bytes|words|graphemes|code_points)$/;
const MEASURES: Record<string, Measure> = { entries: 'items', bytes: 'bytes', words: 'words' };

function measureOf(counted: string, input: unknown): Measure {
  if (counted === 'size') return typeNameOf(input) === 'file' ? 'file' : 'items';
  return own(MEASURES, counted) ?? (isObject(input) ? 'items' : 'characters');
}

function forbiddenLengthRule(measure: Measure, length: number): FindingRule {
  const unit = measure === 'file' ? 'bytes' : measure;
  return {
    code: 'forbidden_length',
    params: unit === 'characters' ? { length } : { length, unit },
  };
}

function sizeAction(side: Side | 'not', counted: string): Reader {
  return ({ input, requirement, received }) => {
    const measure = measureOf(counted, input);
    const limit = Number(requirement) || 0;
    if (side === 'not') return forbiddenLengthRule(measure, limit);
    // No code asks for a file of an exact size, so it is called too big or too small.
    const isExactFile = measure === 'file' && side === 'exact';
    return sizeRule(
      measure,
      isExactFile ? (Number(received) > limit ? 'max' : 'min') : side,
      limit,
    );
  };
}

function valueBound(side: 'min' | 'max', inclusive: boolean): Reader {
  return ({ requirement }) => {
    const isIsoText = isString(requirement) && /^(?:\d{4}-\d\d|\d\d:\d\d)/.test(requirement);
    return (isDate(requirement) || isIsoText ? dateRule : numberRule)(side, requirement, inclusive);
  };
}

function contentRule(code: 'missing_item' | 'forbidden_content', content: unknown): FindingRule {
  return { code, params: { values: [toJsonValue(content)] } };
}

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
  includes: ({ input, requirement }) =>
    isList(input) ? contentRule('missing_item', requirement) : substringRule(requirement),
  excludes: ({ requirement }) => contentRule('forbidden_content', requirement),
  mime_type: ({ requirement }) => ({
    code: 'invalid_file_type',
    params: { allowed: itemsOf(requirement).map(String) },
  }),
  // The pattern has the number of hex digits for each algorithm, whose names are lost.
  hash({ requirement }) {
    const bits = String(requirement)
      .match(/(?<=\{)\d+/g)
      ?.map((digits) => Number(digits) * 4);
    return formatRule('hash', bits && { name: `${bits.join('/')}-bit hex` });
  },
  // It takes over a dozen words by default, and two are enough to say what to type.
  parse_boolean: (issue) =>
    /"true".*"false"/.test(String(issue.expected))
      ? notOneOf(['true', 'false'])
      : expectedRule(issue),
  // It converts text, so it must not ask for another type.
  to_bigint: () => bareRule('not_integer'),
  to_date: () => wrongType(['date']),
  to_number: () => wrongType(['number']),
  to_string: () => wrongType(['string']),
};

/** The formats whose portable name is not Valibot's. */
const RENAMED_FORMATS: Record<string, [format: string, variant?: FormatVariant]> = {
  rfc_email: ['email'],
  domain: ['hostname'],
  hexadecimal: ['hex'],
  iso_date: ['date'],
  iso_time: ['time', { precision: -1 }],
  iso_time_second: ['time', { precision: 0 }],
  iso_date_time: ['datetime', { zone: 'none', precision: -1 }],
  iso_date_time_second: ['datetime', { zone: 'none', precision: 0 }],
  iso_timestamp: ['datetime', { zone: 'offset' }],
  iso_week: ['week'],
  jws_compact: ['jwt'],
  mac48: ['mac'],
  mac64: ['mac', { example: '00:00:5e:ef:10:00:00:01' }],
  non_trimmed: ['untrimmed'],
  parse_json: ['json'],
  stringify_json: ['json'],
};
const AUTHORS_CHECK =
  /^(?:(?:partial_|raw_)?check|check_items|(?:every|some)_item|raw_transform|guard)$/;
const FORMAT =
  /^(?:base64|bic|credit_card|cuid2|decimal|digits|email|emoji|hex_color|imei|ip|ipv[46]|isbn|isrc|ksuid|mac|nanoid|octal|slug|trimmed|ulid|url|uuid)$/;

const readerOf = /* @__PURE__ */ memoize((type: string): Reader => {
  const format = own(RENAMED_FORMATS, type);
  if (format) return () => formatRule(...format);
  if (FORMAT.test(type)) return () => formatRule(type);
  // `expected` is the one value that `addIssue` lets an author pass on.
  if (AUTHORS_CHECK.test(type))
    return ({ expected }) => checkRule(isString(expected) && { expected });
  const [, side = 'exact', counted] = SIZE_ACTION.exec(type) ?? [];
  return counted
    ? sizeAction(side as Side | 'not', counted)
    : (own(READERS, type) ?? (() => unmapped(type)));
});

/** Whether an action is one of Valibot's that calls no function of the app's. */
export function isBuiltInAction(type: string): boolean {
  return (
    FORMAT.test(type) ||
    SIZE_ACTION.test(type) ||
    !!(own(READERS, type) ?? own(RENAMED_FORMATS, type))
  );
}

/** The rule of an issue that a validation or a transformation raised. */
export function actionRule(issue: ValibotIssue): FindingRule {
  return readerOf(issue.type)(issue);
}
