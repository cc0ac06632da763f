import { formatFieldErrors, type FieldErrors } from '../../../formatters/field-errors.js';
import type { FormatOptions } from '../../../formatters/options.js';
import { toWire } from '../../../formatters/wire.js';
import { isNumber } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { createIds } from '../../../model/trie.js';
import type { Options } from '../../../normalize/options.js';
import { withOmitted } from '../form-data/omitted.js';
import type { Input } from '../form-data/parse-form-data.js';
import { sayingWhich } from '../which-item.js';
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
function atInputs(issues: readonly Issue[], inputs: readonly Input[], options: Options): Issue[] {
  const idOf = createIds();
  const sent = new Map(inputs.map(({ path, values }) => [idOf(path), values]));
  return issues.map((issue) => {
    const path = issue.path.slice(0, -1);
    const values = isNumber(issue.path.at(-1)) && sent.get(idOf(path));
    return values ? { ...sayingWhich(issue, values, options), path } : issue;
  });
}

export function toFailure(
  all: readonly Issue[],
  inputs: readonly Input[],
  options: Options & FormatOptions,
): FormFailure {
  const { locale, pathStyle, secrets } = options;
  const { issues, omitted } = toWire(all, options);
  const shown = withOmitted(atInputs(issues, inputs, options), { locale, omitted });
  const errors = formatFieldErrors(shown, { pathStyle });
  return { success: false, ...errors, values: typedValues(inputs, secrets) };
}
