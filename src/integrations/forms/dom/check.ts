import type { ReadyValidator, RunningKit } from '../../../api/kit.js';
import { runAsync } from '../../../api/run.js';
import type { RunOptions, Schema } from '../../../api/schema.js';
import { isRecord } from '../../../model/guards.js';
import { locate } from '../../../model/input.js';
import type { Issue } from '../../../model/issue.js';
import { pathKey, type Path } from '../../../model/path.js';
import { defaultLabel } from '../../../wording/lookups.js';
import { withBooleans } from '../form-data/checkboxes.js';
import {
  isBlankInput,
  readInputs,
  toValue,
  type FormDataOptions,
  type Input,
} from '../form-data/parse-form-data.js';
import { blankFields, isAskedFor, toSchemaInput } from '../form-data/schema-input.js';
import { replaced } from '../replaced.js';
import { fieldOf, fieldsOf, type Field, type Fields } from './fields.js';
import { fitToForm } from './form-wording.js';
import type { ShowErrorsOptions } from './options.js';
import { formSecrets } from './secrets.js';
import { validityIssues } from './validity-issues.js';

export interface CheckOptions extends ShowErrorsOptions, FormDataOptions, RunOptions {
  readonly schema?: Schema | undefined;
  readonly read?: ((values: Record<string, unknown>) => unknown) | undefined;
}

/** What a form holds, and what is wrong with it. */
export interface Checked {
  readonly issues: Issue[];
  readonly data: unknown;
}

/** A group of checkboxes, a multi-select or a file input for several files. */
function holdsList({ controls, fieldset }: Field): boolean {
  const isBoxes = controls.length > 1 && controls.every(({ type }) => type === 'checkbox');
  const isMultiple = controls[0].matches('select[multiple], [type="file"][multiple]');
  return !fieldset && controls[0].hasAttribute('name') && (isBoxes || isMultiple);
}

const isLoneCheckbox = (field: Field | undefined) =>
  !field?.isParent && field?.controls.length === 1 && field.controls[0].type === 'checkbox';

/** What a form holds: for its schema if it has one, and else for `onSubmit`. `blanks` are the inputs that count as not given. */
function valueOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  options: CheckOptions,
  validator: ReadyValidator | undefined,
): { value: unknown; blanks: Input[] } {
  const { read, omitEmpty } = options;
  const [fields, outline] = [fieldsOf(form), validator?.outline];
  const { FormData } = form.ownerDocument.defaultView ?? globalThis;
  const lists = [...fields.values()].filter(holdsList).map(({ path }) => path);
  const inputs = readInputs(new FormData(form, submitter));
  const blanks = inputs.filter(isBlankInput);
  if (validator && !read) {
    const isCheckbox = (path: Path) => isLoneCheckbox(fields.get(pathKey(path)));
    const sent = toSchemaInput(inputs, options, outline, lists);
    return { value: withBooleans(sent, validator, isCheckbox), blanks };
  }

  const values = toValue(inputs, options, lists);
  const value = read ? read(values) : values;
  if (!validator || !omitEmpty || !isRecord(value) || value.constructor !== Object)
    return { value, blanks: [] };
  // `read` gets no blanks, which it might turn into 0. The schema needs them for the author's texts.
  const absent = blanks.filter(
    ({ path }) => locate(value, path).value === undefined && isAskedFor(path, value, outline),
  );
  return {
    value: absent.reduce<unknown>((result, { path }) => replaced(result, path, ''), value),
    blanks: absent,
  };
}

/** Where an issue shows: at its field, or else at its own path. */
export function placeOf(fields: Fields, issue: Issue): string {
  return fieldOf(fields, issue)?.key ?? pathKey(issue.path);
}

/** Where both find fault with a field, the browser's issues stand, unless the schema has its own words. */
function combine(fields: Fields, native: Issue[], ofSchema: Issue[]): Issue[] {
  const placesOf = (issues: Issue[]) => new Set(issues.map((issue) => fieldOf(fields, issue)));
  const worded = placesOf(ofSchema.filter(({ authored }) => authored));
  const isOutside = (places: Set<Field | undefined>) => (issue: Issue) => {
    const field = fieldOf(fields, issue);
    return !field || !places.has(field);
  };
  const kept = native.filter(isOutside(worded));
  return [...kept, ...ofSchema.filter(isOutside(placesOf(kept)))];
}

/** Checks a form's constraints and its schema. */
export async function check(
  kit: RunningKit,
  form: HTMLFormElement,
  options: CheckOptions,
  submitter: HTMLElement | null,
): Promise<Checked> {
  const fields = fieldsOf(form);
  const validator = options.schema && kit.validatorFor(options.schema);
  const fitted = fitToForm(fields, options, (path) => defaultLabel(path, validator?.outline));
  const native = validityIssues(form, fitted);
  const { value, blanks } = valueOf(form, submitter, options, validator);
  if (!validator) return { issues: native, data: value };

  const secrets = formSecrets(fields, options.secrets);
  const { issues = [], data } = await runAsync(
    validator,
    value,
    { ...fitted, secrets },
    blankFields(blanks),
  );
  return { issues: combine(fields, native, issues), data };
}
