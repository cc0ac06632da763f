import { formatFieldErrors, type FieldErrors } from '../../../formatters/field-errors.js';
import type { FormatOptions } from '../../../formatters/options.js';
import { toWire } from '../../../formatters/wire.js';
import { groupBy } from '../../../model/collections.js';
import { isNumber } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { createIds } from '../../../model/trie.js';
import type { Options } from '../../../normalize/options.js';
import { withOmitted } from '../form-data/omitted.js';
import type { Input } from '../form-data/parse-form-data.js';
import { typedValues } from './values.js';

/** The state of a form that was accepted. */
export interface FormSuccess<Data> {
  success: true;
  data: Data;
  formErrors?: undefined;
  fieldErrors?: undefined;
  values?: undefined;
}

/** The state of a form that was refused. */
export interface FormFailure<Value = unknown> extends FieldErrors<'array', Value> {
  success: false;
  data?: undefined;
  /** What was typed, by input name, without secrets or files. */
  values: Record<string, string | string[]>;
}

/** What a form action gives: plain data, which React can send to the browser. */
export type FormState<Data, Value = unknown> = FormSuccess<Data> | FormFailure<Value>;

/** Moves an issue at `tags[1]` to `tags`, where that is the name of the input that sent it. */
function atInputs(issues: readonly Issue[], inputs: readonly Input[]): Issue[] {
  const idOf = createIds();
  const sent = new Set(inputs.map(({ path }) => idOf(path)));
  const moved = issues.map((issue) => {
    const path = issue.path.slice(0, -1);
    return isNumber(issue.path.at(-1)) && sent.has(idOf(path)) ? { ...issue, path } : issue;
  });
  // Two items with the same mistake now say the same thing at the same input.
  const alike = groupBy(moved, ({ path, message }) => idOf([message, ...path]));
  return Array.from(alike.values(), ([first]) => first);
}

export function toFailure(
  all: readonly Issue[],
  inputs: readonly Input[],
  options: Options & FormatOptions,
): FormFailure {
  const { locale, pathStyle, secrets } = options;
  const { issues, omitted } = toWire(all, options);
  const shown = withOmitted(atInputs(issues, inputs), { locale, omitted });
  const errors = formatFieldErrors(shown, { pathStyle });
  return { success: false, ...errors, values: typedValues(inputs, secrets) };
}
