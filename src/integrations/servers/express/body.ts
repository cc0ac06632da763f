import type { Request } from 'express';
import { isError, tagOf } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { JSON_TYPE, mediaTypeOf } from '../http/headers.js';
import { hasContent, malformed, wrongContentType } from '../shared/body-faults.js';
import type { Rejection } from '../shared/rejection.js';
import type { Verdict } from '../shared/validate-part.js';
import { middlewareBefore, typesParsedBy } from './parsers.js';

const FORM_TYPE = 'application/x-www-form-urlencoded';

/** With nothing to parse, a parser leaves the body as `undefined` or as `{}`, by version. */
function isEmptyBody(body: unknown): boolean {
  return body === undefined || (tagOf(body) === 'Object' && !Object.keys(body as object).length);
}

/** The parsed body, or `undefined` for an empty one. Content that no parser took is refused. */
export function readBody(request: Request, middleware: unknown): Verdict {
  const body: unknown = request.body;
  if (!isEmptyBody(body) || request.readableDidRead) return { value: body };
  const mediaType = mediaTypeOf(request.headers);
  if (request.readableEnded || !hasContent(request.headers)) {
    // A form with no box checked is sent with no text at all.
    return { value: mediaType === FORM_TYPE ? body : undefined };
  }
  const before = middlewareBefore(request, middleware);
  if (mediaType === JSON_TYPE && before?.length === 0)
    throw misuse('a body parser such as express.json()', 'mounted before validate()');
  // A parser that skipped its usual type has a custom `type` option, so its usual one is not named.
  const accepted = typesParsedBy(before ?? []).filter((type) => type !== mediaType);
  return { rejection: wrongContentType(accepted) };
}

/** The rejection for an error of `express.json()` and its siblings. */
export function parserRejection(error: unknown, request: Request): Rejection | undefined {
  if (!isError(error)) return undefined;
  if (error.type === 'charset.unsupported') {
    // The type itself is right, and works without the charset.
    const mediaType = mediaTypeOf(request.headers);
    return wrongContentType([JSON_TYPE, FORM_TYPE].filter((type) => type === mediaType));
  }
  const isBadJson = error.type === 'entity.parse.failed' && error.name === 'SyntaxError';
  return isBadJson ? malformed('json') : undefined;
}
