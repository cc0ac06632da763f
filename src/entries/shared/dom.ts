// The exports of `plainfault/dom` that depend on no validator.

export type { BindFormOptions, FormBinding } from '../../integrations/forms/dom/bind-form.js';
export type { ShowErrorsOptions } from '../../integrations/forms/dom/options.js';
export { validityIssues } from '../../integrations/forms/dom/validity-issues.js';
