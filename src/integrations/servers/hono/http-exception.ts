import { HTTPException } from 'hono/http-exception';
import { ValidationError } from '../../../api/validation-error.js';

function define(error: unknown, name: string, value: unknown): void {
  Object.defineProperty(error, name, { value, writable: true, configurable: true });
}

/**
 * Lets an error bring its own response, so that `validate` works under any error handler. Most
 * handlers test `instanceof HTTPException`, so we change the prototype of a `ValidationError` to
 * that class. It keeps its members, and `isValidationError` still knows it.
 */
export function asHttpException(error: unknown, status: number, respond: () => Response): unknown {
  define(error, 'getResponse', respond);
  if (Object.getPrototypeOf(error) !== ValidationError.prototype) return error;
  define(error, 'toJSON', () => ValidationError.prototype.toJSON.call(error));
  define(error, 'status', status);
  return Object.setPrototypeOf(error, HTTPException.prototype);
}
