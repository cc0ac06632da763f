import { callMethod, hasMethod } from '../../../../adapters/shared/runner.js';
import { fieldsOf, isRecord, isString, itemsOf, type Fields } from '../../../../model/guards.js';
import { jsonSchemaStructure } from './json-schema.js';
import { membersOf, partsOf, type Member, type Outline, type Structure } from './outline.js';

const lazy = (node: Fields) => hasMethod(node, 'getter') && callMethod(node, 'getter');
/** Stands for whatever a preprocessor accepts. */
const ANYTHING = {};

function zod(node: Fields): Outline {
  const { def, optin } = fieldsOf(node._zod);
  const { shape, innerType, options, left, right, in: input, out } = fieldsOf(def);
  const isPreprocess = fieldsOf(fieldsOf(fieldsOf(input)._zod).def).type === 'transform';
  return {
    members: membersOf(shape),
    parts: partsOf(
      innerType,
      options,
      left,
      right,
      input,
      isPreprocess && out,
      lazy(fieldsOf(def)),
    ),
    isOptional: !!optin,
  };
}

function zod3(node: Fields): Outline {
  const def = fieldsOf(node._def);
  const { typeName, innerType, schema, options, left, right, effect } = def;
  const branded = typeName === 'ZodBranded' && def.type;
  const preprocess = fieldsOf(effect).type === 'preprocess' && ANYTHING;
  return {
    members: hasMethod(def, 'shape') ? membersOf(callMethod(def, 'shape')) : undefined,
    parts: partsOf(innerType, schema, options, left, right, def.in, branded, preprocess, lazy(def)),
    isOptional: /^Zod(?:Optional|Default|Catch)$/.test(String(typeName)),
  };
}

function valibot(node: Fields): Outline {
  return {
    members: membersOf(node.entries),
    parts: partsOf(node.wrapped, node.options, lazy(node)),
    isOptional: /^(?:optional|exact_optional|nullish)$/.test(String(node.type)),
  };
}

/** Yup fills in an absent object, unless its default says otherwise. */
function yup(node: Fields): Outline {
  return { members: membersOf(node.fields), isOptional: 'default' in fieldsOf(node.spec) };
}

/** Reads what `describe()` gives. */
function joi({ keys, matches, flags }: Fields, defaultPresence: unknown): Outline {
  const branches = itemsOf(matches).map(fieldsOf);
  return {
    members: membersOf(keys),
    parts: partsOf(branches.flatMap(({ schema, then, otherwise }) => [schema, then, otherwise])),
    isOptional: (fieldsOf(flags).presence ?? defaultPresence) !== 'required',
  };
}

function superstruct(node: Fields): Outline {
  if (node.type !== 'object' && node.type !== 'type') return {};
  // Nothing marks `optional(struct)`, except that it has no objection to `undefined`.
  const failures = callMethod(node, 'validator', undefined, { path: [], branch: [] });
  return { members: membersOf(node.schema), isOptional: ![...(failures as [])].length };
}

/** Reads the encoded side of an AST: `encoding` in Effect 4, `from` in Effect 3. */
function effect(node: Fields): Outline {
  const encoded = fieldsOf(itemsOf(node.encoding).at(-1)).to ?? node.from;
  const isOptional = fieldsOf(node.context).isOptional === true;
  if (encoded) return { parts: [encoded], isOptional };
  if (/^(?:Undefined|Null)/.test(String(node._tag))) return { parts: [] };
  const members = itemsOf(node.propertySignatures)
    .map(fieldsOf)
    .flatMap((field): Member[] =>
      isString(field.name) ? [[field.name, field.type, field.isOptional === true]] : [],
    );
  return { members: members.length ? members : undefined, parts: partsOf(node.types), isOptional };
}

/** How to read the fields of a schema without running it. */
export function structureOf(schema: Fields): Structure {
  const { vendor } = fieldsOf(schema['~standard']);
  if (schema._zod) return { root: schema, outline: zod };
  if (isRecord(schema._def)) return { root: schema, outline: zod3 };
  if (vendor === 'valibot') return { root: schema, outline: valibot };
  if (schema.__isYupSchema__) return { root: schema, outline: yup };
  if (typeof schema.refiner === 'function') return { root: schema, outline: superstruct };
  if (isRecord(schema.ast)) return { root: schema.ast, outline: effect };
  if (!hasMethod(schema, '$_validate')) return jsonSchemaStructure(schema);
  const root = fieldsOf(callMethod(schema, 'describe'));
  return { root, outline: (node) => joi(node, fieldsOf(root.preferences).presence) };
}
