export { labelsFrom } from '../api/every-outline.js';
export {
  defineFormatter,
  findFailure,
  isValidationFailure,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  toError,
  toErrorObject,
  toErrorTree,
  toFieldErrors,
  toIssues,
  toMessage,
  toReport,
  toStandardSchema,
  withDefaults,
  withValidation,
} from '../api/every-validator.js';
export * from './shared/common.js';
