export {
  formatConformErrors,
  toConformErrors,
  type ConformErrors,
} from '../integrations/forms/libraries/conform.js';
export {
  formatHookFormErrors,
  type HookFormError,
  type HookFormErrors,
  type HookFormOptions,
} from '../integrations/forms/libraries/hook-form-errors.js';
export {
  hookFormResolver,
  setHookFormErrors,
  toHookFormErrors,
} from '../integrations/forms/libraries/hook-form.js';
export {
  formatTanstackErrors,
  tanstackValidator,
  tanstackValidatorAsync,
  toTanstackErrors,
  type TanstackErrors,
} from '../integrations/forms/libraries/tanstack.js';
