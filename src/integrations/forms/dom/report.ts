import { spelledAsForm } from '../../../api/form-formatter.js';
import type { ReadingKit } from '../../../api/kit.js';
import { readIssues } from '../../../api/to-issues.js';
import { fieldsOf, itemsOf } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { pathKey, toSegment } from '../../../model/path.js';
import { humanize } from '../../../wording/humanize.js';
import { elementsOf, isChoice, isControl, type Control } from './controls.js';
import { fieldAt, fieldOf, type Fields } from './fields.js';
import { fitToForm } from './form-wording.js';
import type { ShowErrorsOptions } from './options.js';
import { formSecrets } from './secrets.js';

/** A source that the page handed over, such as a server's answer. It cannot be checked again. */
export interface Report {
  readonly kit: ReadingKit;
  readonly source: unknown;
  readonly options: ShowErrorsOptions;
  /** What each control held when the source was shown. */
  readonly states: ReadonlyMap<Element, string>;
  /** The controls that were changed since, whose issues no longer stand. */
  readonly edited: Set<Element>;
}

function stateOf(control: Control): string {
  if (isChoice(control)) return String(control.matches(':checked'));
  const options = 'options' in control ? Array.from(control.options, (each) => each.selected) : [];
  const files =
    'files' in control ? Array.from(control.files ?? [], (file) => [file.name, file.size]) : [];
  return JSON.stringify([control.value, options, files]);
}

export function createReport(
  kit: ReadingKit,
  form: HTMLFormElement,
  source: unknown,
  options: ShowErrorsOptions,
): Report {
  const controls = elementsOf(form).filter(isControl);
  const states = new Map(controls.map((control) => [control, stateOf(control)]));
  return { kit, source, options, states, edited: new Set() };
}

/** Records an edit, and tells whether it is news. The `change` that ends an earlier edit is not. */
export function noteEdit({ states, edited }: Report, target: Element): boolean {
  if (edited.has(target) || !isControl(target) || states.get(target) === stateOf(target))
    return false;
  edited.add(target);
  return true;
}

/** A report's issues, with the form's labels, and in words that fit its controls. */
function fitted({ kit, source: sent }: Report, fields: Fields, given: ShowErrorsOptions): Issue[] {
  const options = { ...given, secrets: formSecrets(fields, given.secrets) };
  const names = Array.from(fields.values(), ({ path }) => path.join('.'));
  const source = spelledAsForm(sent, names);
  const issues = readIssues(kit, source, options);
  const labels = new Map(issues.map(({ path, label }) => [pathKey(path), label]));
  const ofForm = fitToForm(fields, options, (path) => labels.get(pathKey(path)) ?? humanize(path));
  return readIssues(kit, source, ofForm);
}

/** The issues of a report that still stand: neither their field nor one that they name was edited. */
export function standingIssues(
  report: Report,
  fields: Fields,
  options: ShowErrorsOptions,
): Issue[] {
  const isEdited = (control: Control) => report.edited.has(control);
  return fitted(report, fields, options).filter((issue) => {
    const other = itemsOf(fieldsOf(issue.params).other).map(toSegment);
    return ![fieldOf(fields, issue), fieldAt(fields, other)].some((field) =>
      field?.controls.some(isEdited),
    );
  });
}
