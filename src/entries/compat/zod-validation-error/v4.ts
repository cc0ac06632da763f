export type { NonEmptyArray } from '../../../compat/zod-validation-error/shared/message.js';
export type { ErrorMapOptions } from '../../../compat/zod-validation-error/v4/error-map-options.js';
export { createErrorMap } from '../../../compat/zod-validation-error/v4/error-map.js';
export { createMessageBuilder } from '../../../compat/zod-validation-error/v4/message-builder.js';
export {
  fromError,
  fromZodError,
  fromZodIssue,
  isValidationError,
  isValidationErrorLike,
  isZodErrorLike,
  toValidationError,
  ValidationError,
  type ErrorOptions,
  type FromZodErrorOptions,
  type FromZodIssueOptions,
  type MessageBuilder,
  type MessageBuilderOptions,
  type ZodError,
  type ZodIssue,
} from '../../../compat/zod-validation-error/v4/from-error.js';
