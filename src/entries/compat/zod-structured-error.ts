export {
  toStructuredError,
  type ZodStructuredError,
  type ZodStructuredErrorOptions,
  type ZodStructuredErrorOptionsArray,
  type ZodStructuredErrorOptionsBase,
  type ZodStructuredErrorOptionsJoin,
} from '../../compat/zod-structured-error/structured-error.js';
