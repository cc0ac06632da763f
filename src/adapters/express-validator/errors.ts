import { isList, isObject, isRecord, isString, type Fields } from '../../model/guards.js';

const isField = (field: unknown) =>
  isObject(field) && isString(field.path) && isString(field.location);

function isChainError(error: unknown): error is Fields {
  if (!isObject(error) || !('msg' in error)) return false;
  const { type, fields, nestedErrors } = error;
  if (type === 'field') return isField(error);
  if (type === 'unknown_fields') return isList(fields) && fields.every(isField);
  return (type === 'alternative' || type === 'alternative_grouped') && isList(nestedErrors);
}

/**
 * The errors in a result, in what its `throw()`, `array()` and `mapped()` give, and in
 * `{ errors: result.array() }`. A result is not asked for them, since a formatter may reshape them.
 */
export function errorsIn(source: unknown): readonly Fields[] | undefined {
  if (!isObject(source)) return undefined;
  const list = isRecord(source) ? (source.errors ?? Object.values(source)) : source;
  if (!isList(list) || !list.every(isChainError)) return undefined;
  const isResult = typeof source.isEmpty === 'function' && typeof source.mapped === 'function';
  return list.length || isResult ? list : undefined;
}
