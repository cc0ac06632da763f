import { isValidationError, type ValidationError } from 'plainfault';

/** The `ValidationError` that a call throws. */
export function failureOf(call: () => unknown): ValidationError {
  try {
    call();
  } catch (error) {
    if (isValidationError(error)) return error;
    throw error;
  }
  throw new Error('The call did not fail');
}
