export { defineFormatter, type Formatter } from './api/define-formatter.js';
export {
  toError,
  toErrorObject,
  toErrorTree,
  toFieldErrors,
  toMessage,
  toReport,
} from './api/formatters.js';
export type { ParseFailure, ParseResult, ParseSuccess } from './api/parse-result.js';
export { parse, parseAsync, safeParse, safeParseAsync, type ParseOptions } from './api/parse.js';
export type { InferInput, InferOutput, Schema, StandardSchema } from './api/schema.js';
export { isValidationFailure, toIssues } from './api/to-issues.js';
export {
  isValidationError,
  ValidationError,
  type ValidationErrorOptions,
} from './api/validation-error.js';
export { withDefaults, type Bound, type Defaults } from './api/with-defaults.js';
export { withValidation, type ValidationResult } from './api/with-validation.js';
// Everything in the core, which lists its exports by name.
export * from './core.js';
