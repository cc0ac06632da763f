import { findingOf, isAuthored, type Finding, type FindingRule } from '../model/finding.js';
import { isNumber, isObject, isString } from '../model/guards.js';
import { isBlank, locate, typeNameOf, type Located } from '../model/input.js';
import type { TypeName } from '../model/issue.js';
import { bareRule } from '../model/rules.js';
import { saysNothing } from './unions/alternatives.js';

/** The codes that a validator gives to a missing value when it has no code for that. */
function couldBeMissing(finding: Finding): boolean {
  const { code, params } = finding;
  if (code === 'no_match') return !params.branches.length;
  return /^invalid_(?:type|value|file_type)$/.test(code) || saysNothing(finding);
}

/** Coercion makes 0 of `null`, or the first day of 1970, and a bound then refuses that. */
const COERCED_FROM_NULL: Partial<Record<Finding['code'], TypeName>> = {
  too_small: 'number',
  too_big: 'number',
  too_early: 'date',
  too_late: 'date',
};

/** What is wrong with `null`, where the validator's own rule does not say it. */
function ruleForNull(finding: Finding): FindingRule | undefined {
  if (finding.code === 'check_failed' && saysNothing(finding))
    return { code: 'forbidden_value', params: { forbidden: [null] } };
  const type = !isAuthored(finding) && COERCED_FROM_NULL[finding.code];
  return type
    ? { code: 'invalid_type', params: { expected: [type], received: 'null' } }
    : undefined;
}

const wantsTrue = ([only, ...others]: readonly unknown[]) => only === true && !others.length;
const isTyped = (value: unknown) => isNumber(value) || (isString(value) && !isBlank(value));

/** The finding's rule, or a truer one where the value in the input shows that. */
function ruleFor(finding: Finding, { reached, value: held }: Located): FindingRule {
  // Coercion makes NaN or an invalid date of a missing value, and a type error of that.
  const sawNothing = finding.value === undefined || finding.code === 'invalid_type';
  if (reached && held === undefined && sawNothing && !finding.present && couldBeMissing(finding)) {
    return bareRule('required');
  }
  const value = held === undefined ? finding.value : held;
  if (finding.code === 'invalid_type' && value !== undefined) {
    return {
      code: finding.code,
      params: { expected: finding.params.expected, received: typeNameOf(value) },
    };
  }
  const forNull = held === null && ruleForNull(finding);
  if (forNull) return forNull;
  // Whoever typed "true" has no box to check.
  if (finding.code === 'invalid_value' && wantsTrue(finding.params.allowed) && isTyped(held))
    return { code: finding.code, params: { ...finding.params, received: typeNameOf(held) } };
  // A check for a safe integer refuses a whole number only for its size.
  if (
    finding.code === 'not_integer' &&
    isNumber(value) &&
    Number.isInteger(value) &&
    !Number.isSafeInteger(value)
  ) {
    const max = Number.MAX_SAFE_INTEGER;
    return value > 0
      ? { code: 'too_big', params: { max, inclusive: true } }
      : { code: 'too_small', params: { min: -max, inclusive: true } };
  }
  // Where no file is, the media types are the choices of an enum.
  const isEnum = finding.code === 'invalid_file_type' && reached && !isObject(held);
  return isEnum ? { code: 'invalid_value', params: finding.params } : finding;
}

const madeNaN = ({ params, value }: Finding & { code: 'invalid_type' }) =>
  params.received === 'nan' || Number.isNaN(value);

/** Adds what only the input can tell: missing or wrong, index or key, and the type received. */
export function refine(finding: Finding, input: unknown): Finding {
  const located = locate(input, finding.path);
  const refined = findingOf(finding.target ? finding : ruleFor(finding, located), finding);
  refined.path = located.path;
  if (finding.code === 'invalid_type' && madeNaN(finding)) refined.converts = true;
  // The validator's own value is the one that it checked, after any transform.
  if (refined.value === undefined || refined.code === 'required') refined.value = located.value;
  return refined;
}
