import type { FastifySchemaValidationError } from 'fastify';
import { isValidationFailure } from '../../../api/every-validator.js';
import { fieldsOf, isError, isList, isNumber, isString, own } from '../../../model/guards.js';
import type { Issue, IssueLocation } from '../../../model/issue.js';

/** Fastify's names for the parts of a request: the member that holds each, and our name for it. */
export const PARTS = {
  params: ['params', 'params'],
  body: ['body', 'body'],
  querystring: ['query', 'query'],
  headers: ['headers', 'header'],
} as const satisfies Record<string, readonly [string, IssueLocation]>;

/** The parts for which a route has a schema. Fastify also takes `query` for `querystring`. */
export function partsOf(routeSchema: unknown): string[] {
  const { query, ...schemas } = fieldsOf(routeSchema);
  return Object.keys(PARTS).filter((part) => schemas[part] ?? (part === 'querystring' && query));
}

/** A request that failed its schema. Under `validatorCompiler` it is also a `ValidationError`. */
export interface RequestValidationError extends Error {
  readonly statusCode: number;
  readonly validationContext: keyof typeof PARTS;
  /** Under `validatorCompiler`. */
  readonly issues?: Issue[];
  /** Under Fastify's own Ajv: its errors, which `toIssues` reads. `true` for an `$async` schema. */
  readonly validation?: FastifySchemaValidationError[] | true;
}

/** A response that failed its schema. It is no `ValidationError`, as the client is not at fault. */
export interface ResponseValidationError extends Error {
  readonly name: 'ResponseValidationError';
  readonly statusCode: 500;
  /** Every issue, without values. */
  readonly issues: Issue[];
}

const BRAND = /* @__PURE__ */ Symbol.for('plainfault.ResponseValidationError');

/** The message names no issue, because Fastify's default handler sends it to the client. */
export function responseError(issues: Issue[]): ResponseValidationError {
  const error = new Error('Internal Server Error');
  const members = { name: 'ResponseValidationError', statusCode: 500, issues } as const;
  return Object.defineProperty(Object.assign(error, members), BRAND, { value: true });
}

/** What holds the issues: the list that Fastify got from a compiler, or else the compiler's error. */
export function sourceOf(error: Error): unknown {
  return 'validation' in error && isList(error.validation) ? error.validation : error;
}

/**
 * Whether a request failed its schema, under `validatorCompiler` or Fastify's own Ajv.
 *
 * @example
 * if (isRequestValidationError(error)) metrics.count(error.validationContext);
 */
export function isRequestValidationError(error: unknown): error is RequestValidationError {
  if (!isError(error)) return false;
  const { validationContext: part, statusCode } = error;
  // Fastify also marks an exception from inside a validator, and gives it the status 500.
  const isRefusal = isString(part) && own(PARTS, part) && isNumber(statusCode) && statusCode < 500;
  return !!isRefusal && isValidationFailure(sourceOf(error));
}

/**
 * Whether a response failed its schema under `serializerCompiler`.
 *
 * @example
 * if (isResponseValidationError(error)) alert(toMessage(error.issues));
 */
export function isResponseValidationError(error: unknown): error is ResponseValidationError {
  return isError(error) && error[BRAND] === true;
}
