import { isThenable, type Fields } from '../../model/guards.js';
import { abandon } from '../shared/runner.js';

/**
 * In a sync parse, Zod 3 starts an async refinement and then drops its promise, whose rejection
 * would end the process. For the length of one call, the effects hand their promises to us first.
 */
export function catchingDroppedPromises<Result>(
  effects: readonly Fields[],
  run: () => Result,
): Result {
  const restores = effects.map((effect) => {
    const name = effect.type === 'refinement' ? 'refinement' : 'transform';
    const original = effect[name] as (...args: unknown[]) => unknown;
    Reflect.set(effect, name, (...args: unknown[]) => {
      const result = original(...args);
      if (isThenable(result)) abandon(result);
      return result;
    });
    return () => Reflect.set(effect, name, original);
  });
  try {
    return run();
  } finally {
    for (const restore of restores) restore();
  }
}
