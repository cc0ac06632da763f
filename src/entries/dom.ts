export {
  bindForm,
  type BindFormOptions,
  type FormBinding,
} from '../integrations/forms/dom/bind-form.js';
export type { ShowErrorsOptions } from '../integrations/forms/dom/options.js';
export { showErrors } from '../integrations/forms/dom/show-errors.js';
export { validityIssues } from '../integrations/forms/dom/validity-issues.js';
