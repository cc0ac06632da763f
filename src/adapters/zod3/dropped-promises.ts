// In a sync parse, Zod 3 starts an async refinement and then drops its promise, whose rejection
// would end the process. Refinements and transforms all go through one method of one class, so for
// the length of a sync call that method is wrapped, and no schema needs to be searched for them.

import { attempt } from '../../model/attempt.js';
import { fieldsOf, isThenable, tagOf, type Fields } from '../../model/guards.js';
import { abandon, callMethod, hasMethod } from '../shared/runner.js';
import { defOf } from './outline.js';

type Call = <Result>(run: () => Result) => Result;

const guarded = /* @__PURE__ */ new WeakMap<Fields, unknown>();

/** A schema like the given one, whose effect marks any promise that it gives as handled. */
function guard(schema: Fields): unknown {
  const effect = fieldsOf(defOf(schema).effect);
  const name = effect.type === 'refinement' ? 'refinement' : 'transform';
  const watch = (...args: unknown[]) => {
    const result = callMethod(effect, name, ...args);
    // Only a real promise: `then` would start a query builder that a transform gives as its data.
    if (isThenable(result) && tagOf(result) === 'Promise') abandon(result);
    return result;
  };
  const def = { ...defOf(schema), effect: { ...effect, [name]: watch } };
  const standIn: unknown = Object.create(schema, { _def: { value: def } });
  guarded.set(schema, standIn);
  return standIn;
}

/** Gives a way to make a sync call of a schema that leaves no promise unhandled. */
export function catchingDroppedPromises(schema: Fields): Call {
  const effects = attempt((): unknown =>
    Object.getPrototypeOf(callMethod(schema, 'refine', Boolean)),
  );
  if (!hasMethod(effects, '_parse')) return (run) => run();

  return (run) => {
    const parse = effects._parse as (input: unknown) => unknown;
    Reflect.set(effects, '_parse', function (this: Fields, input: unknown) {
      return parse.call(guarded.get(this) ?? guard(this), input);
    });
    try {
      return run();
    } finally {
      Reflect.set(effects, '_parse', parse);
    }
  };
}
