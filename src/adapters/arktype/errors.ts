import { isList, isObject, isString, type Fields } from '../../model/guards.js';
import { hasMethod } from '../shared/runner.js';

export type ArkIssue = Fields & {
  readonly code: string;
  readonly path: readonly unknown[];
  readonly expected: string;
  readonly message: string;
  /** What the schema's author configured, and the name of a built-in keyword. */
  readonly meta?: Fields;
  /** For a missing key, the `meta` of the type that it should hold. */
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

/** Valid data may have ArkType's marker too, so this also asks for one of its methods. */
export function isErrors(result: unknown): boolean {
  return hasMethod(result, 'throw') && result[' arkKind'] === 'errors';
}
