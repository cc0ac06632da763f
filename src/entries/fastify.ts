export { check } from '../integrations/servers/fastify/check.js';
export {
  isRequestValidationError,
  isResponseValidationError,
  type RequestValidationError,
  type ResponseValidationError,
} from '../integrations/servers/fastify/errors.js';
export {
  createJsonSchemaTransform,
  jsonSchemaTransform,
  type JsonSchemaTransform,
  type JsonSchemaTransformOptions,
} from '../integrations/servers/fastify/openapi/transform.js';
export type { PlainfaultOptions } from '../integrations/servers/fastify/options.js';
export { plainfault } from '../integrations/servers/fastify/plugin.js';
export {
  createSerializerCompiler,
  serializerCompiler,
} from '../integrations/servers/fastify/serializer-compiler.js';
export type { PlainfaultTypeProvider } from '../integrations/servers/fastify/type-provider.js';
export {
  createValidatorCompiler,
  validatorCompiler,
  type ValidatorCompilerOptions,
} from '../integrations/servers/fastify/validator-compiler.js';
