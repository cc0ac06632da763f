export { check } from './check.js';
export { serializerCompiler, validatorCompiler, type PlainfaultTypeProvider } from './compilers.js';
export type { PlainfaultOptions } from './error-handler.js';
export {
  isRequestValidationError,
  isResponseValidationError,
  type RequestValidationError,
  type ResponseValidationError,
} from './errors.js';
export { plainfault } from './plugin.js';
