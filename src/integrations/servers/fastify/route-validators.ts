// What the plugin does for a route's validators, since Fastify tells a compiler nothing of the route.

import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';
import { fieldsOf } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { optionsOfPart } from '../shared/validator-options.js';
import { PARTS } from './errors.js';
import { validatorOptionsOf } from './options.js';
import { isOurCompiler, refusePending, USE_ROUTE } from './validator-compiler.js';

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

/** Keeps bad input from passing a validator that is not ours, or that wraps ours. */
function guardOtherValidator(validator: object, { server, routeOptions }: FastifyRequest): void {
  if (validatorOptionsOf(server, routeOptions.config).length) throw wrongCompiler();
  if ('errors' in validator) return;
  // After `false`, Fastify reads `errors`, and lets the request through if there are none.
  const error = misuse('the "errors" of a validator', 'passed on by a function that wraps it');
  Reflect.set(validator, 'errors', Object.assign(error, { statusCode: 500 }));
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
    else guardOtherValidator(validator, request);
  }
  // A validator cannot always tell this call from the route's, which may be given a promise.
  const validateInput = request.validateInput.bind(request);
  Object.defineProperty(request, 'validateInput', {
    value: (...args: Parameters<typeof validateInput>) => refusePending(validateInput(...args)),
    configurable: true,
  });
  done();
}
