import type { Context, Env, MiddlewareHandler, Next } from 'hono';
import type { InferInput, InferOutput, Schema, Unspecified } from '../../../api/schema.js';
import { own } from '../../../model/guards.js';
import { A_FUNCTION, misuse } from '../../../model/misuse.js';
import type { BodyFormat } from '../http/reply.js';
import { checkServerOptions, type ServerOptions } from '../shared/options.js';
import { rejectionOf } from '../shared/rejection.js';
import { ARRAYS, type ArraysOption } from '../shared/reshape.js';
import { enforce, enforceCheck, partValidator, type CheckResult } from '../shared/validate-part.js';
import {
  checkParts,
  optionsOfPart,
  VALIDATOR_OPTIONS,
  type RequestValidatorOptions,
} from '../shared/validator-options.js';
import { asHttpException } from './http-exception.js';
import { respond } from './on-error.js';
import { TARGETS, type Target } from './targets.js';
import type { ClientInput, Refused } from './types.js';
import { checkVersion } from './version.js';

/** The options of `validate`. They win over those of `onError`. */
export interface ValidateOptions<Value = unknown, Of extends Env = Env, For = never>
  extends Omit<ServerOptions<Context<Of>>, 'catchRawErrors'>, ArraysOption {
  /** Runs when the schema has passed, for rules that need a database or the like. */
  readonly check?:
    ((value: Value, context: Context<Of>) => CheckResult | Promise<CheckResult>) | undefined;
  /** Goes to the validator's own call. A function gives the options for each request. */
  readonly validatorOptions?: RequestValidatorOptions<For, Context<Of>> | Unspecified | undefined;
}

/**
 * Middleware that validates one part of a request with any supported schema.
 *
 * @example
 * app.post('/users', validate('json', userSchema), (c) => c.json(c.req.valid('json')));
 */
export function validate<
  Part extends Target,
  Of extends Schema,
  In extends Env = Env,
  Route extends string = string,
  Format extends BodyFormat<Context<In>> = 'problem',
  Status extends number = 400,
>(
  target: Part,
  schema: Of,
  options?: ValidateOptions<InferOutput<Of>, In, Of> & {
    readonly format?: Format | undefined;
    readonly status?: Status | undefined;
  },
): (
  context: Context<
    In,
    Route,
    { in: ClientInput<Part, InferInput<Of>>; out: Record<Part, InferOutput<Of>> }
  >,
  next: Next,
) => Promise<Refused<NoInfer<Format>, NoInfer<Status>> | undefined>;
export function validate(target: Target, schema: Schema, options: ValidateOptions = {}): unknown {
  checkVersion();
  const [location, read] = own(TARGETS, target) ?? [];
  if (!location || !read) throw misuse('the target', `one of ${Object.keys(TARGETS).join(', ')}`);
  checkServerOptions(options, {
    check: A_FUNCTION,
    validatorOptions: VALIDATOR_OPTIONS,
    arrays: ARRAYS,
  });
  checkParts(options.validatorOptions, []);
  const part = partValidator(schema, location, {
    validatorOptions: [optionsOfPart(options.validatorOptions, target)],
    arrays: options.arrays,
  });

  const middleware: MiddlewareHandler<Env> = async (context, next) => {
    try {
      const input = enforce(await read(context.req), options);
      const details = { request: context, headers: context.req.raw.headers };
      const value = enforce(await part.run(input, details), options);
      enforceCheck(await options.check?.(value, context), location, options);
      context.req.addValidatedData(target, value as object);
    } catch (error) {
      const rejection = rejectionOf(error, location, options);
      if (!rejection) throw error;
      const status = rejection.status ?? options.status ?? 400;
      throw asHttpException(error, status, () => respond(error, rejection, context, options));
    }
    await next();
  };
  return middleware;
}
