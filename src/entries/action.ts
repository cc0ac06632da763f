export {
  parseFormData,
  type FormDataOptions,
} from '../integrations/forms/form-data/parse-form-data.js';
export {
  formAction,
  type ActionContext,
  type FormActionOptions,
} from '../integrations/forms/action/form-action.js';
export type { FormFailure, FormState, FormSuccess } from '../integrations/forms/action/state.js';
