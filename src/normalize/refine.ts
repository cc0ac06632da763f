import { findingOf, type Finding, type FindingRule } from '../model/finding.js';
import { isNumber, isObject } from '../model/guards.js';
import { locate, typeNameOf, type Located } from '../model/input.js';
import { bareRule } from '../model/rules.js';

/** The codes that a validator gives to a missing value when it has no code for that. */
function couldBeMissing({ code, params }: FindingRule): boolean {
  if (code === 'no_match') return !params.branches.length;
  return code === 'invalid_type' || code === 'invalid_value' || code === 'invalid_file_type';
}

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

/** Adds what only the input can tell: missing or wrong, index or key, and the type received. */
export function refine(finding: Finding, input: unknown): Finding {
  const located = locate(input, finding.path);
  const refined = findingOf(finding.target ? finding : ruleFor(finding, located), finding);
  refined.path = located.path;
  // The validator's own value is the one that it checked, after any transform.
  if (refined.value === undefined || refined.code === 'required') refined.value = located.value;
  return refined;
}
