import type { FastifyRequest } from 'fastify';
import { isValidationError } from '../../../api/validation-error.js';
import { isError, isObject, isRecord, isString, own } from '../../../model/guards.js';
import { headerOf, mediaTypeOf } from '../http/headers.js';
import { emptyBody, malformed, wrongContentType } from '../shared/body-faults.js';
import type { ReadingOptions } from '../shared/options.js';
import { rejectionFrom, rejectionOf, usualLocation, type Rejection } from '../shared/rejection.js';
import {
  isRequestValidationError,
  PARTS,
  sourceOf,
  type RequestValidationError,
} from './errors.js';
import { zodProviderRejection } from './zod-provider.js';

function unwantedContent({ headers, routeOptions }: FastifyRequest): Rejection {
  if (headerOf(headers, 'content-length') === '0') return emptyBody();
  const body = routeOptions.schema?.body;
  const byType = isObject(body) && body.content;
  return wrongContentType(isRecord(byType) ? Object.keys(byType) : undefined);
}

const PARSER_FAULTS: Record<string, (request: FastifyRequest) => Rejection> = {
  FST_ERR_CTP_EMPTY_JSON_BODY: emptyBody,
  FST_ERR_CTP_INVALID_JSON_BODY: () => malformed('json'),
  FST_ERR_CTP_INVALID_MEDIA_TYPE: unwantedContent,
};

function parserRejection(error: unknown, request: FastifyRequest): Rejection | undefined {
  if (!isError(error)) return undefined;
  // Early releases of Fastify 5, and parsers that follow its manual, pass on the error of `JSON.parse`.
  if (error.name === 'SyntaxError' && error.statusCode === 400 && request.body === undefined)
    return malformed('json');
  return isString(error.code) ? own(PARSER_FAULTS, error.code)?.(request) : undefined;
}

/** Fastify reads `text/plain` for every route, so a schema for JSON gets a string. */
function isUnwantedText(rejection: Rejection, request: FastifyRequest): boolean {
  if (!isString(request.body) || mediaTypeOf(request.headers) !== 'text/plain') return false;
  return rejection.issues({}).some(({ code, path }) => code === 'invalid_type' && !path.length);
}

function schemaRejection(error: RequestValidationError, request: FastifyRequest): Rejection {
  const [member, location] = PARTS[error.validationContext];
  const input = request[member];
  const ours = isValidationError(error) ? rejectionOf(error, location, {}) : undefined;
  const schema = request.routeOptions.schema?.[error.validationContext];
  const rejection =
    ours ??
    zodProviderRejection(error.validation, location, { schema, input }) ??
    rejectionFrom(sourceOf(error), location, { input });
  if (location !== 'body') return rejection;
  if (input === undefined) return emptyBody();
  return isUnwantedText(rejection, request) ? unwantedContent(request) : rejection;
}

/** The rejection behind an error, or `undefined` when the client is not at fault. */
export function requestRejection(
  error: unknown,
  request: FastifyRequest,
  options: ReadingOptions,
): Rejection | undefined {
  if (isRequestValidationError(error)) return schemaRejection(error, request);
  return (
    parserRejection(error, request) ?? rejectionOf(error, usualLocation(request.method), options)
  );
}
