export { onError, type OnErrorOptions } from '../integrations/servers/hono/on-error.js';
export { validate, type ValidateOptions } from '../integrations/servers/hono/validate.js';

// An app's type holds the bodies that its routes answer with, so its declarations must name them.
export type { Problem, ProblemError } from '../integrations/servers/http/problem.js';
