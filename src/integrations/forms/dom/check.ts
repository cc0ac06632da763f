import type { RunningKit } from '../../../api/kit.js';
import { runAsync } from '../../../api/parse.js';
import type { RunOptions, Schema } from '../../../api/schema.js';
import type { Issue } from '../../../model/issue.js';
import { pathKey } from '../form-data/names.js';
import { readInputs, toValue, type FormDataOptions } from '../form-data/parse-form-data.js';
import { fieldOf, fieldsOf, type Field, type Fields } from './fields.js';
import { formLabels } from './labels.js';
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

function valueOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  options: CheckOptions,
): unknown {
  const { FormData } = form.ownerDocument.defaultView ?? globalThis;
  const lists = [...fieldsOf(form).values()].filter(holdsList).map(({ path }) => path);
  const values = toValue(readInputs(new FormData(form, submitter)), options, lists);
  return options.read ? options.read(values) : values;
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
  const native = validityIssues(form, options);
  const value = valueOf(form, submitter, options);
  if (!options.schema) return { issues: native, data: value };

  const fields = fieldsOf(form);
  const labels = formLabels(fields, options.labels);
  const secrets = formSecrets(fields, options.secrets);
  const ofForm = { ...options, labels, secrets };
  const { issues = [], data } = await runAsync(kit.validatorFor(options.schema), value, ofForm);
  return { issues: combine(fields, native, issues), data };
}
