import { unique } from '../../model/collections.js';
import { isThenable, itemsOf, type Fields } from '../../model/guards.js';
import { misuse } from '../../model/misuse.js';
import { abandon, hasMethod } from '../shared/runner.js';

const CALLBACKS = ['check', 'error'];

const isRefinement = (value: unknown): value is Fields =>
  CALLBACKS.every((name) => hasMethod(value, name));

/** The refinements in a schema. One of an unknown shape is passed over, and so runs more than once. */
export function refinementsIn(nodes: readonly Fields[]): Fields[] {
  return unique(nodes.flatMap((node) => itemsOf(node['~refine']))).filter(isRefinement);
}

/** Whether a refinement's message is written without the value. */
export function hasFixedText(refinement: unknown): boolean {
  return isRefinement(refinement) && (refinement.error as () => unknown).length === 0;
}

function passIfThrown(check: () => unknown): unknown {
  try {
    return check();
  } catch {
    return true;
  }
}

/**
 * Runs TypeBox with refinements that remember their answers, because it takes a second pass to
 * learn why a value failed. `work` calls `replay` when the first pass is over.
 */
export function withRemembered<Result>(
  refinements: readonly Fields[],
  work: (replay: () => void) => Result,
): Result {
  let isReplay = false;
  const restores = refinements.flatMap((refinement) =>
    CALLBACKS.flatMap((name) => {
      if (name === 'error' && hasFixedText(refinement)) return [];
      const own = refinement[name] as (value: unknown) => unknown;
      const answers = new Map<unknown, unknown>();
      Reflect.set(refinement, name, (value: unknown) => {
        if (isReplay && answers.has(value)) return answers.get(value);
        const ask = () => own.call(refinement, value);
        // The verdict stands without a check that only the second pass reaches, so it may throw.
        const answer = isReplay && name === 'check' ? passIfThrown(ask) : ask();
        answers.set(value, answer);
        if (!isThenable(answer)) return answer;
        // TypeBox would take the promise for a yes.
        abandon(answer);
        throw misuse('a TypeBox refinement', 'synchronous');
      });
      return () => Reflect.set(refinement, name, own);
    }),
  );
  try {
    return work(() => (isReplay = true));
  } finally {
    for (const restore of restores) restore();
  }
}
