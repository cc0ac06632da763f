import type { FastifySerializerCompiler } from 'fastify';
import { callMethod, fromSafeParse, hasMethod } from '../../../adapters/shared/runner.js';
import { running, toIssues } from '../../../api/every-validator.js';
import { prepareRuns, runSync } from '../../../api/run.js';
import type { RunOptions } from '../../../api/schema.js';
import { attempt } from '../../../model/attempt.js';
import { isError, isObject } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { isOurBodySchema } from '../http/json-schemas.js';
import { responseError } from './errors.js';

type Result = { readonly data?: unknown; readonly issues?: Issue[] | undefined };

/** Runs a Zod schema from output to input, as `z.encode` does. A one-way transform gives `undefined`. */
function encode(schema: unknown, payload: unknown, { validatorOptions }: RunOptions) {
  if (!hasMethod(schema, 'safeParse') || !schema._zod) return undefined;
  return attempt((): Result => {
    const options = { ...validatorOptions, direction: 'backward' };
    const outcome = fromSafeParse(callMethod(schema, 'safeParse', payload, options));
    return outcome.success ? outcome : { issues: toIssues(outcome.failure, { input: payload }) };
  });
}

/**
 * Fastify's default handler passes an error, such as the 413 for a large body, through the response
 * schema for its status. One that does not fit is sent as it would be without a schema.
 */
function defaultErrorBody(payload: unknown): string | undefined {
  if (!isObject(payload) || !isError(Object.getPrototypeOf(payload))) return undefined;
  if (!Object.hasOwn(payload, 'error') || !Object.hasOwn(payload, 'statusCode')) return undefined;
  const { statusCode, code, error, message } = payload;
  return JSON.stringify({ statusCode, code, error, message });
}

/**
 * A `serializerCompiler` that passes options to the validator.
 *
 * @example
 * app.setSerializerCompiler(createSerializerCompiler<Joi.Schema>({ validatorOptions: { stripUnknown: true } }));
 */
export function createSerializerCompiler<Of = never>(
  given?: RunOptions<NoInfer<Of>>,
): FastifySerializerCompiler<unknown>;
export function createSerializerCompiler({
  validatorOptions,
}: RunOptions = {}): FastifySerializerCompiler<unknown> {
  return ({ schema }) => {
    // Only our own JSON Schemas pass. The author of another would expect unlisted keys to be stripped.
    if (isOurBodySchema(schema))
      return (payload: unknown) => defaultErrorBody(payload) ?? JSON.stringify(payload);
    const validator = running.validatorFor(schema);
    const options = prepareRuns(validator, { validatorOptions });

    return (payload: unknown) => {
      const parsed = runSync(validator, payload, options);
      if (parsed.success) return JSON.stringify(parsed.data);
      const { data, issues } = encode(schema, payload, options) ?? parsed;
      if (!issues) return JSON.stringify(data);
      const fallback = defaultErrorBody(payload);
      if (fallback) return fallback;
      // The payload fits neither the schema's input nor its output, so we report the closer one.
      throw responseError(issues.length < parsed.issues.length ? issues : parsed.issues);
    };
  };
}

/**
 * Validates responses with any supported schema that is not async, and sends the schema's output.
 * A value that only a Zod codec's encoder takes, such as a `Date`, is encoded.
 *
 * @example
 * app.setSerializerCompiler(serializerCompiler);
 */
export const serializerCompiler: FastifySerializerCompiler<unknown> =
  /* @__PURE__ */ createSerializerCompiler();
