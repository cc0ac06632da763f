// Fastify calls a compiled validator in three ways:
// - For a route, from 5.12.1, with a holder: the request and the name of its part.
// - For a route, before 5.12.1, with the data alone.
// - For the app's own `request.validateInput` and the like, with the data alone too. The app expects
//   a boolean at once, and the reasons in `errors`.

import type { FastifyRequest, FastifySchemaCompiler, FastifySchemaValidationError } from 'fastify';
import { abandon } from '../../../adapters/shared/runner.js';
import type { InferValidatorOptions } from '../../../api/schema.js';
import { isValidationError, type ValidationError } from '../../../api/validation-error.js';
import { hasFields, isRecord, own } from '../../../model/guards.js';
import { checkOptions } from '../../../model/misuse.js';
import { formatPath, nameable } from '../../../model/path.js';
import { rejectionError } from '../shared/rejection.js';
import { ARRAYS, type ArraysOption } from '../shared/reshape.js';
import { asError, enforce, partValidator } from '../shared/validate-part.js';
import { checkParts, optionsOfPart } from '../shared/validator-options.js';
import { PARTS } from './errors.js';
import { validatorOptionsOf } from './options.js';

type Compiler = FastifySchemaCompiler<unknown>;

/** The second argument that Fastify gives an Ajv validator: the request, and the part's name. */
interface Holder {
  readonly parentData: FastifyRequest & Record<string, unknown>;
  readonly parentDataProperty: string;
}

/** What the plugin adds to Fastify's description of a route's schema. */
export interface FromPlugin {
  /** The `validatorOptions` of each scope and of the route, outermost first. */
  readonly validatorOptions?: readonly unknown[];
}

/** The options of `createValidatorCompiler`. Give the type of your schemas as `Of` to check them. */
export interface ValidatorCompilerOptions<Of = never> extends ArraysOption {
  /** Goes to the validators' own calls: one value for all the schemas, or `{ body, querystring }`. */
  readonly validatorOptions?:
    | InferValidatorOptions<Of>
    | { readonly [Part in keyof typeof PARTS]?: InferValidatorOptions<Of> | undefined }
    | undefined;
}

const OURS = /* @__PURE__ */ Symbol.for('plainfault.fastify.compiler');

/** Our validators' method that takes the `validatorOptions` of a request's route. */
export const USE_ROUTE = /* @__PURE__ */ Symbol.for('plainfault.fastify.useRoute');

/** Our validators' method that says: the app compiled this one, and no route will call it. */
export const RUN_BY_APP = /* @__PURE__ */ Symbol.for('plainfault.fastify.runByApp');

export function isOurCompiler(compiler: unknown): compiler is Compiler {
  return hasFields(compiler) && OURS in compiler;
}

/** Without a status, Fastify would blame the client for an exception from an async validator. */
function asServerFault(thrown: unknown): Error {
  const error = asError(thrown);
  if (!isValidationError(error) && !('statusCode' in error)) Reflect.set(error, 'statusCode', 500);
  return error;
}

/** The issues in the shape that Fastify documents for `errors`. `toIssues` can read them too. */
function errorList({ issues }: ValidationError): FastifySchemaValidationError[] {
  return issues.map((issue) => ({
    ...issue,
    keyword: issue.code,
    instancePath: formatPath(nameable(issue.path), 'pointer'),
    schemaPath: '',
  }));
}

/**
 * Adds a hidden `then` to a list of errors. The app reads it as a plain list. A route before 5.12.1
 * awaits it, and so gets our error in place of one that Fastify would make from the list.
 */
function resolvingTo<List>(error: Error, list: List): List {
  const then = (next: (error: Error) => unknown) => Promise.resolve(error).then(next);
  return Object.defineProperty(list, 'then', { value: then });
}

/** The promises of async schemas that were given to a caller who may be the app. */
const pendingRuns = /* @__PURE__ */ new WeakSet<object>();

function asyncSchemaError(): TypeError {
  return new TypeError('plainfault: this schema is async, so use safeParseAsync to run it');
}

/** Throws for the promise of an async schema. It is truthy, so the app would take it for a pass. */
export function refusePending<Result>(result: Result): Result {
  if (hasFields(result) && pendingRuns.has(result)) throw asyncSchemaError();
  return result;
}

