import { withCarried } from '../../../api/define-formatter.js';
import type { ReadingKit } from '../../../api/kit.js';
import type { SourceValue } from '../../../api/source-value.js';
import { readIssues } from '../../../api/to-issues.js';
import { fieldsOf, isList, isObject, isString } from '../../../model/guards.js';
import { locate } from '../../../model/input.js';
import type { Issue } from '../../../model/issue.js';
import { misuse } from '../../../model/misuse.js';
import type { Path } from '../../../model/path.js';
import type { Options } from '../../../normalize/options.js';
import type { FieldControl } from '../../../wording/options.js';
import { describeControl, withControls, type ControlLike } from '../field-control.js';
import { canReword } from '../language.js';
import {
  placeErrors,
  type HookFormError,
  type HookFormOptions,
  type Placed,
} from './hook-form-errors.js';
import { dotted, type Places } from './places.js';

/** The part of what `useForm` gives that errors are set through. */
interface HookForm {
  setError(name: never, error: HookFormError, options: { shouldFocus: boolean }): void;
  getValues(): unknown;
  getFieldState?(name: never): { error?: unknown };
}

export type SetHookFormErrors = {
  /**
   * Puts a source, such as a server's answer, on the fields of a React Hook Form, and focuses the first.
   *
   * @example
   * if (response.status === 400) setHookFormErrors(form, await response.json());
   */
  <Source>(
    form: HookForm,
    source: Source,
    options?: Options<SourceValue<Source>> & HookFormOptions,
  ): void;
};

/** The `ref` of a field that has an error. The form has no other public way to its controls. */
function refAt(form: HookForm, path: Path): ControlLike | undefined {
  const { ref } = fieldsOf(form.getFieldState?.(path.join('.') as never).error);
  return isObject(ref) ? ref : undefined;
}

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
    source: unknown,
    given: Options & HookFormOptions = {},
  ): void {
    if (!fieldsOf(form).setError || !fieldsOf(form).getValues) {
      throw misuse('the form', 'what useForm gives, with setError and getValues');
    }
    const issues = readIssues(kit, source, given);
    const options = withCarried(source, given);
    const values = form.getValues();
    const valueAt = (path: Path) => locate(values, path).value;
    const set = ([keys, error]: Placed, shouldFocus = false) => {
      // A list may be one control or a field array, whose error is read from `root`.
      const whole = isList(valueAt(keys)) ? { ...error, root: error } : error;
      form.setError(keys.join('.') as never, whole, { shouldFocus });
    };

    // The errors are set twice: the first time only to learn the refs of their fields.
    if (form.getFieldState) for (const entry of placeErrors(issues, options)) set(entry);
    const hasField = (path: Path) =>
      form.getFieldState ? !!refAt(form, path) : valueAt(path) !== undefined;
    const places: Places = {
      has: (path) => hasField(path) || isObject(valueAt(path)) || places.isInControl(path),
      isInControl: (path) =>
        !hasField(path) && isString(valueAt(path)) && isList(valueAt(path.slice(0, -1))),
    };
    const lists = new Set(issues.filter(wantsList).map(({ path }) => dotted(path)));
    const controls = withControls(options, (path) =>
      controlOf(refAt(form, path), valueAt(path), isList(valueAt(path)) || lists.has(dotted(path))),
    );
    const fitted = canReword(kit, source, issues, options)
      ? readIssues(kit, source, { ...options, controls })
      : issues;

    const placed = placeErrors(fitted, options, places);
    const first = placed.find(([keys]) => hasField(keys));
    for (const entry of placed) set(entry, entry === first);
  }
  return setHookFormErrors;
}
