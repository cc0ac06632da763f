// What the plugin does for a route's validators, since Fastify tells a compiler nothing of the route.

import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';
import { fieldsOf, hasFields } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { optionsOfPart } from '../shared/validator-options.js';
import { PARTS } from './errors.js';
import { validatorOptionsOf } from './options.js';
import { isOurCompiler, refusePending, RUN_BY_APP, USE_ROUTE } from './validator-compiler.js';

const PART_NAMES = /* @__PURE__ */ Object.keys(PARTS) as (keyof typeof PARTS)[];

function wrongCompiler(): Error {
  return misuse('the validator compiler', 'that of plainfault, to take "validatorOptions"');
}

/** A function needs the request, which Fastify gives a validator only from 5.12.1. */
export function checkVersionFor(validatorOptions: unknown, { version }: FastifyInstance): void {
  const needsRequest = PART_NAMES.some(
    (part) => typeof optionsOfPart(validatorOptions, part) === 'function',
  );
  if (needsRequest && version.localeCompare('5.12.1', 'en', { numeric: true }) < 0)
    throw misuse('Fastify', 'at least 5.12.1 for a function as "validatorOptions"');
}

/** Compiles a route's schemas with its `validatorOptions`, so that wrong ones fail at start-up. */
export function passValidatorOptions(scope: FastifyInstance, route: RouteOptions): void {
  const validatorOptions = validatorOptionsOf(scope, route.config);
  if (!validatorOptions.length) return;
  checkVersionFor(route.config?.plainfault?.validatorOptions, scope);

  const own = route.validatorCompiler;
  route.validatorCompiler = (definition) => {
    const compiler = own ?? scope.validatorCompiler;
    if (!isOurCompiler(compiler)) throw wrongCompiler();
    // A schema that the app runs by hand, and for no part of the request, does not get them.
    const fromPlugin = { validatorOptions: definition.httpPart ? validatorOptions : [] };
    return compiler({ ...definition, ...fromPlugin });
  };
}

/** The compiled validators of a request's route. A body may have one for each media type. */
function validatorsOf(request: FastifyRequest): object[] {
  return PART_NAMES.flatMap((part) => {
    const found: unknown = request.getValidationFunction(part);
    return typeof found === 'function' ? [found] : (Object.values(fieldsOf(found)) as object[]);
  });
}

/** Lets the plugin see what one of the request's methods gives, before the app does. */
function intercept(
  request: FastifyRequest,
  name: 'validateInput' | 'compileValidationSchema',
  inspect: (result: unknown) => unknown,
): void {
  const method = request[name].bind(request) as (...args: unknown[]) => unknown;
  const value = (...args: unknown[]) => inspect(method(...args));
  Object.defineProperty(request, name, { value, configurable: true });
}

function markRunByApp(validator: unknown): unknown {
  if (hasFields(validator)) (validator[RUN_BY_APP] as (() => void) | undefined)?.();
  return validator;
}

/** An `onRequest` hook. Unlike `onRoute`, it also reaches routes that are older than the plugin. */
export function prepareValidators(
  request: FastifyRequest,
  _reply: unknown,
  done: () => void,
): void {
  for (const validator of validatorsOf(request)) {
    const useRoute = Reflect.get(validator, USE_ROUTE) as ((of: object) => void) | undefined;
    if (useRoute) useRoute(request);
    else if (validatorOptionsOf(request.server, request.routeOptions.config).length)
      throw wrongCompiler();
  }
  // A validator cannot always tell the app's calls from the route's, which need other answers.
  intercept(request, 'validateInput', refusePending);
  intercept(request, 'compileValidationSchema', markRunByApp);
  done();
}
