// The functions of `plainfault`, bound to every validator. The integrations for servers and
// configuration use them too.

import { builtInAdapters, builtInRunners } from '../adapters/registry.js';
import { standardOutline } from '../adapters/standard/outline.js';
import { bindFindFailure, bindToIssues, bindIsValidationFailure } from './to-issues.js';
import { bindDefineFormatter } from './define-formatter.js';
import {
  bindToMessage,
  bindToReport,
  bindToFieldErrors,
  bindToErrorTree,
  bindToErrorObject,
  bindToError,
} from './formatters.js';
import { bindParse, bindParseAsync, bindSafeParse, bindSafeParseAsync } from './parse.js';
import { bindWithValidation } from './with-validation.js';
import { bindWithDefaults } from './with-defaults.js';
import { bindToStandardSchema } from './to-standard-schema.js';
import { withRunners, type ReadingKit } from './kit.js';

export const reading: ReadingKit = { adapters: builtInAdapters };
export const running = /* @__PURE__ */ withRunners(reading, builtInRunners, standardOutline);

export const toIssues = /* @__PURE__ */ bindToIssues(reading);
export const isValidationFailure = /* @__PURE__ */ bindIsValidationFailure(reading);
export const findFailure = /* @__PURE__ */ bindFindFailure(reading);
export const defineFormatter = /* @__PURE__ */ bindDefineFormatter(reading);
export const toMessage = /* @__PURE__ */ bindToMessage(reading);
export const toReport = /* @__PURE__ */ bindToReport(reading);
export const toFieldErrors = /* @__PURE__ */ bindToFieldErrors(reading);
export const toErrorTree = /* @__PURE__ */ bindToErrorTree(reading);
export const toErrorObject = /* @__PURE__ */ bindToErrorObject(reading);
export const toError = /* @__PURE__ */ bindToError(reading);
export const parse = /* @__PURE__ */ bindParse(running);
export const parseAsync = /* @__PURE__ */ bindParseAsync(running);
export const safeParse = /* @__PURE__ */ bindSafeParse(running);
export const safeParseAsync = /* @__PURE__ */ bindSafeParseAsync(running);
export const withValidation = /* @__PURE__ */ bindWithValidation(running);
export const withDefaults = /* @__PURE__ */ bindWithDefaults(running);
export const toStandardSchema = /* @__PURE__ */ bindToStandardSchema(running);
