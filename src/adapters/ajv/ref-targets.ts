import { fieldsOf, isObject, type Fields } from '../../model/guards.js';
import { absolute, followerOf, type Follow } from '../json-schema/ref-targets.js';

/** What Ajv keeps of a schema that has a function of its own. */
function isEnv(value: unknown): value is Fields & { root: Fields } {
  return isObject(value) && isObject(value.root) && 'schema' in value;
}

/** Follows references as Ajv resolved them when it compiled, so also to other documents. */
export function ajvFollower({ schema, schemaEnv }: Fields): Follow {
  const documents = new Map([[schema, absolute(fieldsOf(schema).$id)]]);
  const resolved = new Map<string, unknown>();
  const envs = new Set([schemaEnv]);
  for (const env of envs) {
    if (!isEnv(env)) continue;
    const base = absolute(env.baseId);
    documents.set(env.schema, base);
    if (env === env.root) resolved.set(base, env.schema);
    envs.add(env.root);
    for (const [id, target] of Object.entries(fieldsOf(env.refs))) {
      resolved.set(absolute(id), isEnv(target) ? target.schema : target);
      envs.add(target);
    }
  }
  return followerOf(documents, resolved);
}
