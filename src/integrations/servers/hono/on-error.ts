import type { Context, Env, ErrorHandler } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import { A_FUNCTION } from '../../../model/misuse.js';
import { addToVary } from '../http/headers.js';
import { answer } from '../shared/answer.js';
import { checkServerOptions, type ServerOptions } from '../shared/options.js';
import { rejectionOf, usualLocation, type Rejection } from '../shared/rejection.js';
import { checkVersion } from './version.js';

/** The options of `onError`. */
export interface OnErrorOptions<Of extends Env = Env> extends ServerOptions<Context<Of>> {
  /** Your own handler, for every other error. Hono has room for only one. */
  readonly fallback?: ErrorHandler<Of> | undefined;
}

/** The response for an error that is the client's fault, with the headers that middleware set. */
export function respond<Of extends Env>(
  error: unknown,
  rejection: Rejection,
  context: Context<Of>,
  options: ServerOptions<Context<Of>>,
): Response {
  const { headers } = context.req.raw;
  const reply = answer({ error, rejection, request: context, headers }, [options]);
  for (const [name, value] of reply.headers) {
    const before = context.res.headers.get(name) ?? '';
    context.header(name, name === 'vary' ? addToVary(before, value) : value, {
      append: name === 'set-cookie',
    });
  }
  return context.newResponse(reply.body, reply.status as StatusCode);
}

/** What Hono does without a handler. It does not export its own, and rethrowing would skip it. */
const honoDefault: ErrorHandler<Env> = (error, context) => {
  if ('getResponse' in error) {
    const response = error.getResponse();
    return context.newResponse(response.body, response);
  }
  console.error(error);
  return context.text('Internal Server Error', 500);
};

/**
 * Answers for `validate` and for a `ValidationError` thrown in a handler.
 *
 * @example
 * app.onError(onError({ locales: [de, fr] }));
 */
export function onError<Of extends Env = Env>(options?: OnErrorOptions<Of>): ErrorHandler<Of>;
export function onError(options: OnErrorOptions = {}): ErrorHandler<Env> {
  checkVersion();
  checkServerOptions(options, { fallback: A_FUNCTION });
  const { fallback = honoDefault } = options;
  return (error, context) => {
    const rejection = rejectionOf(error, usualLocation(context.req.method), options);
    return rejection ? respond(error, rejection, context, options) : fallback(error, context);
  };
}
