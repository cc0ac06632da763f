import { reading, running } from '../api/every-validator.js';
import { bindShowErrors } from '../integrations/forms/dom/show-errors.js';
import { bindBindForm } from '../integrations/forms/dom/bind-form.js';

export * from './shared/dom.js';
export const showErrors = /* @__PURE__ */ bindShowErrors(reading);
export const bindForm = /* @__PURE__ */ bindBindForm(running);
