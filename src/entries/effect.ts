import { effectAdapter } from '../adapters/effect/adapter.js';
import { effectOutline } from '../adapters/effect/outline.js';
import { effectRunner } from '../adapters/effect/runner.js';
import { bareIssuesAdapter, standardRunnerFor } from '../adapters/standard/narrowed.js';
import * as shared from './shared/binders.js';

const reading = { entry: 'plainfault/effect', adapters: [effectAdapter, bareIssuesAdapter] };
const running = /* @__PURE__ */ shared.withRunners(reading, [
  effectRunner,
  /* @__PURE__ */ standardRunnerFor('plainfault/effect'),
]);

export * from './shared/unbound.js';
export const labelsFrom = /* @__PURE__ */ shared.bindLabelsFrom([effectOutline]);
export const toIssues = /* @__PURE__ */ shared.bindToIssues(reading);
export const isValidationFailure = /* @__PURE__ */ shared.bindIsValidationFailure(reading);
export const findFailure = /* @__PURE__ */ shared.bindFindFailure(reading);
export const defineFormatter = /* @__PURE__ */ shared.bindDefineFormatter(reading);
export const toMessage = /* @__PURE__ */ shared.bindToMessage(reading);
export const toReport = /* @__PURE__ */ shared.bindToReport(reading);
export const toFieldErrors = /* @__PURE__ */ shared.bindToFieldErrors(reading);
export const toErrorTree = /* @__PURE__ */ shared.bindToErrorTree(reading);
export const toErrorObject = /* @__PURE__ */ shared.bindToErrorObject(reading);
export const toError = /* @__PURE__ */ shared.bindToError(reading);
export const parse = /* @__PURE__ */ shared.bindParse(running);
export const parseAsync = /* @__PURE__ */ shared.bindParseAsync(running);
export const safeParse = /* @__PURE__ */ shared.bindSafeParse(running);
export const safeParseAsync = /* @__PURE__ */ shared.bindSafeParseAsync(running);
export const withValidation = /* @__PURE__ */ shared.bindWithValidation(running);
export const withDefaults = /* @__PURE__ */ shared.bindWithDefaults(running);
export const toStandardSchema = /* @__PURE__ */ shared.bindToStandardSchema(running);
export const toConformErrors = /* @__PURE__ */ shared.bindToConformErrors(reading);
export const toFormikErrors = /* @__PURE__ */ shared.bindToFormikErrors(reading);
export const toHookFormErrors = /* @__PURE__ */ shared.bindToHookFormErrors(reading);
export const setHookFormErrors = /* @__PURE__ */ shared.bindSetHookFormErrors(reading);
export const hookFormResolver = /* @__PURE__ */ shared.bindHookFormResolver(running);
export const toTanstackErrors = /* @__PURE__ */ shared.bindToTanstackErrors(reading);
export const tanstackValidator = /* @__PURE__ */ shared.bindTanstackValidator(running);
export const tanstackValidatorAsync = /* @__PURE__ */ shared.bindTanstackValidatorAsync(running);
export const showErrors = /* @__PURE__ */ shared.bindShowErrors(reading);
export const bindForm = /* @__PURE__ */ shared.bindBindForm(running);
