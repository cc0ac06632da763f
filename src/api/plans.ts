import { isObject, type Fields } from '../model/guards.js';
import { createPlan, type Plan } from '../normalize/normalize.js';
import { OPTION_RULES, type Options } from '../normalize/options.js';
import { cachedMessage } from '../wording/message-cache.js';

/** The default of every `options` parameter on a hot path. */
export const NO_OPTIONS = {};

const prepared = /* @__PURE__ */ new WeakMap<Options, Plan>();
let plain: Plan | undefined;

/** `normalize` goes without the cache, which keeps a browser's bundle smaller. */
const cachingPlan = (options: Options) => createPlan(options, cachedMessage);

/** Whether a call's options have anything to say of an issue that the earlier ones did not. */
export function addsTo(earlier: Options, options: Options): boolean {
  if (earlier === options) return false;
  for (const name in options) {
    const value = (options as Fields)[name];
    if (name in OPTION_RULES && value !== undefined && value !== (earlier as Fields)[name])
      return true;
  }
  return false;
}

/** Whether some options need a plan of their own. A non-object does: making its plan refuses it. */
export function shapesPlan(options: unknown): boolean {
  if (!isObject(options)) return true;
  for (const name in options) if (name in OPTION_RULES) return true;
  return false;
}

/** The plan for a call's options, made afresh only when none is at hand. */
export function planFor(options: Options): Plan {
  if (options === NO_OPTIONS || !shapesPlan(options)) return (plain ??= cachingPlan({}));
  return prepared.get(options) ?? cachingPlan(options);
}

/** Remembers the plan for some options. They must be our own copy, which no caller can change. */
export function prepare<Own extends Options>(options: Own, plan = cachingPlan(options)): Own {
  prepared.set(options, plan);
  return options;
}
