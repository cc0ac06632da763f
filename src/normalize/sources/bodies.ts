// Reads back the bodies that this library writes, which a later version may have written.

import { attempt } from '../../model/attempt.js';
import {
  fieldsOf,
  isList,
  isNumber,
  isRecord,
  isString,
  itemsOf,
  type Fields,
} from '../../model/guards.js';
import { hasIssueShape, isIssueCode } from '../../model/params.js';
import { parsePath } from '../../model/parse-path.js';
import { formatPath, type Path } from '../../model/path.js';

/** A body's issues, whose members are not checked yet, and what it says that it left out. */
export interface Body {
  readonly issues: readonly Fields[];
  readonly omitted: unknown;
}

/** Reads one format, and gives `false` for a body in any other. */
type Reader = (body: Fields) => false | readonly [issues: unknown, omitted: unknown];

/** The 64 keys that a path may have on the wire, and the "…" after them. */
const MAX_DEPTH = 65;

/** A body does not name its `pathStyle`. We take the first style that would write the field this way. */
function readField(field: string): Path {
  for (const style of ['bracket', 'array', 'pointer'] as const) {
    const path = attempt(() => parsePath(field, style));
    if (path && formatPath(path, style) === field) return path;
  }
  return parsePath(field, field.includes(' > ') ? 'breadcrumb' : 'dot');
}

/** No body of ours has a longer path, and each of a field's messages gets a copy of it. */
function pathOf(field: unknown): Path | undefined {
  if (!isString(field)) return undefined;
  const path = readField(field);
  return path.length > MAX_DEPTH ? [...path.slice(0, MAX_DEPTH - 1), '…'] : path;
}

/** An issue of which only the words were sent. Without its params, no catalog can word it again. */
function wordsOnly(code: unknown, path: Path | undefined, message: unknown): unknown {
  const isOurs = isIssueCode(code) && path && isString(message);
  return isOurs && { code, path, params: {}, message, authored: true };
}

const errorObject: Reader = ({ name, version, issues, omitted }) =>
  name === 'ValidationError' && isNumber(version) && [issues, omitted];

const problem: Reader = ({ status, title, errors, omitted }) =>
  isNumber(status) && isString(title) && [errors, omitted];

/** The formats `simple` and `flat`. Zod's `flatten` has the same members, but no `title`. */
const fieldMap: Reader = ({ title, formErrors, fieldErrors, omitted }) =>
  isString(title) &&
  isList(formErrors) &&
  isRecord(fieldErrors) && [
    [['', formErrors], ...Object.entries(fieldErrors)].flatMap(([field, messages]) => {
      const path = pathOf(field);
      return [messages].flat().map((message) => wordsOnly('invalid', path, message));
    }),
    omitted,
  ];

const jsonApi: Reader = ({ errors, meta }) =>
  isList(errors) &&
  !!(errors.length || fieldsOf(meta).omitted) && [
    errors
      .map(fieldsOf)
      .map(({ meta, code, detail }) => ({ ...fieldsOf(meta), code, message: detail })),
    fieldsOf(meta).omitted,
  ];

/** One GraphQL error, or a response in which every error is ours. */
const graphQL: Reader = (body) => {
  const all = itemsOf(body.errors ?? (body.extensions && [body])).map((error) =>
    fieldsOf(fieldsOf(error).extensions),
  );
  return (
    !!all.length &&
    all.every(({ code }) => code === 'BAD_USER_INPUT') && [
      all.flatMap(({ issues }) => issues),
      all.reduce((sum, { omitted }) => sum + (isNumber(omitted) ? omitted : 0), 0),
    ]
  );
};

/** Over HTTP, Google's APIs put the status inside `error`. */
const googleStatus: Reader = (body) => {
  // A parse result has `issues`, and would build its `error` for nothing.
  const details = itemsOf(body.details ?? (body.issues ? [] : fieldsOf(body.error).details));
  const detail = (name: string) => details.map(fieldsOf).find((each) => each[name])?.[name];
  const violations = detail('fieldViolations');
  const { omitted } = fieldsOf(detail('metadata'));
  return (
    isList(violations) &&
    !!(violations.length || omitted) && [
      violations
        .map(fieldsOf)
        .map(({ reason, field, localizedMessage }) =>
          wordsOnly(
            isString(reason) && reason.toLowerCase(),
            pathOf(field),
            fieldsOf(localizedMessage).message,
          ),
        ),
      isString(omitted) && Number(omitted),
    ]
  );
};

const READERS = [errorObject, problem, fieldMap, jsonApi, graphQL, googleStatus];

/** What a body holds, in any format of ours. If one entry is no issue of ours, the body is not ours. */
export function readBody(body: unknown): Body | undefined {
  if (!isRecord(body)) return undefined;
  for (const read of READERS) {
    const found = read(body);
    if (found && isList(found[0]) && found[0].every(hasIssueShape))
      return { issues: found[0], omitted: found[1] };
  }
  return undefined;
}
