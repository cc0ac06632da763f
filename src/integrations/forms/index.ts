export { formatConformErrors, toConformErrors, type ConformErrors } from './conform.js';
export {
  formatHookFormErrors,
  type HookFormError,
  type HookFormErrors,
  type HookFormOptions,
} from './hook-form-errors.js';
export { hookFormResolver, setHookFormErrors, toHookFormErrors } from './hook-form.js';
export {
  formatTanstackErrors,
  tanstackValidator,
  tanstackValidatorAsync,
  toTanstackErrors,
  type TanstackErrors,
} from './tanstack.js';
