export { bindForm, type BindFormOptions, type FormBinding } from './bind-form.js';
export type { ShowErrorsOptions } from './options.js';
export { showErrors } from './show-errors.js';
export { validityIssues } from './validity-issues.js';
