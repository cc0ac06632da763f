// The exports of `plainfault/forms` that depend on no validator.

export {
  formatConformErrors,
  type ConformErrors,
} from '../../integrations/forms/libraries/conform.js';
export {
  formatHookFormErrors,
  type HookFormError,
  type HookFormErrors,
  type HookFormOptions,
} from '../../integrations/forms/libraries/hook-form-errors.js';
export {
  formatTanstackErrors,
  type TanstackErrors,
} from '../../integrations/forms/libraries/tanstack.js';
