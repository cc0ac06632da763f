import { isList, isRecord, isString, itemsOf, type Fields } from '../../../model/guards.js';
import { hasIssueShape, isIssueCode } from '../../../model/params.js';
import { parsePath } from '../../../model/parse-path.js';
import type { Path } from '../../../model/path.js';
import { storedIssues } from '../../../normalize/portable.js';
import { BAD_REQUEST, ERROR_INFO } from './google-status.js';

/** Some of a body's issues, not yet checked, and what it says that it left out. */
export interface Found {
  readonly issues: readonly unknown[];
  readonly omitted: unknown;
}

/** Finds the issues in a body of one format, and nothing in any other. */
type Reader = (body: Fields) => Found[];

function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** One stranger among the entries makes the list someone else's. */
function found(issues: unknown, omitted: unknown, text = 'message'): Found[] {
  const isOurs = (issue: unknown) => hasIssueShape(issue) && isString(issue[text]);
  return isList(issues) && issues.every(isOurs) && (issues.length || omitted)
    ? [{ issues, omitted }]
    : [];
}

/** A field that is not written in the bracket style is one key. */
function pathOf(field: string): Path {
  try {
    return parsePath(field);
  } catch {
    return [field];
  }
}

const problem: Reader = (body) => found(storedIssues(body), body.omitted, 'detail');

const errorObject: Reader = (body) =>
  body.name === 'ValidationError' ? found(storedIssues(body), body.omitted) : [];

const jsonApi: Reader = ({ errors, meta }) => {
  const issues = itemsOf(errors)
    .map(fieldsOf)
    .map((error) => ({ ...fieldsOf(error.meta), code: error.code, message: error.detail }));
  return isList(errors) ? found(issues, fieldsOf(meta).omitted) : [];
};

/** Over HTTP, Google's APIs put the status inside `error`. */
const googleStatus: Reader = (body) => {
  const details = itemsOf(fieldsOf(body.error ?? body).details).map(fieldsOf);
  const detail = (type: string) => details.find((each) => each['@type'] === type);
  const violations = detail(BAD_REQUEST)?.fieldViolations;
  const issues = itemsOf(violations).map((violation) => {
    const { field, reason, localizedMessage } = fieldsOf(violation);
    const code = isString(reason) && reason.toLowerCase();
    const { message } = fieldsOf(localizedMessage);
    if (!isString(field) || !isIssueCode(code)) return undefined;
    // Without its params, no catalog can word the issue again.
    return { code, path: pathOf(field), params: {}, message, authored: true };
  });
  const { omitted } = fieldsOf(detail(ERROR_INFO)?.metadata);
  return violations ? found(issues, isString(omitted) && Number(omitted)) : [];
};

const fieldMap: Reader = ({ title, formErrors, fieldErrors, omitted }) => {
  if (!isString(title) || !isList(formErrors) || !isRecord(fieldErrors)) return [];
  const issues = [['', formErrors] as const, ...Object.entries(fieldErrors)].flatMap(
    ([field, messages]) => {
      const issue = { code: 'invalid', path: pathOf(field), params: {}, authored: true };
      return (isList(messages) ? messages : [messages]).map((message) => ({ ...issue, message }));
    },
  );
  return found(issues, omitted);
};

const graphQL: Reader = ({ errors }) =>
  itemsOf(errors).flatMap((error) => {
    const { code, issues, omitted } = fieldsOf(fieldsOf(error).extensions);
    return code === 'BAD_USER_INPUT' ? found(issues, omitted) : [];
  });

/** superjson, the usual transformer, puts the error inside `json`. */
const trpc: Reader = ({ error }) => {
  const { issues, omitted } = fieldsOf(fieldsOf(fieldsOf(error).json ?? error).data);
  return found(issues, omitted);
};

const validationResult: Reader = ({ success, error }) =>
  success === false ? errorObject(fieldsOf(error)) : [];

/** These report a failure inside a response that may itself be a success. */
const ENVELOPES = [graphQL, trpc, validationResult];
const ALL = [problem, errorObject, jsonApi, googleStatus, fieldMap, ...ENVELOPES];

function readOne(body: unknown, readers: readonly Reader[]): Found[] {
  return readers.map((read) => read(fieldsOf(body))).find((each) => each.length) ?? [];
}

/** What a parsed body holds, in any format of ours. A list is a batch of GraphQL or tRPC calls. */
export function findIssues(body: unknown, isSuccess: boolean): Found[] {
  if (isList(body)) return body.flatMap((call) => readOne(call, ENVELOPES));
  return readOne(body, isSuccess ? ENVELOPES : ALL);
}
