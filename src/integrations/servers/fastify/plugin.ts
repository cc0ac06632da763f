import type { FastifyInstance, FastifyPluginCallback, RouteOptions } from 'fastify';
import { isThenable } from '../../../model/guards.js';
import { asError } from '../shared/validate-part.js';
import { handleError } from './error-handler.js';
import { PARTS, partsOf } from './errors.js';
import { checkPluginOptions, LAYERS, layersOf, SCOPE, type PlainfaultOptions } from './options.js';
import { checkVersionFor, passValidatorOptions, prepareValidators } from './route-validators.js';

type RouteErrorHandler = (
  this: FastifyInstance,
  ...args: Parameters<NonNullable<RouteOptions['errorHandler']>>
) => unknown;

/** Runs a route's own error handler first, and ours on whatever that one throws. */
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

function prepareRoute(this: FastifyInstance, route: RouteOptions): void {
  checkPluginOptions(route.config?.plainfault ?? {}, partsOf(route.schema));
  passValidatorOptions(this, route);
  // The handler goes on each route, because a scope has room for only one, which is the app's.
  const errorHandler = route.errorHandler ? after(route.errorHandler) : handleError;
  Object.assign(route, { errorHandler, [SCOPE]: this });
}

function install(app: FastifyInstance, options: PlainfaultOptions): void {
  checkPluginOptions(options, Object.keys(PARTS));
  checkVersionFor(options.validatorOptions, app);
  const outer = layersOf(app);
  app.decorate(LAYERS, [...outer, { ...options }]);
  if (outer.length) return;

  app.addHook('onRoute', prepareRoute);
  app.addHook('onRequest', prepareValidators);
  // Routes that exist already, as when `register` is not awaited, have missed the `onRoute` hook.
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
