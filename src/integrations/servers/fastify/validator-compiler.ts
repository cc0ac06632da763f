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
import { checkOptions, misuse } from '../../../model/misuse.js';
import { formatPath } from '../../../model/path.js';
import { rejectionError } from '../shared/rejection.js';
import { asError, enforce, partValidator } from '../shared/validate-part.js';
import { checkParts, optionsOfPart } from '../shared/validator-options.js';
import { PARTS } from './errors.js';
import { layersOf } from './options.js';

type Compiler = FastifySchemaCompiler<unknown>;

/** Ajv's way to tell a validator where its value is held. */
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
export interface ValidatorCompilerOptions<Of = never> {
  /** Goes to the validators' own calls: one value for all the schemas, or `{ body, querystring }`. */
  readonly validatorOptions?:
    | InferValidatorOptions<Of>
    | { readonly [Part in keyof typeof PARTS]?: InferValidatorOptions<Of> | undefined }
    | undefined;
}

const OURS = /* @__PURE__ */ Symbol.for('plainfault.fastify.compiler');

export function isOurCompiler(compiler: unknown): compiler is Compiler {
  return hasFields(compiler) && OURS in compiler;
}

/** Without a status, Fastify would blame the client for an exception from an async validator. */
function asServerFault(thrown: unknown): Error {
  const error = asError(thrown);
  if (!isValidationError(error) && !('statusCode' in error)) Reflect.set(error, 'statusCode', 500);
  return error;
}

/** The issues in the shape that Fastify documents for `errors`. They are still a source. */
function errorList({ issues }: ValidationError): FastifySchemaValidationError[] {
  return issues.map((issue) => ({
    ...issue,
    keyword: issue.code,
    instancePath: formatPath(issue.path, 'pointer'),
    schemaPath: '',
  }));
}

/**
 * Fastify makes an error of its own from a list, but it awaits one that has `then`. That is how a
 * route before 5.12.1 gets our error, while the app's own call gets the list.
 */
function resolvingTo<List>(error: Error, list: List): List {
  const then = (next: (error: Error) => unknown) => Promise.resolve(error).then(next);
  return Object.defineProperty(list, 'then', { value: then });
}

/** The plugin passes on a route's options only if it was loaded before the route was declared. */
function checkNothingMissed({ server, routeOptions }: FastifyRequest): void {
  if (layersOf(server, routeOptions.config).some((layer) => layer.validatorOptions))
    throw misuse('the plugin', 'registered, and awaited, before a route with "validatorOptions"');
}

function compile(
  { schema, httpPart = '', validatorOptions: fromPlugin }: Parameters<Compiler>[0] & FromPlugin,
  fromCompiler: unknown,
): ReturnType<Compiler> {
  // The app's own calls may say `query` for `querystring`, or name no part.
  const name = httpPart === 'query' ? 'querystring' : httpPart;
  const [, location] = own(PARTS, name) ?? PARTS.body;
  const options = [fromCompiler, ...(fromPlugin ?? [])].map((given) => optionsOfPart(given, name));
  const part = partValidator(schema, location, ...options);

  /** Whether a call without a holder may come from a route. */
  let mayBeRoute = !!own(PARTS, httpPart);
  let isAsync = false;

  async function runForRoute(data: unknown, holder?: Holder) {
    try {
      if (!holder) return { value: enforce(await part.run(data)) };
      const { parentData: request, parentDataProperty: member } = holder;
      if (mayBeRoute && !fromPlugin) checkNothingMissed(request);
      mayBeRoute = false;
      // Not `data`, which is `null` for a missing body.
      request[member] = enforce(await part.run(request[member], request));
      return true;
    } catch (thrown) {
      throw asServerFault(thrown);
    }
  }

  function runAsyncSchema(data: unknown) {
    // A promise is truthy, so the app would take it for a pass.
    if (!mayBeRoute)
      throw new TypeError('plainfault: this schema is async, so use safeParseAsync to run it');
    isAsync = true;
    const pending = runForRoute(data);
    abandon(pending);
    return pending;
  }

  function fail(error: Error, list: FastifySchemaValidationError[]): false {
    validate.errors = mayBeRoute ? resolvingTo(error, list) : list;
    return false;
  }

  function runNow(data: unknown) {
    try {
      const verdict = isAsync ? undefined : part.runSync(data);
      validate.errors = null;
      if (!verdict) return runAsyncSchema(data);
      if ('value' in verdict) return mayBeRoute ? verdict : true;
      const error = rejectionError(verdict.rejection);
      return fail(error, errorList(error));
    } catch (thrown) {
      // Fastify 5.0 does not catch what a route's validator throws after an async hook.
      if (mayBeRoute) return fail(asServerFault(thrown), []);
      throw thrown;
    }
  }

  const validate = Object.assign(
    (data: unknown, holder?: unknown) =>
      isRecord(holder) ? runForRoute(data, holder as unknown as Holder) : runNow(data),
    // Only a validator that has Ajv's `schemaEnv` is given a holder. From 5.12.2 Fastify drops the
    // output of an async validator, so we put it into the request ourselves.
    { schemaEnv: true, errors: null as FastifySchemaValidationError[] | null },
  );
  return validate as ReturnType<Compiler>;
}

/**
 * A `validatorCompiler` that passes options to the validator.
 *
 * @example
 * app.setValidatorCompiler(createValidatorCompiler<Joi.Schema>({ validatorOptions: { stripUnknown: true } }));
 */
export function createValidatorCompiler<Of = never>(
  options: ValidatorCompilerOptions<NoInfer<Of>> = {},
): FastifySchemaCompiler<unknown> {
  const { validatorOptions } = options;
  checkOptions(options, {
    validatorOptions: [isRecord, "an object. A function goes into the plugin's options"],
  });
  checkParts(validatorOptions, Object.keys(PARTS));
  const compiler: Compiler = (definition) => compile(definition, validatorOptions);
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
