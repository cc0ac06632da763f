import type { ErrorRequestHandler, Request } from 'express';
import { answer } from '../shared/answer.js';
import { checkServerOptions, type ServerOptions } from '../shared/options.js';
import { rejectionOf, usualLocation } from '../shared/rejection.js';
import { sendWithNode } from '../shared/send.js';
import { parserRejection } from './body.js';
import { multerRejection } from './multer.js';

/** The options of `errorHandler`. */
export type ErrorHandlerOptions = ServerOptions<Request>;

/**
 * Answers for `validate`, for a body that cannot be parsed, for an upload that Multer refuses, and
 * for a `ValidationError` thrown in a handler. Mount it after the routes. Every other error goes on
 * to the next error handler.
 *
 * @example
 * app.use(errorHandler({ locales: [de, fr] }));
 */
export function errorHandler(options: ErrorHandlerOptions = {}): ErrorRequestHandler {
  checkServerOptions(options);

  return (error: unknown, request, response, next) => {
    const rejection =
      parserRejection(error, request) ??
      multerRejection(error, request) ??
      rejectionOf(error, usualLocation(request.method), options);
    if (!rejection || response.headersSent) {
      next(error);
      return;
    }
    sendWithNode(
      answer({ error, rejection, request, headers: request.headers }, [options]),
      response,
    );
  };
}
