import { withCarried } from '../../../api/define-formatter.js';
import { running, toIssues } from '../../../api/every-validator.js';
import type { ReadyValidator } from '../../../api/kit.js';
import { prepareRuns, runAsync } from '../../../api/parse.js';
import { isValidationError } from '../../../api/validation-error.js';
import type { InferInput, InferOutput, RunOptions, Schema } from '../../../api/schema.js';
import { FORMAT_RULES, type FormatOptions } from '../../../formatters/options.js';
import { checkOptions, misuse } from '../../../model/misuse.js';
import type { Options } from '../../../normalize/options.js';
import {
  FORM_DATA_RULES,
  readInputs,
  toValue,
  type FormDataOptions,
} from '../form-data/parse-form-data.js';
import { toFailure, type FormState } from './state.js';

/** The options of `formAction`. `maxIssues` is 100 by default. */
export type FormActionOptions<Value = unknown, Of = unknown> = Omit<Options<Value>, 'input'> &
  RunOptions<Of> &
  Pick<FormatOptions, 'maxIssues'> &
  FormDataOptions;

/** The arguments with which React called an action. */
export interface ActionContext {
  /** The last state. It comes from the browser, so it is not to be trusted. */
  readonly previous: unknown;
  readonly formData: FormData;
}

type PerRequest<Given> = (context: ActionContext) => Given | Promise<Given>;

function settled(validator: ReadyValidator, options: FormActionOptions): FormActionOptions {
  checkOptions(options, { ...FORMAT_RULES, ...FORM_DATA_RULES });
  return prepareRuns(validator, options);
}

/**
 * An action for React's `useActionState`. A `ValidationError` that `fn` throws is reported like
 * the schema's issues; any other exception, such as a redirect, passes. The options may come from
 * a function, so that the language can follow the request.
 *
 * @example
 * export const signUp = formAction(schema, (user) => db.insert(user));
 * const [state, action] = useActionState(signUp, null); // state?.fieldErrors?.email
 */
export function formAction<Of extends Schema, Data>(
  schema: Of,
  fn: (data: InferOutput<Of>, context: ActionContext) => Data,
  options?:
    FormActionOptions<InferInput<Of>, Of> | PerRequest<FormActionOptions<InferInput<Of>, Of>>,
): (previous: unknown, formData: FormData) => Promise<FormState<Awaited<Data>, InferInput<Of>>>;
export function formAction(
  schema: Schema,
  fn: (data: unknown, context: ActionContext) => unknown,
  given: FormActionOptions | PerRequest<FormActionOptions> = {},
): (previous: unknown, formData: FormData) => Promise<FormState<unknown>> {
  if (typeof fn !== 'function') throw misuse('the second argument of formAction', 'a function');
  // A wrong schema or option fails at start-up, not on the first request.
  const validator = running.validatorFor(schema);
  const chosen = typeof given === 'function' ? given : settled(validator, given);

  return async (previous, formData) => {
    const context = { previous, formData };
    const inputs = readInputs(formData);
    const options =
      typeof chosen === 'function' ? settled(validator, await chosen(context)) : chosen;
    const input = toValue(inputs, options);
    const result = await runAsync(validator, input, options);
    if (!result.success) return toFailure(result.issues, inputs, options);
    try {
      return { success: true, data: await fn(result.data, context) };
    } catch (error) {
      if (!isValidationError(error)) throw error;
      return toFailure(toIssues(error, { ...options, input }), inputs, withCarried(error, options));
    }
  };
}
