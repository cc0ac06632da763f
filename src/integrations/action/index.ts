export { parseFormData, type FormDataOptions } from '../form-data/parse-form-data.js';
export { formAction, type ActionContext, type FormActionOptions } from './form-action.js';
export type { FormFailure, FormState, FormSuccess } from './state.js';
