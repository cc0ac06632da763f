import { defineFormatter, type Formatter } from '../../../api/define-formatter.js';
import { safeParse, safeParseAsync } from '../../../api/parse.js';
import type { InferInput, Schema } from '../../../api/schema.js';
import type { Issue } from '../../../model/issue.js';
import type { OmittedOptions } from '../form-data/omitted.js';
import { messagesByName } from './by-name.js';
import { prepareFor, type ValidatorOptions } from './prepare.js';

/** Errors as a form-level validator of TanStack Form gives them. */
export interface TanstackErrors {
  form: string[] | undefined;
  fields: Record<string, string[]>;
}

/**
 * Issues as TanStack Form's errors; `undefined`, which it reads as valid, when there are none.
 *
 * @example
 * formatTanstackErrors(issues); // { form: undefined, fields: { 'items[0].qty': ['…'] } }
 */
export function formatTanstackErrors(
  issues: readonly Issue[],
  options: OmittedOptions = {},
): TanstackErrors | undefined {
  const [form, fields] = messagesByName(issues, options);
  if (form.length) return { form, fields };
  return issues.length ? { form: undefined, fields } : undefined;
}

/**
 * A source as TanStack Form's errors.
 *
 * @example
 * form.setErrorMap({ onSubmit: toTanstackErrors(await response.json()) });
 */
export const toTanstackErrors: Formatter<TanstackErrors | undefined> =
  /* @__PURE__ */ defineFormatter<TanstackErrors | undefined>(formatTanstackErrors);

/**
 * A form-level validator for TanStack Form, from any supported schema.
 *
 * @example
 * useForm({ defaultValues, validators: { onChange: tanstackValidator(schema) } });
 */
export function tanstackValidator<Of extends Schema>(
  schema: Of,
  options?: ValidatorOptions<InferInput<Of>>,
): (form: { value: unknown }) => TanstackErrors | undefined;
export function tanstackValidator(schema: Schema, given: ValidatorOptions = {}) {
  const options = prepareFor(schema, given);
  return ({ value }: { value: unknown }) =>
    formatTanstackErrors(safeParse(schema, value, options).issues ?? []);
}

/**
 * `tanstackValidator` for a schema with async checks.
 *
 * @example
 * useForm({ defaultValues, validators: { onSubmitAsync: tanstackValidatorAsync(schema) } });
 */
export function tanstackValidatorAsync<Of extends Schema>(
  schema: Of,
  options?: ValidatorOptions<InferInput<Of>>,
): (form: { value: unknown }) => Promise<TanstackErrors | undefined>;
export function tanstackValidatorAsync(schema: Schema, given: ValidatorOptions = {}) {
  const options = prepareFor(schema, given);
  return async ({ value }: { value: unknown }) =>
    formatTanstackErrors((await safeParseAsync(schema, value, options)).issues ?? []);
}
