export { onError, type OnErrorOptions } from '../integrations/servers/hono/on-error.js';
export { validate, type ValidateOptions } from '../integrations/servers/hono/validate.js';
