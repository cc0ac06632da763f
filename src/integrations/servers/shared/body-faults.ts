import { createIssue } from '../../../normalize/create-issue.js';
import { headerOf, JSON_TYPE } from '../http/headers.js';
import { rejectionFrom, type Rejection } from './rejection.js';

export function emptyBody(): Rejection {
  return { ...rejectionFrom([createIssue({ path: [], code: 'required' })], 'body'), status: 400 };
}

/** The parser's own error is left behind, since it quotes the body. */
export function malformed(format: string, location: 'body' | 'query' = 'body'): Rejection {
  const issue = createIssue({ path: [], code: 'invalid_format', params: { format } });
  return { ...rejectionFrom([issue], location), status: 400 };
}

export function wrongContentType(accepted: readonly string[] = [JSON_TYPE]): Rejection {
  return {
    status: 415,
    issues(options) {
      const params = { allowed: [...(options.contentTypes ?? accepted)] };
      const issue = createIssue({ path: ['content-type'], code: 'invalid_value', params });
      return rejectionFrom([issue], 'header').issues(options);
    },
  };
}

/** Whether the headers of an HTTP/1.1 request announce a body with something in it. */
export function hasContent(headers: unknown): boolean {
  return !!headerOf(headers, 'transfer-encoding') || !!Number(headerOf(headers, 'content-length'));
}
