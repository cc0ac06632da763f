import { attempt } from '../../model/attempt.js';
import { fieldsOf, isList, itemsOf, type Fields } from '../../model/guards.js';
import type { KeywordError } from '../json-schema/errors.js';
import { callMethod } from '../shared/runner.js';
import { isTypeBoxError } from './adapter.js';

/** TypeBox's errors for any schema. `scope` holds what references point to. */
export type ErrorsOf = (scope: Fields, schema: unknown, value: unknown) => readonly KeywordError[];

/** A validator's errors for a value. That of `typebox/schema` puts a verdict before them. */
export function ownErrors(compiled: Fields, value: unknown): readonly KeywordError[] {
  const result = itemsOf(callMethod(compiled, 'Errors', value));
  return (isList(result[1]) ? result[1] : result).filter(isTypeBoxError);
}

/**
 * Checks a value against any part of a schema. `Errors` gets its schema from the validator's own
 * methods, which a derived object can replace. TypeBox does not promise that, so it is tried first,
 * and the result is `undefined` if it does not work.
 */
export function partChecker(compiled: Fields): ErrorsOf | undefined {
  const derived = {
    __proto__: compiled,
    context: {},
    schema: undefined as unknown,
    IsAccelerated: () => false,
    Context: (): unknown => derived.context,
    Type: (): unknown => derived.schema,
  };
  const errorsOf: ErrorsOf = (scope, schema, value) => {
    derived.context = scope;
    derived.schema = schema;
    return ownErrors(derived, value);
  };
  const errors = attempt(() => errorsOf({ trial: { const: 'plainfault' } }, { $ref: 'trial' }, 0));
  return fieldsOf(errors?.[0]?.params).allowedValue === 'plainfault' ? errorsOf : undefined;
}
