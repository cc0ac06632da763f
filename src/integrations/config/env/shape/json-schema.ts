import { callMethod, hasMethod } from '../../../../adapters/shared/runner.js';
import {
  isObject,
  isRecord,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../../../../model/guards.js';
import { pointerKeys } from '../../../../model/parse-path.js';
import { membersOf, partsOf, type Outline, type Structure } from './outline.js';

// Only names are wanted, so a type that JSON Schema cannot express must not stop the conversion.
const CONVERSION = {
  target: 'draft-2020-12',
  libraryOptions: { unrepresentable: 'any', errorMode: 'ignore', fallback: () => ({}) },
};

/** The JSON Schema of a Standard JSON Schema, of an Ajv function, or of TypeBox, compiled or not. */
function documentOf(schema: Fields): unknown {
  const standard = schema['~standard'];
  if (!isObject(standard))
    return typeof schema.Type === 'function'
      ? callMethod(schema, 'Type')
      : (schema.schema ?? schema);
  if (!hasMethod(standard.jsonSchema, 'input')) return undefined;
  try {
    return callMethod(standard.jsonSchema, 'input', CONVERSION);
  } catch {
    return undefined;
  }
}

const member = (node: unknown, key: string) => (isObject(node) ? own(node, key) : undefined);

export function jsonSchemaStructure(schema: Fields): Structure {
  const root = documentOf(schema);
  const references = member(schema.schemaEnv, 'refs');

  /** Ajv keeps what it resolved, which covers references to other documents. */
  function resolve(ref: unknown): unknown {
    if (!isString(ref)) return undefined;
    if (ref.startsWith('#')) return pointerKeys(ref).reduce(member, root);
    const target = member(references, ref) ?? member(member(root, '$defs'), ref);
    return member(target, 'schema') ?? target;
  }

  function outline(node: Fields): Outline {
    if (node.type === 'null') return { parts: [] };
    const required = new Set(itemsOf(node.required));
    const conditional = [node.then, node.else].filter((part) => isRecord(part) && part.properties);
    return {
      members: membersOf(node.properties)?.map(([key, field]) => [key, field, !required.has(key)]),
      parts: partsOf(resolve(node.$ref), node.allOf, node.anyOf, node.oneOf, conditional),
    };
  }

  return { root, outline };
}
