import type { FindingDetails } from '../../model/finding.js';
import { isList, isObject, isString, type Fields } from '../../model/guards.js';
import { hasMethod } from '../shared/runner.js';

export type ArkIssue = Fields & {
  readonly code: string;
  readonly path: readonly unknown[];
  readonly expected: string;
  readonly message: string;
  /** What the schema's author configured, and the name of a built-in keyword. */
  readonly meta?: Fields;
  readonly valueMeta?: Fields;
};

export function isArkIssue(issue: unknown): issue is ArkIssue {
  return (
    isObject(issue) &&
    'actual' in issue &&
    isList(issue.path) &&
    [issue.code, issue.expected, issue.message].every(isString)
  );
}

/** An output is data, which may have any key; only ArkType's own errors have methods. */
export function isErrors(result: unknown): boolean {
  return hasMethod(result, 'throw') && result[' arkKind'] === 'errors';
}

/**
 * A default message is a frame around `expected`. Where an author wrote only that part, as in
 * `ctx.mustBe('even')`, it gets a frame that leaves out the value.
 */
export function textOf(issue: ArkIssue, isCheck: boolean): Omit<FindingDetails, 'path'> {
  const { code, message, expected, meta, valueMeta } = issue;
  const frame = /^(?:union|intersection)$/.test(code) ? expected : `must be ${expected}`;
  if ((meta?.message ?? meta?.problem ?? valueMeta?.message) || !message.includes(frame)) {
    // It may wrap ArkType's own words, or be those of another validator's nested schema.
    return { message, authored: true, quotesInput: /\(was |received /i.test(message) };
  }
  const hasOwnWords = isCheck ? !expected.startsWith('valid according to ') : meta?.expected;
  return hasOwnWords && frame !== expected
    ? { message: `Must be ${expected}`, authored: true }
    : { message, quotesInput: true };
}
