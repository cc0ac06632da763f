import { isObject, isString, type Fields } from '../../model/guards.js';

/** Relative ids need some base to be compared. Nothing is ever fetched. */
const NO_BASE = 'schema://root/';

function absolute(id: unknown, base = NO_BASE): string {
  const text = isString(id) ? id.replace(/#\/?$/, '') : '';
  try {
    return new URL(text, base).href;
  } catch {
    return text ? base + text : base;
  }
}

/** What Ajv keeps of a schema that has a function of its own. */
function isEnv(value: unknown): value is Fields & { root: Fields } {
  return isObject(value) && isObject(value.root) && 'schema' in value;
}

/** What each schema with a `$ref` points to, from what Ajv resolved when it compiled. */
export function refTargets(env: unknown): Map<Fields, unknown> {
  const byId = new Map<string, unknown>();
  const bases = new Map<unknown, string>();
  const envs = new Set([env]);
  for (const each of envs) {
    if (!isEnv(each)) continue;
    const base = absolute(each.baseId);
    bases.set(each.schema, base);
    if (each === each.root) byId.set(base, each.schema);
    envs.add(each.root);
    for (const [id, target] of Object.entries(isObject(each.refs) ? each.refs : {})) {
      byId.set(absolute(id), isEnv(target) ? target.schema : target);
      envs.add(target);
    }
  }

  const targets = new Map<Fields, unknown>();
  for (const [schema, base] of bases) {
    if (!isObject(schema)) continue;
    // A dynamic reference nearly always leads to the root of its document.
    const ref = schema.$ref ?? ((schema.$dynamicRef ?? schema.$recursiveRef) && '#');
    if (isString(ref)) targets.set(schema, byId.get(absolute(ref, base)));
    for (const child of Object.values(schema)) {
      if (isObject(child) && !bases.has(child))
        bases.set(child, isString(child.$id) ? absolute(child.$id, base) : base);
    }
  }
  return targets;
}
