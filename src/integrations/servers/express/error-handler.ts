import type { ErrorRequestHandler, Request } from 'express';
import { answer } from '../shared/answer.js';
import { checkServerOptions, type ServerOptions } from '../shared/options.js';
import { rejectionOf, usualLocation } from '../shared/rejection.js';
import { parserRejection } from './body.js';

/** The options of `errorHandler`. */
export type ErrorHandlerOptions = ServerOptions<Request>;

/**
 * Answers for `validate`, for a body that cannot be parsed, and for a `ValidationError` thrown in a
 * handler. Mount it after the routes. Every other error goes on to the next error handler.
 *
 * @example
 * app.use(errorHandler({ locales: [de, fr] }));
 */
export function errorHandler(options: ErrorHandlerOptions = {}): ErrorRequestHandler {
  checkServerOptions(options);

  return (error: unknown, request, response, next) => {
    const rejection =
      parserRejection(error) ?? rejectionOf(error, usualLocation(request.method), options);
    if (!rejection || response.headersSent) {
      next(error);
      return;
    }
    const reply = answer({ error, rejection, request, headers: request.headers }, options);
    // A handler may have described another body before it threw.
    response.removeHeader('content-length');
    for (const [name, value] of reply.headers) {
      if (name === 'set-cookie') response.append(name, value);
      else if (name === 'vary') response.vary(value);
      else response.setHeader(name, value);
    }
    response.status(reply.status).end(reply.body);
  };
}