function compile(
  { schema, httpPart = '', validatorOptions = [] }: Parameters<Compiler>[0] & FromPlugin,
  { validatorOptions: fromCompiler, arrays }: ArraysOption & { validatorOptions?: unknown },
): ReturnType<Compiler> {
  // The app's own calls may say `query` for `querystring`, or name no part.
  const name = httpPart === 'query' ? 'querystring' : httpPart;
  const [, location] = own(PARTS, name) ?? PARTS.body;
  const prepare = (fromPlugin: readonly unknown[]) => {
    const options = [fromCompiler, ...fromPlugin].map((given) => optionsOfPart(given, name));
    return partValidator(schema, location, { validatorOptions: options, arrays });
  };
  let part = prepare(validatorOptions);
  let knowsRoute = false;

  /** A route that was declared before the plugin loaded shows its options only in a request. */
  function useRoute(request: FastifyRequest): void {
    if (knowsRoute) return;
    part = prepare(validatorOptionsOf(request.server, request.routeOptions.config));
    knowsRoute = true;
  }

  /** Whether a call without a holder may come from a route, as before 5.12.1, and not from the app. */
  let mayBeRoute = !!own(PARTS, httpPart);
  let isAsync = false;
  // A route compiles at start-up and validates later. Only the app does both in one go.
  let isRunByApp = false;
  let isJustCompiled = true;
  queueMicrotask(() => (isJustCompiled = false));

  async function runForRoute(data: unknown, holder?: Holder) {
    try {
      if (!holder) return { value: enforce(await part.run(data)) };
      const { parentData: request, parentDataProperty: member } = holder;
      useRoute(request);
      mayBeRoute = false;
      const details = { request, headers: request.headers };
      let verdict = await part.run(request[member], details);
      // For a missing body Fastify gives `null` as the data, which a nullable schema takes.
      if ('rejection' in verdict && request[member] === undefined && data === null) {
        const asNull = await part.run(null, details);
        if ('value' in asNull) verdict = asNull;
      }
      request[member] = enforce(verdict);
      return true;
    } catch (thrown) {
      throw asServerFault(thrown);
    }
  }

  function runAsyncSchema(data: unknown) {
    if (!mayBeRoute || isRunByApp) throw asyncSchemaError();
    isAsync = true;
    const pending = runForRoute(data);
    abandon(pending);
    pendingRuns.add(pending);
    return pending;
  }

  function fail(error: Error, list: FastifySchemaValidationError[]) {
    validate.errors = mayBeRoute ? resolvingTo(error, list) : list;
    // An app may have wrapped this function for its routes. Fastify would look for `errors` on the
    // wrapper, and take `false` without them for a pass.
    const mayBeWrapped = mayBeRoute && !knowsRoute && !isRunByApp;
    return mayBeWrapped ? { error } : false;
  }

  function runNow(data: unknown) {
    isRunByApp ||= isJustCompiled;
    try {
      const verdict = isAsync ? undefined : part.runSync(data);
      validate.errors = null;
      if (!verdict) return runAsyncSchema(data);
      if ('value' in verdict) return mayBeRoute ? verdict : true;
      const error = rejectionError(verdict.rejection);
      return fail(error, errorList(error));
    } catch (thrown) {
      // Fastify 5.0 does not catch what a route's validator throws after an async hook.
      if (mayBeRoute && !isRunByApp) return fail(asServerFault(thrown), []);
      throw thrown;
    }
  }

  const validate = Object.assign(
    (data: unknown, holder?: unknown) =>
      isRecord(holder) ? runForRoute(data, holder as unknown as Holder) : runNow(data),
    // Only a validator that has Ajv's `schemaEnv` is given a holder. From 5.12.2 Fastify drops the
    // output of an async validator, so we put it into the request ourselves.
    {
      schemaEnv: true,
      errors: null as FastifySchemaValidationError[] | null,
      [USE_ROUTE]: useRoute,
      [RUN_BY_APP]: () => (isRunByApp = true),
    },
  );
  return validate as ReturnType<Compiler>;
}

/**
 * A `validatorCompiler` with options: `arrays`, and those of the validator.
 *
 * @example
 * app.setValidatorCompiler(createValidatorCompiler<Joi.Schema>({ validatorOptions: { stripUnknown: true } }));
 */
export function createValidatorCompiler<Of = never>(
  options: ValidatorCompilerOptions<NoInfer<Of>> = {},
): FastifySchemaCompiler<unknown> {
  const { validatorOptions, arrays } = options;
  checkOptions(options, {
    arrays: ARRAYS,
    validatorOptions: [isRecord, "an object. A function goes into the plugin's options"],
  });
  checkParts(validatorOptions, Object.keys(PARTS));
  const compiler: Compiler = (definition) => compile(definition, { validatorOptions, arrays });
  return Object.assign(compiler, { [OURS]: true });
}

/**
 * Validates requests with any supported schema, async ones too.
 *
 * @example
 * app.setValidatorCompiler(validatorCompiler);
 */
export const validatorCompiler: FastifySchemaCompiler<unknown> =
  /* @__PURE__ */ createValidatorCompiler();
