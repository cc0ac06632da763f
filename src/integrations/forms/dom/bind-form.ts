import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';
import { validatorFor } from '../../../api/validators.js';
import { A_FUNCTION, checkOptions } from '../../../model/misuse.js';
import { FORM_DATA_RULES, type FormDataOptions } from '../form-data/parse-form-data.js';
import { Binding, type BindingOptions } from './binding.js';
import { checkForm } from './controls.js';
import { checkShowOptions, type ShowErrorsOptions } from './options.js';

/** The options of `bindForm`: those of `showErrors` and `parseFormData`, and these. */
export interface BindFormOptions<Of extends Schema | undefined = undefined>
  extends
    Omit<ShowErrorsOptions<Of extends Schema ? InferInput<Of> : unknown>, 'input'>,
    FormDataOptions {
  /** Checked beside the form's own constraints. It may be async. */
  readonly schema?: Of;
  /** Turns the form's text and files into what the schema takes, for a validator that cannot coerce. */
  readonly read?: ((values: Record<string, unknown>) => unknown) | undefined;
  /** Takes a valid form in place of the browser. A `ValidationError` that it throws is shown. */
  readonly onSubmit?:
    | ((data: Of extends Schema ? InferOutput<Of> : unknown, event: SubmitEvent) => unknown)
    | undefined;
}

/** A form that `bindForm` looks after. */
export interface FormBinding<Of extends Schema | undefined = undefined> {
  /** Changes options, such as `locale`. It has resolved once the errors on show follow them. */
  readonly update: (options: BindFormOptions<Of>) => Promise<void>;
  /** Removes the errors and the listeners, and gives validation back to the browser. */
  readonly unbind: () => void;
}

const bindings = /* @__PURE__ */ new WeakMap<HTMLFormElement, Binding>();

function checkBindOptions(options: BindingOptions): void {
  checkShowOptions(options);
  checkOptions(options, {
    ...FORM_DATA_RULES,
    read: A_FUNCTION,
    onSubmit: A_FUNCTION,
  });
  if (options.schema !== undefined) validatorFor(options.schema);
}

/**
 * Checks a form on submit, shows its errors, and clears each once it is mended.
 *
 * @example
 * const binding = bindForm(form, { schema, locale: de, summary: true });
 * await binding.update({ locale: fr });
 */
export function bindForm<Of extends Schema | undefined = undefined>(
  form: HTMLFormElement,
  options?: BindFormOptions<Of>,
): FormBinding<Of>;
export function bindForm(form: HTMLFormElement, options: BindingOptions = {}): FormBinding<Schema> {
  checkForm(form);
  checkBindOptions(options);
  // Two bindings would each hold back the other's submit.
  bindings.get(form)?.unbind();
  const binding = new Binding(form, { ...options });
  bindings.set(form, binding);
  return {
    update(changes) {
      checkBindOptions(changes);
      return binding.configure({ ...binding.options, ...changes });
    },
    unbind() {
      binding.unbind();
    },
  };
}
