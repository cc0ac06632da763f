import { isObject, tagOf } from '../../model/guards.js';

/** The most that an author has added anywhere in a schema. Only code can make it async. */
export type Additions = 'code' | 'messages' | 'nothing';

const RUNS_USER_CODE: readonly unknown[] = ['custom', 'transform', 'lazy', 'promise'];

/** Looks through a whole schema for refinements, transforms and messages. */
export function additionsIn(schema: object): Additions {
  let found: Additions = 'nothing';
  const nodes = new Set<unknown>([schema]);
  for (const node of nodes) {
    if (!isObject(node)) continue;
    const def = isObject(node._zod) && node._zod.def;
    if (isObject(def)) {
      const kinds = [def.type, def.check];
      if ('transform' in def || kinds.some((kind) => RUNS_USER_CODE.includes(kind))) return 'code';
      if (def.error) found = 'messages';
      // `defaultValue` is a getter that calls the author's function.
      for (const key in def) if (key !== 'defaultValue') nodes.add(def[key]);
    } else if (tagOf(node) === 'Array' || tagOf(node) === 'Object') {
      for (const child of Object.values(node)) nodes.add(child);
    }
    // A getter in a recursive shape may build new schemas without end.
    if (nodes.size > 50_000) return 'code';
  }
  return found;
}
