import { formFormatterFor } from '../../../api/form-formatter.js';
import type { ReadingKit, RunningKit } from '../../../api/kit.js';
import {
  optionsSource,
  runAsync,
  runSync,
  type AsyncOptionsOr,
  type OptionsOr,
} from '../../../api/run.js';
import type { InferInput, Schema } from '../../../api/schema.js';
import type { SourceValue } from '../../../api/source-value.js';
import { exactPlacesOf, placesOf } from '../../../formatters/places.js';
import { fieldsOf, isThenable } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { misuse } from '../../../model/misuse.js';
import type { Options } from '../../../normalize/options.js';
import { messagesByName, type FieldNamesOptions } from './by-name.js';
import type { FormValidatorOptions } from './options.js';

/** Errors as a form-level validator of TanStack Form gives them. */
export interface TanstackErrors {
  form: string[] | undefined;
  fields: Record<string, string[]>;
}

/** What TanStack Form tells a form-level validator. */
interface ValidatorProps {
  readonly value: unknown;
  readonly formApi?: unknown;
}

function toErrors(
  issues: readonly Issue[],
  options: FieldNamesOptions,
  values?: unknown,
): TanstackErrors | undefined {
  // `setErrorMap` drops an error at a name that no field has, while a validator's is kept.
  const findPlaces = values === undefined ? exactPlacesOf : placesOf;
  const [form, fields] = messagesByName(issues, options, values, findPlaces);
  if (form.length) return { form, fields };
  return issues.length ? { form: undefined, fields } : undefined;
}

/**
 * Issues as TanStack Form's errors; `undefined`, which it reads as valid, when there are none.
 *
 * @example
 * formatTanstackErrors(issues); // { form: undefined, fields: { 'items[0].qty': ['…'] } }
 */
export function formatTanstackErrors(
  issues: readonly Issue[],
  options: FieldNamesOptions = {},
): TanstackErrors | undefined {
  return toErrors(issues, options);
}

/** The errors of a validator's run. TanStack Form passes it the form, which knows its mounted fields. */
function errorsOfRun(
  issues: readonly Issue[] = [],
  { value, formApi }: ValidatorProps,
  { locale }: FormValidatorOptions,
): TanstackErrors | undefined {
  const names = Object.entries(fieldsOf(fieldsOf(formApi).fieldInfo))
    .filter(([, info]) => fieldsOf(info).instance)
    .map(([name]) => name);
  return toErrors(issues, { locale, names }, value);
}

export type ToTanstackErrors = {
  /**
   * A source as TanStack Form's errors.
   *
   * @example
   * form.setErrorMap({ onSubmit: toTanstackErrors(await response.json()) });
   */
  <Source>(
    source: Source,
    options?: Options<SourceValue<Source>> & FieldNamesOptions,
  ): TanstackErrors | undefined;
};

export function bindToTanstackErrors(kit: ReadingKit): ToTanstackErrors {
  return formFormatterFor(kit, formatTanstackErrors);
}

export type TanstackValidator = {
  /**
   * A form-level validator for TanStack Form, from any supported schema.
   *
   * @example
   * useForm({ defaultValues, validators: { onChange: tanstackValidator(schema) } });
   */
  <Of extends Schema>(
    schema: Of,
    options?: OptionsOr<FormValidatorOptions<InferInput<Of>, Of>>,
  ): (form: { value: unknown }) => TanstackErrors | undefined;
};

export function bindTanstackValidator(kit: RunningKit): TanstackValidator {
  function tanstackValidator(schema: Schema, given: OptionsOr<FormValidatorOptions> = {}) {
    const validator = kit.validatorFor(schema);
    const optionsNow = optionsSource(validator, given);
    return (props: ValidatorProps) => {
      const options = optionsNow();
      if (isThenable(options))
        throw misuse('the options', 'given at once, or else use tanstackValidatorAsync');
      return errorsOfRun(runSync(validator, props.value, options).issues, props, options);
    };
  }
  return tanstackValidator;
}

export type TanstackValidatorAsync = {
  /**
   * `tanstackValidator` for a schema with async checks.
   *
   * @example
   * useForm({ defaultValues, validators: { onSubmitAsync: tanstackValidatorAsync(schema) } });
   */
  <Of extends Schema>(
    schema: Of,
    options?: AsyncOptionsOr<FormValidatorOptions<InferInput<Of>, Of>>,
  ): (form: { value: unknown }) => Promise<TanstackErrors | undefined>;
};

export function bindTanstackValidatorAsync(kit: RunningKit): TanstackValidatorAsync {
  function tanstackValidatorAsync(
    schema: Schema,
    given: AsyncOptionsOr<FormValidatorOptions> = {},
  ) {
    const validator = kit.validatorFor(schema);
    const optionsNow = optionsSource(validator, given);
    return async (props: ValidatorProps) => {
      const options = await optionsNow();
      return errorsOfRun((await runAsync(validator, props.value, options)).issues, props, options);
    };
  }
  return tanstackValidatorAsync;
}
