import { isObject, isString, itemsOf, type Fields } from '../../model/guards.js';

export type ValibotIssue = Fields & {
  readonly type: string;
  readonly message: string;
  /** A union's issues by option, where the runner has found that out. */
  readonly branches?: readonly (readonly ValibotIssue[])[];
};

export function isValibotIssue(issue: unknown): issue is ValibotIssue {
  return (
    isObject(issue) &&
    (issue.kind === 'schema' || issue.kind === 'validation' || issue.kind === 'transformation') &&
    isString(issue.type) &&
    isString(issue.message)
  );
}

export function stepsOf(issue: ValibotIssue): readonly Fields[] {
  const steps = itemsOf(issue.path);
  return steps.every(isObject) ? steps : steps.filter(isObject);
}

/** A default message is a short label and a tail that `expected` and `received` rebuild. */
export function isDefaultMessage({ message, expected, received, lang }: ValibotIssue): boolean {
  if (!isString(received)) return false;
  const tail =
    isString(expected) && expected ? `: Expected ${expected} but received ` : ': Received ';
  if (message.startsWith('Invalid ') && message.endsWith(tail + received)) return true;
  // Valibot's own translations quote the input as its English does.
  return isString(lang) && received.length > 2 && message.includes(received);
}
