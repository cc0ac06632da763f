export { onError, type OnErrorOptions } from './on-error.js';
export { validate, type ValidateOptions } from './validate.js';
