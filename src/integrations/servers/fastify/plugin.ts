import type { FastifyInstance, FastifyPluginCallback, RouteOptions } from 'fastify';
import { isThenable } from '../../../model/guards.js';
import { checkServerOptions } from '../shared/options.js';
import { asError } from '../shared/validate-part.js';
import { handleError, OPTIONS, type PlainfaultOptions } from './error-handler.js';

type RouteErrorHandler = (
  this: FastifyInstance,
  ...args: Parameters<NonNullable<RouteOptions['errorHandler']>>
) => unknown;

/** A route's own handler comes first, and we take what it throws. */
function after(first: RouteErrorHandler): RouteErrorHandler {
  return function (error, request, reply) {
    const next = (thrown: unknown) => handleError(thrown, request, reply);
    try {
      const result = first.call(this, error, request, reply);
      return isThenable(result) ? result.then(undefined, next) : result;
    } catch (thrown) {
      return next(thrown);
    }
  };
}

function install(app: FastifyInstance, options: PlainfaultOptions): void {
  checkServerOptions(options);
  app.decorate(OPTIONS, { ...options });
  // On each route, not on the app: a scope has room for one error handler, and that is the app's.
  app.addHook('onRoute', (route) => {
    checkServerOptions(route.config?.plainfault ?? {});
    const handler: RouteErrorHandler = route.errorHandler ? after(route.errorHandler) : handleError;
    route.errorHandler = handler;
  });
  // When `register` is not awaited, the routes below it are declared before that hook exists.
  if (app.printRoutes().includes('/')) app.setErrorHandler(handleError);
}

const plugin: FastifyPluginCallback<PlainfaultOptions> = (app, options, done) => {
  try {
    install(app, options);
  } catch (error) {
    done(asError(error));
    return;
  }
  done();
};

/**
 * Answers for Fastify's own Ajv, for `validatorCompiler`, for a body that cannot be parsed and for a
 * `ValidationError` thrown in a handler. Every other error goes on to the app's error handler.
 *
 * @example
 * await app.register(plainfault, { locales: [de, fr] });
 */
export const plainfault: FastifyPluginCallback<PlainfaultOptions> = /* @__PURE__ */ Object.assign(
  plugin,
  // What fastify-plugin would set: the plugin works in the scope that registers it.
  {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'plainfault',
    [Symbol.for('plugin-meta')]: { name: 'plainfault', fastify: '>=5' },
  },
);
