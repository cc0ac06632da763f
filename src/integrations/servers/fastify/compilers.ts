import type {
  FastifySchemaCompiler,
  FastifySerializerCompiler,
  FastifyTypeProvider,
} from 'fastify';
import { running, safeParse } from '../../../api/every-validator.js';
import { isValidationError } from '../../../api/validation-error.js';
import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';
import { own } from '../../../model/guards.js';
import { asError, partValidator } from '../shared/validate-part.js';
import { PARTS, responseError } from './errors.js';

/**
 * Types requests and replies from the schemas of a route.
 *
 * @example
 * const app = Fastify().withTypeProvider<PlainfaultTypeProvider>();
 */
export interface PlainfaultTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends Schema ? InferOutput<this['schema']> : unknown;
  readonly serializer: this['schema'] extends Schema ? InferInput<this['schema']> : unknown;
}

/** Ajv's way to tell a validator where its value is held. */
interface Holder {
  readonly parentData: Record<string, unknown>;
  readonly parentDataProperty: string;
}

/** Without a status, Fastify would blame the client for an exception from an async validator. */
function asServerFault(thrown: unknown): Error {
  const error = asError(thrown);
  if (!isValidationError(error) && !('statusCode' in error)) Reflect.set(error, 'statusCode', 500);
  return error;
}

/**
 * Validates requests with any supported schema, async ones too.
 *
 * @example
 * app.setValidatorCompiler(validatorCompiler);
 */
export const validatorCompiler: FastifySchemaCompiler<unknown> = ({ schema, httpPart = '' }) => {
  const [, location] = own(PARTS, httpPart) ?? PARTS.body;
  const validatePart = partValidator(schema as Schema, location);

  async function validate(data: unknown, holder?: Holder) {
    try {
      // Fastify passes `null` for a missing body.
      const value = await validatePart(
        holder ? holder.parentData[holder.parentDataProperty] : data,
      );
      if (holder) holder.parentData[holder.parentDataProperty] = value;
      return { value };
    } catch (thrown) {
      throw asServerFault(thrown);
    }
  }

  // From 5.12.2, Fastify drops the output of an async validator. One that has Ajv's `schemaEnv` is
  // given the request as its holder, and can put the output there itself.
  return Object.assign(validate, { schemaEnv: true }) as ReturnType<FastifySchemaCompiler<unknown>>;
};

/**
 * Validates responses with any supported schema that is not async, and sends the schema's output.
 *
 * @example
 * app.setSerializerCompiler(serializerCompiler);
 */
export const serializerCompiler: FastifySerializerCompiler<unknown> = ({ schema }) => {
  running.validatorFor(schema);
  return (payload: unknown) => {
    const result = safeParse(schema as Schema, payload);
    if (!result.success) throw responseError(result.issues);
    return JSON.stringify(result.data);
  };
};
