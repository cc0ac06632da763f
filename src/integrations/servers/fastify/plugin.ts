import type { FastifyInstance, FastifyPluginCallback, RouteOptions } from 'fastify';
import { isThenable } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { asError } from '../shared/validate-part.js';
import { optionsOfPart } from '../shared/validator-options.js';
import { handleError } from './error-handler.js';
import { PARTS, partsOf } from './errors.js';
import { checkPluginOptions, LAYERS, layersOf, SCOPE, type PlainfaultOptions } from './options.js';
import { isOurCompiler } from './validator-compiler.js';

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

/** Whether Fastify tells a validator which request it is for, as it does from 5.12.1. */
function givesHolder({ version }: FastifyInstance): boolean {
  return version.localeCompare('5.12.1', 'en', { numeric: true }) >= 0;
}

/** Fastify tells a compiler nothing of the route's options, so the route gets a compiler that does. */
function passValidatorOptions(scope: FastifyInstance, route: RouteOptions): void {
  const validatorOptions = layersOf(scope, route.config).flatMap(
    (layer) => layer.validatorOptions ?? [],
  );
  if (!validatorOptions.length) return;
  const needsRequest = validatorOptions.some((given) =>
    Object.keys(PARTS).some((part) => typeof optionsOfPart(given, part) === 'function'),
  );
  if (needsRequest && !givesHolder(scope))
    throw misuse('Fastify', 'at least 5.12.1 for a function as "validatorOptions"');

  const own = route.validatorCompiler;
  route.validatorCompiler = (definition) => {
    const compiler = own ?? scope.validatorCompiler;
    if (!isOurCompiler(compiler))
      throw misuse('the validator compiler', 'that of plainfault, to take "validatorOptions"');
    // A schema that the app runs by hand, as no part of the request, does not get them.
    const fromPlugin = { validatorOptions: definition.httpPart ? validatorOptions : [] };
    return compiler({ ...definition, ...fromPlugin });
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
  const outer = layersOf(app);
  app.decorate(LAYERS, [...outer, { ...options }]);
  if (outer.length) return;

  app.addHook('onRoute', prepareRoute);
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
