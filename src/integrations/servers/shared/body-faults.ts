import { isError, isObject } from '../../../model/guards.js';
import type { IssueLocation } from '../../../model/issue.js';
import { createIssue } from '../../../normalize/create-issue.js';
import { headerOf, JSON_TYPE } from '../http/headers.js';
import { rejectionFrom, type Rejection } from './rejection.js';

export function emptyBody(): Rejection {
  return { ...rejectionFrom([createIssue({ path: [], code: 'required' })], 'body'), status: 400 };
}

/** The parser's own error is not used, since it quotes the body. */
export function malformed(format: string, location: IssueLocation = 'body'): Rejection {
  const params = format === 'multipart' ? { format, name: 'multipart/form-data' } : { format };
  const issue = createIssue({ path: [], code: 'invalid_format', params });
  return { ...rejectionFrom([issue], location), status: 400 };
}

/** `accepted` is empty when we do not know which types the route takes. */
export function wrongContentType(accepted: readonly string[] = [JSON_TYPE]): Rejection {
  return {
    status: 415,
    issues(options) {
      const path = ['content-type'];
      const allowed = [...(options.contentTypes ?? accepted)];
      const issue = allowed.length
        ? createIssue({ path, code: 'invalid_value', params: { allowed } })
        : createIssue({ path, code: 'invalid' });
      return rejectionFrom([issue], 'header').issues(options);
    },
  };
}

/** Deeper than any real data, and too shallow to overflow the stack. */
const SANE_DEPTH = 100;

function isTooDeep(input: unknown): boolean {
  let level = new Set([input].filter(isObject));
  for (let depth = 0; level.size && depth < SANE_DEPTH; depth++)
    level = new Set([...level].flatMap((each) => Object.values(each)).filter(isObject));
  return level.size > 0;
}

/** A client can nest its input until a validator overflows the stack. Any other exception is rethrown. */
export function depthRejection(
  thrown: unknown,
  input: unknown,
  location: IssueLocation,
): Rejection {
  if (!isError(thrown) || !/call stack/.test(thrown.message) || !isTooDeep(input)) throw thrown;
  return rejectionFrom([createIssue({ path: [], code: 'invalid' })], location);
}

/** Whether the headers of an HTTP/1.1 request announce a body with something in it. */
export function hasContent(headers: unknown): boolean {
  return !!headerOf(headers, 'transfer-encoding') || !!Number(headerOf(headers, 'content-length'));
}
