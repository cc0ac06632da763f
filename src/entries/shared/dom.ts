// The exports of `plainfault/dom` that depend on no validator.

export type { BindFormOptions, FormBinding } from '../../integrations/forms/dom/bind-form.js';
export type { ShowErrorsOptions } from '../../integrations/forms/dom/options.js';
export { validityIssues } from '../../integrations/forms/dom/validity-issues.js';

// The types of the functions, which an app's declarations name when it exports one.
export type { BindForm } from '../../integrations/forms/dom/bind-form.js';
export type { ShowErrors } from '../../integrations/forms/dom/show-errors.js';
