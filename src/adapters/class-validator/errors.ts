import { isError, isRecord, isString, itemsOf, type Fields } from '../../model/guards.js';

/** A `ValidationError`, which is no Error: a property with failed constraints or failed children. */
export function isValidationError(error: unknown): error is Fields {
  if (!isRecord(error) || isError(error)) return false;
  const { property, constraints, children } = error;
  if (!isRecord(constraints))
    return isString(property) && itemsOf(children).some(isValidationError);
  const messages = Object.values(constraints);
  const isNamed = isString(property) || 'unknownValue' in constraints;
  return isNamed && !!messages.length && messages.every((message) => isString(message) || !message);
}
