import { isObject, tagOf } from '../../model/guards.js';

const RUNS_USER_CODE: readonly unknown[] = ['custom', 'transform', 'lazy', 'promise'];

/** Whether a schema has a refinement or a transform anywhere, which is what can make it async. */
export function hasUserCode(schema: object): boolean {
  const nodes = new Set<unknown>([schema]);
  for (const node of nodes) {
    if (!isObject(node)) continue;
    const def = isObject(node._zod) && node._zod.def;
    if (isObject(def)) {
      const kinds = [def.type, def.check];
      if ('transform' in def || kinds.some((kind) => RUNS_USER_CODE.includes(kind))) return true;
      // `defaultValue` is a getter that calls the author's function.
      for (const key in def) if (key !== 'defaultValue') nodes.add(def[key]);
    } else if (tagOf(node) === 'Array' || tagOf(node) === 'Object') {
      for (const child of Object.values(node)) nodes.add(child);
    }
    // A getter in a recursive shape may build new schemas without end.
    if (nodes.size > 50_000) return true;
  }
  return false;
}
