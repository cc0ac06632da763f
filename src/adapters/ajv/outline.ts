import { fieldsOf, isNumber, isObject, isString, own, type Fields } from '../../model/guards.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import { reach } from '../../model/reach.js';
import { jsonSchemaOutline } from '../json-schema/outline.js';
import { ajvFollower } from './ref-targets.js';

const JTD_KEYWORDS = ['optionalProperties', 'elements', 'values', 'mapping', 'ref'];
const JTD_NUMBER = /^(?:u?int|float)\d/;

/** Whether a function is one that `ajv.compile` made. */
function isAjvFunction(schema: Fields): boolean {
  return typeof schema === 'function' && isObject((schema as Fields).schemaEnv);
}

/** A compiled function does not say which language its schema is in, so the keywords have to. */
function isJtd(root: unknown): boolean {
  const fields = ({ type, properties }: Fields) =>
    type ? [] : Object.values(fieldsOf(properties));
  return reach([root], fields).some(({ type, ...rest }) =>
    type
      ? type === 'timestamp' || (isString(type) && JTD_NUMBER.test(type))
      : !rest.$schema && JTD_KEYWORDS.some((keyword) => keyword in rest),
  );
}

function jtdKind(schema: Fields): SchemaNode['kind'] {
  const { type } = schema;
  if (isString(type)) return JTD_NUMBER.test(type) ? 'number' : type.replace('timestamp', 'string');
  if (schema.enum) return 'string';
  if (schema.elements) return 'array';
  const isGroup = schema.properties ?? schema.optionalProperties ?? schema.values ?? schema.mapping;
  return isGroup ? 'object' : schema.ref ? undefined : 'unknown';
}

/** Reads one schema of a JSON Type Definition. */
function readJtd(schema: Fields, definitions: Fields): SchemaNode {
  const { discriminator: tag, mapping, optionalProperties, ref } = schema;
  const { title, examples, union } = fieldsOf(schema.metadata);
  const members = {
    ...(isString(tag) && { [tag]: { enum: Object.keys(fieldsOf(mapping)) } }),
    ...fieldsOf(schema.properties),
    ...fieldsOf(optionalProperties),
  };
  return {
    parts: [isString(ref) && own(definitions, ref)],
    branches: [Object.values(fieldsOf(mapping)), union, schema.nullable && { type: 'null' }].flat(),
    keys: Object.keys(members),
    member: (key) =>
      (isNumber(key) ? schema.elements : undefined) ?? own(members, String(key)) ?? schema.values,
    isKeyOptional: (key) => Object.hasOwn(fieldsOf(optionalProperties), key),
    kind: union ? undefined : jtdKind(schema),
    title,
    examples: Array.isArray(examples) ? examples : undefined,
  };
}

/** The outline of a compiled JSON Schema or JSON Type Definition. */
export const ajvOutline: Outliner = (validate) => {
  if (!isAjvFunction(validate)) return undefined;
  const { schema } = validate;
  return isJtd(schema)
    ? createOutline(schema, (node) => readJtd(node, fieldsOf(fieldsOf(schema).definitions)))
    : jsonSchemaOutline(schema, ajvFollower(validate));
};
