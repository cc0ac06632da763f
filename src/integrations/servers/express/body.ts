import type { Request } from 'express';
import { isError, tagOf } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { JSON_TYPE, mediaTypeOf } from '../http/headers.js';
import { hasContent, malformed, wrongContentType } from '../shared/body-faults.js';
import type { ReadingOptions } from '../shared/options.js';
import { rejectionError, type Rejection } from '../shared/rejection.js';

/** Express 5 leaves `undefined` where nothing was parsed. Express 4, and both for no text, leave `{}`. */
function isBlank(body: unknown): boolean {
  return body === undefined || (tagOf(body) === 'Object' && !Object.keys(body as object).length);
}

/** The parsed body, or `undefined` for an empty one. Throws when no parser took the content. */
export function readBody(request: Request, options: ReadingOptions): unknown {
  const body: unknown = request.body;
  if (!isBlank(body) || request.readableDidRead) return body;
  const mediaType = mediaTypeOf(request.headers);
  if (request.readableEnded || !hasContent(request.headers)) {
    // A form with no box checked is sent with no text at all.
    return mediaType === 'application/x-www-form-urlencoded' ? body : undefined;
  }
  if (mediaType === JSON_TYPE && !('body' in request) && !options.contentTypes)
    throw misuse('a body parser such as express.json()', 'mounted before validate()');
  throw rejectionError(wrongContentType(), options);
}

/** The rejection for an error of `express.json()` and its siblings. */
export function parserRejection(error: unknown): Rejection | undefined {
  if (!isError(error)) return undefined;
  if (error.type === 'charset.unsupported') return wrongContentType();
  const isBadJson = error.type === 'entity.parse.failed' && error.name === 'SyntaxError';
  return isBadJson ? malformed('json') : undefined;
}
