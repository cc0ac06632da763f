export { check } from '../integrations/servers/fastify/check.js';
export {
  serializerCompiler,
  validatorCompiler,
  type PlainfaultTypeProvider,
} from '../integrations/servers/fastify/compilers.js';
export type { PlainfaultOptions } from '../integrations/servers/fastify/error-handler.js';
export {
  isRequestValidationError,
  isResponseValidationError,
  type RequestValidationError,
  type ResponseValidationError,
} from '../integrations/servers/fastify/errors.js';
export { plainfault } from '../integrations/servers/fastify/plugin.js';
