import { isError, isObject, itemsOf } from '../../model/guards.js';
import { hasMethod, needsAsync, type Outcome, type Runner } from '../shared/runner.js';
import { convertAll, joiAdapter } from './adapter.js';
import type { JoiDetail } from './errors.js';
import { watch, type JoiNode } from './marks.js';
import { joiOutline } from './outline.js';

const OPTIONS = { abortEarly: false };

/** Joi turns what `custom`, `default` and `failover` throw into a failure. It is thrown again. */
function toFailure(error: unknown): Outcome {
  // An error that is not Joi's came from `external`, or is the one that `error()` asks for.
  if (!isObject(error) || !error.isJoi) throw error;
  const holders = [error];
  for (const { details } of holders) {
    for (const detail of itemsOf(details).filter(isObject)) {
      const { type, context = detail } = detail;
      if (!isObject(context)) continue;
      if (/^any\.(?:custom|default|failover)$/.test(String(type)) && 'error' in context)
        throw context.error;
      if (context.details) holders.push(context);
    }
  }
  return { success: false, failure: error };
}

export const joiRunner: Runner = (original) => {
  if (!hasMethod(original, '$_modify') || !hasMethod(original, 'validateAsync')) return undefined;
  const [schema, hints] = watch(original as unknown as JoiNode);
  return {
    adapter: {
      ...joiAdapter,
      convert: (details: readonly JoiDetail[]) => convertAll(details, hints),
    },
    outline: joiOutline(original),
    run(input) {
      try {
        const { value, error } = schema.validate(input, OPTIONS);
        return error ? toFailure(error) : { success: true, data: value };
      } catch (error) {
        if (
          isError(error) &&
          error.message === 'Schema with external rules must use validateAsync()'
        )
          return needsAsync();
        throw error;
      }
    },
    runAsync: (input) =>
      schema
        .validateAsync(input, OPTIONS)
        .then((data): Outcome => ({ success: true, data }), toFailure),
  };
};
