import type { NextFunction, Request, RequestHandler, Response } from 'express';
import type { InferOutput, Schema } from '../../../api/schema.js';
import { isRecord, own } from '../../../model/guards.js';
import type { IssueLocation } from '../../../model/issue.js';
import { A_FUNCTION, misuse } from '../../../model/misuse.js';
import { parseCookies } from '../shared/cookies.js';
import { checkServerOptions, type ReadingOptions, type ServerOptions } from '../shared/options.js';
import { usualLocation } from '../shared/rejection.js';
import { asError, enforceCheck, partValidator, type CheckResult } from '../shared/validate-part.js';
import { readBody } from './body.js';

/** A schema for each part of a request that is to be validated. */
export interface RequestSchemas {
  readonly params?: Schema;
  readonly body?: Schema;
  readonly query?: Schema;
  readonly headers?: Schema;
  readonly cookies?: Schema;
}

/** The output of each schema, as `response.locals.valid` holds it. */
export type Validated<Schemas extends RequestSchemas> = {
  -readonly [Part in keyof Schemas]: InferOutput<Schemas[Part]>;
};

/** The options of `validate`. They win over those of `errorHandler`. */
export interface ValidateOptions<Valid = unknown> extends Omit<
  ServerOptions<Request>,
  'catchRawErrors'
> {
  /** Runs when every schema has passed, for rules that need a database or the like. */
  readonly check?:
    ((valid: Valid, request: Request) => CheckResult | Promise<CheckResult>) | undefined;
}

type OutputOr<Schemas, Part extends keyof RequestSchemas, Otherwise> =
  Schemas extends Record<Part, infer Of> ? InferOutput<Of> : Otherwise;

interface Part {
  readonly location: IssueLocation;
  readonly read: (request: Request, options: ReadingOptions) => unknown;
  /** Other middleware needs every header and cookie, also those that a schema would strip. */
  readonly isShared?: true;
}

/** In Fastify's order, so that a request with two bad parts gets the same answer from both. */
const PARTS: Record<keyof RequestSchemas, Part> = {
  params: { location: 'params', read: ({ params }) => ({ ...params }) },
  body: { location: 'body', read: readBody },
  query: { location: 'query', read: ({ query }) => ({ ...query }) },
  headers: { location: 'header', read: ({ headers }) => ({ ...headers }), isShared: true },
  cookies: {
    location: 'cookie',
    read: ({ cookies, headers }) =>
      isRecord(cookies) ? { ...cookies } : parseCookies(headers.cookie),
    isShared: true,
  },
};

/**
 * Middleware that validates a request with any supported schemas. The outputs replace
 * `request.body`, `query` and `params`, and all of them are in `response.locals.valid`.
 *
 * @example
 * app.post('/users', validate({ body: userSchema }), (request, response) => response.json(request.body));
 */
export function validate<Schemas extends RequestSchemas>(
  schemas: Schemas,
  options?: ValidateOptions<Validated<Schemas>>,
): RequestHandler<
  OutputOr<Schemas, 'params', Request['params']>,
  unknown,
  OutputOr<Schemas, 'body', unknown>,
  OutputOr<Schemas, 'query', Request['query']>,
  { valid: Validated<Schemas> }
>;
export function validate(schemas: RequestSchemas, options: ValidateOptions<never> = {}): unknown {
  const names = Object.keys(PARTS) as (keyof RequestSchemas)[];
  const given: unknown = schemas;
  if (!isRecord(given) || !Object.keys(given).every((name) => own(PARTS, name)))
    throw misuse('the schemas', `an object with some of ${names.join(', ')}`);
  checkServerOptions(options, { check: A_FUNCTION });
  const steps = names.flatMap((name) => {
    const schema = schemas[name];
    if (schema === undefined) return [];
    const part = PARTS[name];
    return { name, ...part, validatePart: partValidator(schema, part.location, options) };
  });

  async function run(request: Request, locals: Record<string, unknown>): Promise<void> {
    const valid: Record<string, unknown> = {};
    for (const { name, read, validatePart } of steps)
      valid[name] = await validatePart(read(request, options));
    const location = (steps.length === 1 && steps[0]?.location) || usualLocation(request.method);
    enforceCheck(await options.check?.(valid as never, request), location, options);

    locals.valid = { ...(isRecord(locals.valid) && locals.valid), ...valid };
    for (const { name, isShared } of steps) {
      // Defined, not assigned: in Express 5, `query` has only a getter.
      const member = { value: valid[name], writable: true, enumerable: true, configurable: true };
      if (!isShared) Object.defineProperty(request, name, member);
    }
  }

  // Express 4 does not wait for a promise.
  return (request: Request, response: Response, next: NextFunction) => {
    run(request, response.locals).then(
      () => {
        next();
      },
      (error: unknown) => {
        next(asError(error));
      },
    );
  };
}
