export {
  errorHandler,
  type ErrorHandlerOptions,
} from '../integrations/servers/express/error-handler.js';
export type { RequestSchemas, Validated } from '../integrations/servers/express/types.js';
export { validate, type ValidateOptions } from '../integrations/servers/express/validate.js';
