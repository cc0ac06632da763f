import type { FindingRule } from '../../model/finding.js';
import type { FormatVariant } from '../../model/issue.js';
import { type Fields, isObject, isString, itemsOf, own } from '../../model/guards.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import {
  formatRule,
  multipleRule,
  patternRule,
  prefixRule,
  substringRule,
  suffixRule,
} from '../shared/checks.js';
import {
  boundRule,
  choiceRule,
  customRule,
  dateTimeVariant,
  jwtVariant,
  timeVariant,
  type ZodIssue,
} from '../shared/zod-family.js';

const TYPES: Record<string, string> = { void: 'undefined', never: 'undefined' };

/** An enum given another type lists its values as text: `'a' | 'b'` or `1 | 2`. */
function enumValues(expected: string): unknown[] | undefined {
  if (!/^['\d-]/.test(expected)) return undefined;
  return expected
    .split(/(?<=['\d]) \| (?=['\d-])/)
    .map((value) => (value.startsWith("'") ? value.slice(1, -1) : Number(value)));
}

function typeRule(issue: ZodIssue): FindingRule {
  const expected = String(issue.expected);
  if (issue.received === 'undefined') return bareRule('required');
  if (expected === 'integer') return bareRule('not_integer');
  const values = enumValues(expected);
  return values ? notOneOf(values) : wrongType([own(TYPES, expected) ?? expected]);
}

const VARIANTS: Record<string, (check: Fields) => FormatVariant> = {
  datetime: dateTimeVariant,
  time: timeVariant,
  jwt: jwtVariant,
};

/** `check` is the definition of the check that failed, where the runner has found it. */
function namedFormatRule(format: string, check: unknown): FindingRule {
  if (!isObject(check)) return format === 'regex' ? patternRule(undefined) : formatRule(format);
  if (format === 'regex') return patternRule(check.regex);
  const version = isString(check.version) ? check.version : '';
  return formatRule(format + version, own(VARIANTS, format)?.(check));
}

function stringRule({ validation, check }: ZodIssue): FindingRule {
  if (!isObject(validation)) return namedFormatRule(String(validation), check);
  const { startsWith, endsWith, includes } = validation;
  if (isString(startsWith)) return prefixRule(startsWith);
  if (isString(endsWith)) return suffixRule(endsWith);
  return isString(includes) ? substringRule(includes) : unmapped('invalid_string');
}

const READERS: Record<string, (issue: ZodIssue) => FindingRule> = {
  invalid_type: typeRule,
  invalid_literal: ({ expected, received }) =>
    received === undefined ? bareRule('required') : choiceRule([expected], received),
  invalid_enum_value: ({ options }) => notOneOf(itemsOf(options)),
  invalid_union_discriminator: ({ options }) => notOneOf(itemsOf(options)),
  invalid_date: () => wrongType(['date']),
  not_finite: () => wrongType(['number']),
  invalid_string: stringRule,
  too_small: boundRule,
  too_big: boundRule,
  not_multiple_of: ({ multipleOf }) => multipleRule(multipleOf),
  custom: customRule,
};

/** The rule of an issue that holds no other issues. */
export function ruleOf(issue: ZodIssue): FindingRule {
  return (
    own(READERS, isString(issue.code) ? issue.code : 'custom')?.(issue) ?? unmapped(issue.code)
  );
}
