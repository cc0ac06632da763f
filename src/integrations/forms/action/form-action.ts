import { withCarried } from '../../../api/define-formatter.js';
import { running, toIssues } from '../../../api/every-validator.js';
import type { ReadyValidator } from '../../../api/kit.js';
import { prepareRuns, runAsync, type NoneOf } from '../../../api/run.js';
import type { InferInput, InferOutput, RunOptions, Schema } from '../../../api/schema.js';
import { isValidationError } from '../../../api/validation-error.js';
import { FORMAT_RULES, type FormatOptions } from '../../../formatters/options.js';
import { checkOptions, misuse } from '../../../model/misuse.js';
import type { Options } from '../../../normalize/options.js';
import { defaultLabel, lookupOf } from '../../../wording/lookups.js';
import { looksLikeCheckbox, withBooleans } from '../form-data/checkboxes.js';
import { FORM_DATA_RULES, readInputs, type FormDataOptions } from '../form-data/parse-form-data.js';
import { blankFields, toSchemaInput } from '../form-data/schema-input.js';
import { toFailure, type FormState } from './state.js';

/** The options of `formAction`. `maxIssues` is 100 by default. */
export type FormActionOptions<Value = unknown, Of = never> = Omit<Options<Value>, 'input'> &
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

/** Gives the issues that `fn` throws the schema's titles, as the schema's own issues have. */
function withTitles(options: FormActionOptions, { outline }: ReadyValidator): FormActionOptions {
  if (options.labels !== true && !options.sentences) return options;
  const given = lookupOf<string>(options.labels);
  return { ...options, labels: (path) => given?.(path) ?? defaultLabel(path, outline) };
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
    | FormActionOptions<InferInput<Of>, Of>
    | (PerRequest<FormActionOptions<InferInput<Of>, Of>> & NoneOf<FormActionOptions>),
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
    const sent = toSchemaInput(inputs, options, validator.outline);
    const input = withBooleans(sent, validator, looksLikeCheckbox);
    const result = await runAsync(validator, input, options, blankFields(inputs));
    if (!result.success) return toFailure(result.issues, inputs, options);
    try {
      return { success: true, data: await fn(result.data, context) };
    } catch (error) {
      if (!isValidationError(error)) throw error;
      const issues = toIssues(error, { ...withTitles(options, validator), input });
      return toFailure(issues, inputs, withCarried(error, options));
    }
  };
}
