import type { FindingDetails } from '../../model/finding.js';
import { isList, isNumber, isObject, isRecord, isString, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Path, PathSegment } from '../../model/path.js';

export type YupError = Fields & {
  readonly inner: readonly unknown[];
  readonly errors: readonly unknown[];
  readonly params?: Fields;
};

export function isYupError(error: unknown): error is YupError {
  return (
    isObject(error) && error.name === 'ValidationError' && [error.inner, error.errors].every(isList)
  );
}

/** Yup writes `a[0].b`, and `a["b.c"]` for a key with a dot. It escapes nothing. */
export function pathOf(text: unknown): Path {
  const steps = isString(text)
    ? text.matchAll(/\[(\d+)\]|\["([^"]*)"\]|(?:[^.[]|\[(?!\d+\]|"))+/g)
    : [];
  return Array.from(steps, ([bare, index, quoted]) => (index ? Number(index) : (quoted ?? bare)));
}

/** A key such as `tags[0]` reads as an index. The value that was validated tells which it is. */
export function pathIn(root: unknown, text: unknown): Path {
  const path: PathSegment[] = [];
  let parent: unknown;
  let value = root;
  for (const step of pathOf(text)) {
    const key = isNumber(step) && !isList(value) && `${String(path.at(-1))}[${step}]`;
    if (key && isRecord(parent) && Object.hasOwn(parent, key)) {
      path[path.length - 1] = key;
      value = parent[key];
    } else {
      path.push(step);
      parent = value;
      value = locate(parent, [step]).value;
    }
  }
  return path;
}

/** The default messages that print the value. They tell the type that was wanted. */
export const TYPE_MESSAGE =
  / (?:must be a `(\w+)` type, but the final|must match the configured type\. The|tuple value has too \w+ items, expected) /;

const DEFAULT_MESSAGE =
  /^(?:is (?:invalid|a required field)|cannot be null|must (?:not )?be one of the following values: .*|must match the following: ".*"|must be (?:defined|an integer|an? (?:(?:posi|nega)tive number|(?:trimmed|lowercase|upper case) string|valid (?:email|URL|UUID|ISO date-time(?: with .*)?))|(?:exactly|at least|at most) \d+ characters|(?:greater|less) than (?:or equal to )?\S+)|(?:field )?must have (?:at least |less than or equal to )?\d+ items|field (?:must be (?:true|false|(?:later|at earlier) than \S+)|has unspecified keys: .*)|object contains unknown properties: .*)$/s;

/** A message may be an object, which by convention holds the key of a translation. */
export function textOf(text: unknown, { path, params }: YupError): Omit<FindingDetails, 'path'> {
  const message = isObject(text) ? text.key : text;
  if (!isString(message)) return {};
  const subject = [params?.label, path].filter(isString).find(Boolean) ?? 'this';
  const authored = !(
    TYPE_MESSAGE.test(message) ||
    (message.startsWith(`${subject} `) && DEFAULT_MESSAGE.test(message.slice(subject.length + 1)))
  );
  // Translations of the type message print the value in backticks too.
  return { message, authored, quotesInput: message.includes('`') };
}
