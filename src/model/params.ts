import { isList, isNumber, isRecord, isString, own, type Fields } from './guards.js';
import type { IssueCode } from './issue.js';

type Needs = readonly [param?: string, accepts?: (value: unknown) => boolean];

const isBound = (value: unknown) => isNumber(value) || isString(value);

/** Every code, with the param that it cannot do without. */
const NEEDS: Record<IssueCode, Needs> = {
  required: [],
  invalid_type: ['expected', isList],
  not_integer: [],
  too_short: ['min', isNumber],
  too_long: ['max', isNumber],
  wrong_length: ['length', isNumber],
  too_few: ['min', isNumber],
  too_many: ['max', isNumber],
  wrong_count: ['count', isNumber],
  too_small: ['min', isBound],
  too_big: ['max', isBound],
  too_early: ['min', isString],
  too_late: ['max', isString],
  file_too_small: ['min', isNumber],
  file_too_big: ['max', isNumber],
  invalid_file_type: ['allowed', isList],
  not_multiple: ['divisor', isBound],
  invalid_format: ['format', isString],
  pattern_mismatch: [],
  missing_prefix: ['prefix', isString],
  missing_suffix: ['suffix', isString],
  missing_substring: ['substring', isString],
  invalid_value: ['allowed', isList],
  forbidden_value: [],
  unknown_key: [],
  not_unique: [],
  must_match: ['other', isList],
  must_differ: ['other', isList],
  must_be_greater: ['other', isList],
  must_be_less: ['other', isList],
  conflicts_with: ['other', isList],
  missing_item: [],
  forbidden_content: [],
  forbidden_length: ['length', isNumber],
  not_sorted: ['order', isString],
  no_match: ['branches', isList],
  check_failed: [],
  invalid: [],
};

/**
 * Every issue code.
 *
 * @example
 * const counts = new Map(issueCodes.map((code) => [code, 0]));
 */
export const issueCodes = /* @__PURE__ */ Object.keys(NEEDS) as readonly IssueCode[];

export function isIssueCode(code: unknown): code is IssueCode {
  return isString(code) && !!own(NEEDS, code);
}

/** The param that a code needs and these params lack, or hold in the wrong type. */
export function lackingParam(code: IssueCode, params: Fields): string | undefined {
  const [param = '', accepts] = NEEDS[code];
  return accepts?.(params[param]) === false ? param : undefined;
}

/** Has the members that every portable issue has, whatever its code. */
export function hasIssueShape(
  value: unknown,
): value is Fields & { params: Fields; path: readonly unknown[] } {
  return isRecord(value) && isRecord(value.params) && isList(value.path) && isString(value.code);
}
