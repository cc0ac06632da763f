import { formFormatterFor } from '../../../api/form-formatter.js';
import type { ReadingKit } from '../../../api/kit.js';
import type { SourceValue } from '../../../api/source-value.js';
import type { Issue } from '../../../model/issue.js';
import type { Options } from '../../../normalize/options.js';
import { messagesByName, type FieldNamesOptions } from './by-name.js';

/** Errors as Conform takes them, in `reply`, `report` and `onValidate`. */
export interface ConformErrors {
  formErrors: string[];
  fieldErrors: Record<string, string[]>;
}

/**
 * Issues as Conform's errors.
 *
 * @example
 * formatConformErrors(issues); // { formErrors: [], fieldErrors: { 'items[0].qty': ['…'] } }
 */
export function formatConformErrors(
  issues: readonly Issue[],
  options: FieldNamesOptions = {},
): ConformErrors {
  const [formErrors, fieldErrors] = messagesByName(issues, options);
  return { formErrors, fieldErrors };
}

export type ToConformErrors = {
  /**
   * A source as Conform's errors.
   *
   * @example
   * useForm({ onValidate: ({ payload }) => toConformErrors(safeParse(schema, payload)) });
   */
  <Source>(
    source: Source,
    options?: Options<SourceValue<Source>> & FieldNamesOptions,
  ): ConformErrors;
};

export function bindToConformErrors(kit: ReadingKit): ToConformErrors {
  return formFormatterFor(kit, formatConformErrors);
}
