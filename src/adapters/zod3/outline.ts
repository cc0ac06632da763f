import { attempt } from '../../model/attempt.js';
import { perObject, tableOf } from '../../model/collections.js';
import { fieldsOf, isObject, isString, itemsOf, own, type Fields } from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import { callMethod, hasMethod } from '../shared/runner.js';

const KINDS = /* @__PURE__ */ tableOf({
  tuple: 'array',
  record: 'object',
  nan: 'number',
  void: 'undefined',
  never: 'undefined',
  any: 'unknown',
});

// Zod turns `message`, `required_error` and `invalid_type_error` into an error map of its own, which
// only its source tells from an author's. The parts that are matched here survive a minifier.
const FIXED_MESSAGES =
  /^[^`+]*"invalid_enum_value"[^`+]*"invalid_type"[^`+]*\.defaultError[\s;}]*$/;

/** Stands for the input of a preprocessor. */
const ANYTHING = { _def: { typeName: 'ZodAny' } };

export function defOf(schema: unknown): Fields {
  return fieldsOf(fieldsOf(schema)._def);
}

/** The texts that an author gave for a value that is missing, and for one of the wrong type. */
export function fixedMessagesOf(def: Fields): unknown[] {
  if (!FIXED_MESSAGES.test(String(def.errorMap))) return [];
  return [undefined, null].map((data) => {
    const result = attempt(() => callMethod(def, 'errorMap', { code: 'invalid_type' }, { data }));
    return fieldsOf(result).message;
  });
}

/** A shape or a lazy schema. Both run the author's code, which may throw. */
function unfold(def: Fields, name: string): Fields | undefined {
  return hasMethod(def, name) ? attempt(() => callMethod(def, name) as Fields) : undefined;
}

/** Zod 3 calls the getter on each run. We call it once for all our readings of the schema. */
const lazyTarget = /* @__PURE__ */ perObject((def: Fields) => unfold(def, 'getter'));

function partsOf(def: Fields, type: string): unknown[] {
  const branded = type === 'branded' && def.type;
  const raw = fieldsOf(def.effect).type === 'preprocess' && ANYTHING;
  const lazy = def.getter && lazyTarget(def);
  return [def.innerType, raw, def.schema, def.left, def.right, def.in, branded, lazy].filter(
    isObject,
  );
}

/** A TypeScript enum of numbers lists its names first, as values of their own. */
function choicesOf({ value, values }: Fields, type: string): unknown[] {
  return type === 'literal' ? [value] : Object.values(fieldsOf(values));
}

function kindOf(def: Fields, type: string): string {
  const choices = choicesOf(def, type);
  return choices.length ? typeNameOf(choices.at(-1)) : (KINDS.get(type) ?? type);
}

export function readNode(schema: Fields): SchemaNode {
  const def = defOf(schema);
  const type = (
    isString(def.typeName) ? def.typeName.slice('Zod'.length) : 'unknown'
  ).toLowerCase();
  const shape = unfold(def, 'shape');
  const parts = partsOf(def, type);
  return {
    parts,
    branches: itemsOf(def.options),
    keys: shape && Object.keys(shape),
    member: (key) =>
      attempt(() => own(shape, String(key))) ??
      itemsOf(def.items)[Number(key)] ??
      def.rest ??
      def.valueType ??
      (type === 'array' ? def.type : defOf(def.catchall).typeName !== 'ZodNever' && def.catchall),
    isStrict: def.unknownKeys === 'strict' && defOf(def.catchall).typeName === 'ZodNever',
    isOptional: /^(?:optional|default|catch)$/.test(type),
    kind: parts.length || def.options ? undefined : kindOf(def, type),
    values: choicesOf(def, type),
    extras: (type === 'nullable' || type === 'catch') && [null],
    message: fixedMessagesOf(def).find(isString),
  };
}

export const zod3Outline: Outliner = (schema) =>
  !schema._zod && isObject(schema._def) && hasMethod(schema, '_parseSync')
    ? createOutline(schema, readNode)
    : undefined;

/** The schemas right inside a schema. */
export function childrenOf(schema: Fields): unknown[] {
  const def = defOf(schema);
  const shape = hasMethod(def, 'shape') && callMethod(def, 'shape');
  const members = [...Object.values(def).flat(), ...Object.values(fieldsOf(shape))];
  return members.filter((each) => isObject(each) && each._def);
}
