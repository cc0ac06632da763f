import { attempt } from '../../model/attempt.js';
import { tableOf } from '../../model/collections.js';
import { fieldsOf, isObject, isString, itemsOf, own, type Fields } from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import { callMethod, hasMethod } from '../shared/runner.js';

const KINDS = /* @__PURE__ */ tableOf({
  tuple: 'array',
  record: 'object',
  template_literal: 'string',
  nan: 'number',
  void: 'undefined',
  never: 'undefined',
  any: 'unknown',
  custom: 'unknown',
  transform: 'unknown',
});

// Zod keeps a fixed message as `() => params` or `() => params.error`. Once a minifier has shortened
// that, nothing tells it from an app's `() => m`, which may hold input.
const FIXED_MESSAGE = /^\(\) ?=> ?params(?:\$?\d+)?(?:\.error)?$/;

/** The definition of a schema or a check, where Zod tells library authors to read it. */
export function defOf(schema: unknown): Fields {
  return fieldsOf(fieldsOf(fieldsOf(schema)._zod).def);
}

/** The schemas and checks in a schema. Reading `defaultValue` would call the app's function. */
export function childrenOf(schema: Fields): unknown[] {
  const def = defOf(schema);
  const shape = fieldsOf(def.shape);
  return [
    ...Object.keys(def).flatMap((name) => (name === 'defaultValue' ? [] : def[name])),
    ...Reflect.ownKeys(shape).map((key) => shape[key]),
  ].filter((part) => isObject(part) && part._zod);
}

/** The message in a definition, if its author gave it as text and not as a function. */
export function fixedMessageOf(def: Fields): unknown {
  return FIXED_MESSAGE.test(String(def.error)) && attempt(() => callMethod(def, 'error'));
}

/** Zod Mini has no `meta()`, so its metadata is read from the registry that all copies share. */
function metaOf(schema: Fields): unknown {
  // Zod puts a method on a schema when it is first read, which throws for one that is frozen.
  if (attempt(() => hasMethod(schema, 'meta'))) return callMethod(schema, 'meta');
  const registry = (globalThis as Fields).__zod_globalRegistry;
  return hasMethod(registry, 'get') && callMethod(registry, 'get', schema);
}

/** A preprocessor takes anything, so what it feeds says more about the input. */
function partsOf(schema: Fields, def: Fields): unknown[] {
  const lazy = def.getter && attempt(() => fieldsOf(schema._zod).innerType);
  const fed = defOf(def.in).type === 'transform' && def.out;
  return [def.innerType, def.left, def.right, def.in, fed, lazy].filter(isObject);
}

/** A TypeScript enum of numbers lists its names first, as values of their own. */
const choicesOf = ({ values, entries }: Fields) =>
  itemsOf(values ?? Object.values(fieldsOf(entries)));

function kindOf(def: Fields): string {
  const choices = choicesOf(def);
  return choices.length ? typeNameOf(choices.at(-1)) : (KINDS.get(def.type) ?? String(def.type));
}

export function readNode(schema: Fields): SchemaNode {
  const def = defOf(schema);
  // A getter in a shape is the author's code, and may throw.
  const shape = attempt(() => def.shape as Fields | undefined);
  const keys = shape ? Object.keys(shape) : fieldsOf(fieldsOf(def.keyType)._zod).values;
  const parts = partsOf(schema, def);
  const { title, examples, example } = fieldsOf(metaOf(schema));
  return {
    parts,
    branches: itemsOf(def.options),
    keys: keys ? [...(keys as Iterable<unknown>)].filter(isString) : undefined,
    member: (key) =>
      attempt(() => own(shape, String(key))) ??
      itemsOf(def.items)[Number(key)] ??
      def.element ??
      def.rest ??
      def.valueType ??
      (defOf(def.catchall).type !== 'never' && def.catchall),
    isStrict: defOf(def.catchall).type === 'never',
    isOptional: /^(?:optional|default|prefault|catch)$/.test(String(def.type)),
    kind: parts.length || def.options ? undefined : kindOf(def),
    values: choicesOf(def),
    extras: (def.type === 'nullable' || def.type === 'catch') && [null],
    title,
    examples: itemsOf(examples ?? (example && [example])),
    message: fixedMessageOf(def),
  };
}

export const zodOutline: Outliner = (schema) =>
  isObject(schema._zod) ? createOutline(schema, readNode) : undefined;
