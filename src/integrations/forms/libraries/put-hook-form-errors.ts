import { fieldsOf, isList, isObject, isString } from '../../../model/guards.js';
import { locate } from '../../../model/input.js';
import type { Issue } from '../../../model/issue.js';
import { misuse } from '../../../model/misuse.js';
import type { Path } from '../../../model/path.js';
import type { ControlLike } from '../field-control.js';
import { containersOf, keysOf } from './error-tree.js';
import {
  placeErrors,
  type HookFormError,
  type HookFormOptions,
  type Placed,
} from './hook-form-errors.js';
import { withFormSpelling, type Places } from './places.js';

/** The part of what `useForm` gives that errors are set through. */
export interface HookForm {
  setError(name: never, error: HookFormError, options: { shouldFocus: boolean }): void;
  getValues(): unknown;
  getFieldState?(name: never): { error?: unknown };
}

/** The `ref` of a field that has an error. The form has no other public way to its controls. */
export function refAt(form: HookForm, path: Path): ControlLike | undefined {
  const { ref } = fieldsOf(form.getFieldState?.(path.join('.') as never).error);
  return isObject(ref) ? ref : undefined;
}

export function checkForm(form: HookForm): void {
  if (!fieldsOf(form).setError || !fieldsOf(form).getValues)
    throw misuse('the form', 'what useForm gives, with setError and getValues');
}

/** The form keeps the errors of a list in an array, so one at `items.length` has to go to `items`. */
function outsideArrayMembers(issues: readonly Issue[], values: unknown): Issue[] {
  const lists = containersOf(
    [],
    issues.map(({ path }) => path.join('.')),
  );
  const isListAt = (path: Path) => lists.has(path.join('.')) || isList(locate(values, path).value);
  return issues.map((issue) => {
    const keys = keysOf(issue.path);
    const end = keys.findIndex(
      (key, at) => at && key in Array.prototype && isListAt(keys.slice(0, at)),
    );
    return end < 0 ? issue : { ...issue, path: keys.slice(0, end) };
  });
}

/** Sets issues on a form, and focuses the first. `refit` may word them again, once `refAt` knows their controls. */
export function putHookFormErrors(
  form: HookForm,
  issues: readonly Issue[],
  options: HookFormOptions,
  refit = () => issues,
): void {
  const values = form.getValues();
  const valueAt = (path: Path) => locate(values, path).value;
  const place = (some: readonly Issue[], places?: Places) =>
    placeErrors(outsideArrayMembers(withFormSpelling(some, [], values), values), options, places);
  const set = ([keys, error]: Placed, shouldFocus = false) => {
    // A list may be one control or a field array, whose error is read from `root`.
    const whole = isList(valueAt(keys)) ? { ...error, root: error } : error;
    form.setError(keys.join('.') as never, whole, { shouldFocus });
  };

  // The errors are set twice: the first time only to learn the refs of their fields.
  if (form.getFieldState) for (const entry of place(issues)) set(entry);
  const hasField = (path: Path) =>
    form.getFieldState ? !!refAt(form, path) : valueAt(path) !== undefined;
  const places: Places = {
    has: (path) => hasField(path) || isObject(valueAt(path)) || places.isInControl(path),
    isInControl: (path) =>
      !hasField(path) && isString(valueAt(path)) && isList(valueAt(path.slice(0, -1))),
  };
  const placed = place(refit(), places);
  const first = placed.find(([keys]) => hasField(keys));
  for (const entry of placed) set(entry, entry === first);
}
