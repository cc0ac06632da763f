import type { Written } from '../../model/finding.js';
import { isObject, isString, itemsOf, type Fields } from '../../model/guards.js';

/** An issue of Valibot, with what the runner adds to it from the schema. */
export type ValibotIssue = Fields & {
  readonly type: string;
  readonly message: string;
  /** A union's issues, sorted by the option that raised them. */
  readonly branches?: readonly (readonly ValibotIssue[])[];
  /** Where the message comes from: Valibot, a text in the schema, or a function there. */
  readonly written?: Written;
  readonly knownKeys?: readonly string[];
};

export function isValibotIssue(issue: unknown): issue is ValibotIssue {
  return (
    isObject(issue) &&
    (issue.kind === 'schema' || issue.kind === 'validation' || issue.kind === 'transformation') &&
    isString(issue.type) &&
    isString(issue.message)
  );
}

/** The items of an issue's path. Each has a `key`, the `value` there and its parent, `input`. */
export function stepsOf(issue: ValibotIssue): readonly Fields[] {
  const steps = itemsOf(issue.path);
  return steps.every(isObject) ? steps : steps.filter(isObject);
}

/** A strict object's complaint about a key that it does not name. */
export function isUnknownKey({ type, expected }: ValibotIssue): boolean {
  return type === 'strict_object' && expected === 'never';
}

/** A strict tuple that is too long complains about its first extra item. */
export function isExtraItem({ type, expected }: ValibotIssue): boolean {
  return type === 'strict_tuple' && expected === 'never';
}
