import { fieldsOf, itemsOf, type Fields } from '../../model/guards.js';
import { createOutline, type Outliner } from '../../model/outline.js';
import { readJsonSchema } from '../json-schema/outline.js';
import { absolute, followerOf, type Follow } from '../json-schema/ref-targets.js';
import { callMethod, hasMethod } from '../shared/runner.js';

/** What `typebox/compile`, `typebox/schema` or the compiler of 0.34 gives. */
export function isCompiled(schema: Fields): boolean {
  return (
    hasMethod(schema, 'Check') &&
    hasMethod(schema, 'Errors') &&
    (hasMethod(schema, 'IsAccelerated') || hasMethod(schema, 'Decode'))
  );
}

export function rootOf(compiled: Fields): unknown {
  const getter = ['Type', 'Schema'].find((name) => hasMethod(compiled, name));
  return getter ? callMethod(compiled, getter) : compiled.schema;
}

/** The schemas that were compiled beside the root, by the names that references use. */
export function contextOf(compiled: Fields): Fields {
  if (compiled.Context) return fieldsOf(callMethod(compiled, 'Context'));
  if (!compiled.References) return fieldsOf(compiled.context);
  const references = itemsOf(callMethod(compiled, 'References')).map(fieldsOf);
  return Object.fromEntries(references.map((schema) => [String(schema.$id), schema]));
}

/** Follows references within a validator's schema, and to those that were compiled beside it. */
export function followerFor(compiled: Fields): Follow {
  const root = rootOf(compiled);
  const others = Object.entries(contextOf(compiled)).map(
    ([name, schema]) => [schema, absolute(name)] as const,
  );
  return followerOf(new Map([[root, absolute(fieldsOf(root).$id)], ...others]));
}

export const typeboxOutline: Outliner = (compiled) => {
  if (!isCompiled(compiled)) return undefined;
  const follow = followerFor(compiled);
  return createOutline(rootOf(compiled), (schema) => {
    const node = readJsonSchema(schema, follow);
    // 0.34 has types of its own, such as `Date`. Its `RegExp` takes text.
    return { ...node, kind: node.kind === 'RegExp' ? 'string' : node.kind?.toLowerCase() };
  });
};
