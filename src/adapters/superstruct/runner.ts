import { isString, type Fields } from '../../model/guards.js';
import { KNOWN_KEYS } from '../shared/marks.js';
import { callMethod, hasMethod, type Outcome, type Runner } from '../shared/runner.js';
import { superstructAdapter } from './adapter.js';
import { ALTERNATIVE } from './errors.js';
import { superstructOutline } from './outline.js';

type Entry = [key: unknown, value: unknown, struct: Fields];

const MAY_BE_UNION = /^(?:union|lazy|dynamic|intersection)$/;

/**
 * A union hides its structs, but passes its context to each as options. `coerce` is read once for
 * each, and `message` ends up in its failures as `explanation`.
 */
function markingBranches(context: Fields): Fields {
  const options = {
    ...context,
    message: 0,
    get coerce() {
      options.message++;
      return false;
    },
  };
  return options;
}

/** A struct that notes on its failures what they do not say: their branch, and the known keys. */
function watch(struct: Fields, knownKeys?: readonly string[]): Fields {
  return {
    type: struct.type,
    coercer: (value: unknown, context: Fields) => callMethod(struct, 'coercer', value, context),
    refiner: (value: unknown, context: Fields) => callMethod(struct, 'refiner', value, context),
    *validator(value: unknown, context: Fields) {
      const options = MAY_BE_UNION.test(String(struct.type)) ? markingBranches(context) : context;
      for (const failure of callMethod(struct, 'validator', value, options) as Iterable<Fields>) {
        yield Object.assign(failure, {
          [ALTERNATIVE]: failure.explanation,
          [KNOWN_KEYS]: knownKeys,
        });
      }
    },
    *entries(value: unknown, context: Fields) {
      const keys: string[] = [];
      for (const [key, member, child] of callMethod(
        struct,
        'entries',
        value,
        context,
      ) as Iterable<Entry>) {
        const isUnknown = child.type === 'never';
        if (!isUnknown && isString(key)) keys.push(key);
        yield [key, member, watch(child, isUnknown ? keys : undefined)];
      }
    },
  };
}

const HOOKS = ['coercer', 'validator', 'refiner', 'entries'];

export const superstructRunner: Runner = (struct) => {
  const canWatch = HOOKS.every((name) => hasMethod(struct, name));
  if (!hasMethod(struct, 'validate') || !(canWatch || hasMethod(struct, 'mask'))) return undefined;
  const watched = canWatch ? { ...watch(struct), validate: struct.validate } : struct;
  function run(input: unknown): Outcome {
    const [error, data] = callMethod(watched, 'validate', input, { coerce: true }) as [
      Fields?,
      unknown?,
    ];
    if (!error) return { success: true, data };
    // The checks after the first failure run only now, and what they throw must come out of here.
    callMethod(error, 'failures');
    return { success: false, failure: error };
  }
  return { adapter: superstructAdapter, outline: superstructOutline(struct), run, runAsync: run };
};
