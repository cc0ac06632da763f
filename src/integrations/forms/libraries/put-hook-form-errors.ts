import { withFormSpelling } from '../../../formatters/form-spelling.js';
import type { Places } from '../../../formatters/places.js';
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

/** The part of what `useForm` gives that errors are set through. */
export interface HookForm {
  setError(name: never, error: HookFormError, options: { shouldFocus: boolean }): void;
  getValues(): unknown;
  getFieldState?(name: never): { error?: unknown };
  clearErrors?(names: never): void;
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

/**
 * A resolver replaces all errors at each submit. Without one, only those of registered fields and
 * `root` go, and any other would block the form for good. Nothing public tells the two apart.
 */
function keepsStrayErrors(form: HookForm): boolean {
  const { resolver } = fieldsOf(fieldsOf(fieldsOf(form).control)._options);
  return !resolver && !!form.clearErrors && !!form.getFieldState;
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
    placeErrors(
      outsideArrayMembers(withFormSpelling(some, options.names, values), values),
      options,
      places,
    );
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
  const worded = refit();
  let placed = place(worded, places);
  let stuck: Placed[] = [];
  if (keepsStrayErrors(form)) {
    for (const entry of placed) set(entry);
    const has = (path: Path) => hasField(places.isInControl(path) ? path.slice(0, -1) : path);
    const willGo = ([keys]: Placed) => keys[0] === 'root' || has(keys);
    stuck = placed.filter((entry) => !willGo(entry));
    placed = place(worded, { ...places, has }).filter(willGo);
  }
  const first = placed.find(([keys]) => hasField(keys));
  if (stuck.length) form.clearErrors?.(stuck.map(([keys]) => keys.join('.')) as never);
  for (const entry of placed) set(entry, entry === first);
}
