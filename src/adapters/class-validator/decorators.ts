// An error has its limits only as text, and does not say who wrote that. The decorators do, and
// class-validator keeps them on the global object.

import { groupBy } from '../../model/collections.js';
import { isObject, itemsOf, type Fields } from '../../model/guards.js';
import { callMethod, hasMethod } from '../shared/runner.js';

/** A class's decorators, by property. */
export type Decorators = ReadonlyMap<unknown, readonly Fields[]>;

function askStorage(method: string, ...args: unknown[]): Fields[] {
  const storage: unknown = Reflect.get(globalThis, 'classValidatorMetadataStorage');
  return itemsOf(hasMethod(storage, method) && callMethod(storage, method, ...args)).filter(
    isObject,
  );
}

export function decoratorsOf(type: unknown): Decorators {
  const all = typeof type === 'function' ? askStorage('getTargetValidationMetadatas', type) : [];
  return groupBy(all, ({ propertyName }) => propertyName);
}

/** The decorator behind a failed constraint. Of several with one name, only its message can tell. */
export function decoratorFor(
  decorators: readonly Fields[] = [],
  name: string,
  message: string,
): Fields | undefined {
  const [only, other] = decorators.filter((each) => each.name === name);
  if (only && !other) return only;
  return decorators.find((each) => each.message === message && (each.name ?? name) === name);
}

/** Asks a built-in decorator about one item, since `each` does not say which of them failed. */
export function rejects({ constraintCls, constraints }: Fields, value: unknown): boolean {
  return askStorage('getTargetValidatorConstraints', constraintCls).some(
    ({ instance }) =>
      hasMethod(instance, 'validate') &&
      !callMethod(instance, 'validate', value, { constraints, value }),
  );
}
