export {
  errorHandler,
  type ErrorHandlerOptions,
} from '../integrations/servers/express/error-handler.js';
export {
  validate,
  type RequestSchemas,
  type Validated,
  type ValidateOptions,
} from '../integrations/servers/express/validate.js';
