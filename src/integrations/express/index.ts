export { errorHandler, type ErrorHandlerOptions } from './error-handler.js';
export { validate, type RequestSchemas, type Validated, type ValidateOptions } from './validate.js';
