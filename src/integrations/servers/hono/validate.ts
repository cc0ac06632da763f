import type { Context, Env, MiddlewareHandler, ValidationTargets } from 'hono';
import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';
import { own } from '../../../model/guards.js';
import { A_FUNCTION, misuse } from '../../../model/misuse.js';
import { checkServerOptions, type ServerOptions } from '../shared/options.js';
import { rejectionError, rejectionOf } from '../shared/rejection.js';
import { enforceCheck, partValidator, type CheckResult } from '../shared/validate-part.js';
import { respond } from './on-error.js';
import { TARGETS, type Target } from './targets.js';

/** The options of `validate`. They win over those of `onError`. */
export interface ValidateOptions<Value = unknown, Of extends Env = Env> extends Omit<
  ServerOptions<Context<Of>>,
  'catchRawErrors'
> {
  /** Runs when the schema has passed, for rules that need a database or the like. */
  readonly check?:
    ((value: Value, context: Context<Of>) => CheckResult | Promise<CheckResult>) | undefined;
}

/** What Hono's typed client sends. Outside JSON every value travels as text or as a file. */
type Sent<Part extends Target, Input> = Part extends 'json'
  ? Input
  : {
      [Key in keyof Input]: Input[Key] extends string | undefined
        ? Input[Key]
        : ValidationTargets[Part][keyof ValidationTargets[Part]];
    };

/** The client may leave out a part that the schema makes optional. */
type ClientInput<Part extends Target, Input> = undefined extends Input
  ? Partial<Record<Part, Sent<Part, Input>>>
  : Record<Part, Sent<Part, Input>>;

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
>(
  target: Part,
  schema: Of,
  options?: ValidateOptions<InferOutput<Of>, In>,
): MiddlewareHandler<
  In,
  Route,
  { in: ClientInput<Part, InferInput<Of>>; out: Record<Part, InferOutput<Of>> }
>;
export function validate(
  target: Target,
  schema: Schema,
  options: ValidateOptions = {},
): MiddlewareHandler<Env> {
  const [location, read] = own(TARGETS, target) ?? [];
  if (!location || !read) throw misuse('the target', `one of ${Object.keys(TARGETS).join(', ')}`);
  checkServerOptions(options, { check: A_FUNCTION });
  const validatePart = partValidator(schema, location, options);

  return async (context, next) => {
    try {
      const reading = await read(context.req);
      if ('fault' in reading) throw rejectionError(reading.fault, options);
      const value = await validatePart(reading.value);
      enforceCheck(await options.check?.(value, context), location, options);
      context.req.addValidatedData(target, value as object);
    } catch (error) {
      const rejection = rejectionOf(error, location, options);
      if (!rejection) throw error;
      // Hono's own error handler calls this, so that `validate` also works without `onError`.
      const getResponse = () => respond(error, rejection, context, options);
      throw Object.defineProperty(error, 'getResponse', { value: getResponse, configurable: true });
    }
    await next();
  };
}
