import type { NextFunction, Request, RequestHandler } from 'express';
import type { InferOutput, Schema } from '../../../api/schema.js';
import type { RequestValidatorOptions } from '../shared/validator-options.js';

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

type ByPart<Schemas> = {
  readonly [Part in keyof Schemas]?: RequestValidatorOptions<Schemas[Part], Request> | undefined;
};

/** Options by part, or the same options for all the schemas. */
export type SchemasValidatorOptions<Schemas> = [Schemas] extends [symbol] // `never` or `any`
  ? object
  : ByPart<Schemas> | RequestValidatorOptions<Schemas[keyof Schemas], Request>;

/**
 * The type of a validated `params` or `query`. Express gives all the handlers of a route one type of
 * request, so this one must also fit where an ordinary handler expects only text.
 */
type OutputOrText<Schemas, Part extends 'params' | 'query'> =
  Schemas extends Record<Part, infer Of>
    ? InferOutput<Of> extends Request[Part]
      ? InferOutput<Of>
      : InferOutput<Of> & Request[Part]
    : Request[Part];

/** Lets the middleware stand on a route that takes its types from another handler. */
type AnyHandler = (request: object, response: object, next: NextFunction) => void;

/** What `validate` gives. TypeScript infers a route's types from the last of the two signatures. */
export type Middleware<Schemas extends RequestSchemas> = AnyHandler &
  RequestHandler<
    OutputOrText<Schemas, 'params'>,
    unknown,
    Schemas extends Record<'body', infer Of> ? InferOutput<Of> : unknown,
    OutputOrText<Schemas, 'query'>,
    { valid: Validated<Schemas> }
  >;
