import { defineFormatter, type Formatter } from '../../../api/define-formatter.js';
import type { Issue } from '../../../model/issue.js';
import type { OmittedOptions } from '../form-data/omitted.js';
import { messagesByName } from './by-name.js';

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
  options: OmittedOptions = {},
): ConformErrors {
  const [formErrors, fieldErrors] = messagesByName(issues, options);
  return { formErrors, fieldErrors };
}

/**
 * A source as Conform's errors.
 *
 * @example
 * useForm({ onValidate: ({ payload }) => toConformErrors(safeParse(schema, payload)) });
 */
export const toConformErrors: Formatter<ConformErrors> =
  /* @__PURE__ */ defineFormatter<ConformErrors>(formatConformErrors);
