import { withCarried } from '../../../api/define-formatter.js';
import { spelledAsForm } from '../../../api/form-formatter.js';
import type { ReadingKit } from '../../../api/kit.js';
import type { SourceValue } from '../../../api/source-value.js';
import { readIssues } from '../../../api/to-issues.js';
import { dotted } from '../../../formatters/places.js';
import { fieldsOf, isList } from '../../../model/guards.js';
import { locate } from '../../../model/input.js';
import type { Issue } from '../../../model/issue.js';
import type { Options } from '../../../normalize/options.js';
import type { FieldControl } from '../../../wording/options.js';
import { describeControl, withControls, type ControlLike } from '../field-control.js';
import type { HookFormOptions } from './hook-form-errors.js';
import { checkForm, putHookFormErrors, refAt, type HookForm } from './put-hook-form-errors.js';

export type SetHookFormErrors = {
  /**
   * Puts a source, such as a server's answer, on the fields of a React Hook Form, and focuses the first.
   *
   * @example
   * if (!response.ok) setHookFormErrors(form, fromBody(await response.text()));
   */
  <Source>(
    form: HookForm,
    source: Source,
    options?: Options<SourceValue<Source>> & HookFormOptions,
  ): void;
};

const wantsList = ({ code, params }: Issue) =>
  code === 'too_few' || (code === 'invalid_type' && params.expected.includes('array'));

/** Radio buttons or checkboxes share one `ref`, which has neither their number nor their options. */
function controlOf(
  ref: ControlLike | undefined,
  value: unknown,
  isGroup: boolean,
): FieldControl | undefined {
  if (ref?.type === 'checkbox') return isGroup ? { kind: 'checkboxes' } : undefined;
  if (ref?.type === 'radio') return value ? undefined : { kind: 'radio' };
  return ref && describeControl([ref]);
}

export function bindSetHookFormErrors(kit: ReadingKit): SetHookFormErrors {
  function setHookFormErrors(
    form: HookForm,
    answer: unknown,
    given: Options & HookFormOptions = {},
  ): void {
    checkForm(form);
    const values = form.getValues();
    const source = spelledAsForm(answer, fieldsOf(given).names, values);
    const issues = readIssues(kit, source, given);
    const options = withCarried(answer, given);
    const lists = new Set(issues.filter(wantsList).map(({ path }) => dotted(path)));
    const controls = withControls(options, (path) => {
      const { value } = locate(values, path);
      return controlOf(refAt(form, path), value, isList(value) || lists.has(dotted(path)));
    });
    putHookFormErrors(form, issues, options, () =>
      readIssues(kit, source, { ...options, controls }),
    );
  }
  return setHookFormErrors;
}
