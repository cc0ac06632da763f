import { attempt } from '../../model/attempt.js';
import { memoize, unique } from '../../model/collections.js';
import {
  fieldsOf,
  isList,
  isNumber,
  isObject,
  isRecord,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../../model/guards.js';
import { typeNameOf } from '../../model/input.js';
import type { TypeName } from '../../model/issue.js';
import { createOutline, type Outline, type SchemaNode } from '../../model/outline.js';
import { absolute, followerOf, type Follow } from './ref-targets.js';

/** The schema `true` as an object, which an outline can read. */
const ANYTHING = {};

const compile = /* @__PURE__ */ memoize(
  (pattern: string) =>
    attempt(() => new RegExp(pattern, 'u')) ?? attempt(() => new RegExp(pattern)) ?? false,
);

/** The schemas that an object's schema has for the value of one key. */
export function propertySchemas(schema: Fields, key: string): unknown[] {
  const named = own(fieldsOf(schema.properties), key);
  const matched = Object.entries(fieldsOf(schema.patternProperties)).flatMap(([pattern, each]) => {
    const expression = compile(pattern);
    return expression && expression.test(key) ? [each] : [];
  });
  if (named !== undefined) return [named, ...matched];
  return matched.length ? matched : [schema.additionalProperties ?? schema.unevaluatedProperties];
}

/** The schema that a list's schema has for one item. */
export function itemSchema(schema: Fields, index: number): unknown {
  const { prefixItems, items, additionalItems, unevaluatedItems } = schema;
  const [tuple, rest] = isList(items) ? [items, additionalItems] : [itemsOf(prefixItems), items];
  return tuple[index] ?? rest ?? unevaluatedItems;
}

/** The values that a schema names with `const` or `enum`. */
export function valuesOf(schema: unknown): readonly unknown[] {
  if (!isObject(schema)) return [];
  if (!('const' in schema)) return itemsOf(schema.enum);
  return fieldsOf(schema.const).$data ? [] : [schema.const];
}

/** The author's `errorMessage` for a wrong type. A template cannot be filled in here. */
export function typeMessageOf({ errorMessage }: Fields): string | undefined {
  const message = isObject(errorMessage) ? errorMessage.type : errorMessage;
  return isString(message) && !message.includes('${') ? message : undefined;
}

function kindsOf(schema: Fields): TypeName[] {
  const { type, nullable } = schema;
  const types = type ? [type].flat().filter(isString) : valuesOf(schema).map(typeNameOf);
  const kinds = types.map((name) => (name === 'integer' ? 'number' : name));
  return unique(nullable === true ? [...kinds, 'null'] : kinds);
}

/** What a schema with no `type` is meant for. */
function impliedKind(schema: Fields): TypeName {
  if (schema.properties ?? schema.required ?? schema.patternProperties) return 'object';
  return (schema.items ?? schema.prefixItems) ? 'array' : 'unknown';
}

/** Reads one schema of drafts 7 to 2020-12. */
export function readJsonSchema(schema: Fields, follow: Follow): SchemaNode {
  const { properties, required, examples, example, title } = schema;
  const [kind, ...otherKinds] = kindsOf(schema);
  const parts = [follow(schema), ...itemsOf(schema.allOf)].filter(isRecord);
  const dependents = Object.values(fieldsOf(schema.dependentSchemas ?? schema.dependencies));
  const branches = [schema.anyOf, schema.oneOf, schema.then, schema.else].flat();
  const inner = [...branches, ...dependents].filter(isRecord);
  return {
    parts,
    branches: [...inner, ...otherKinds.map((type) => ({ type }))],
    keys: unique([...Object.keys(fieldsOf(properties)), ...itemsOf(required).filter(isString)]),
    member(key) {
      const item = isNumber(key) ? itemSchema(schema, key) : undefined;
      const member = item ?? propertySchemas(schema, String(key))[0];
      return member === true ? ANYTHING : member;
    },
    isStrict: (schema.additionalProperties ?? schema.unevaluatedProperties) === false,
    // A schema that only lists `required` keys is nearly always a condition or one of a choice.
    isKeyOptional: (key) => !(itemsOf(required).includes(key) && (properties ?? kind)),
    kind: kind ?? (parts.length || inner.length ? undefined : impliedKind(schema)),
    values: valuesOf(schema),
    title,
    // OpenAPI 3.0 has a single `example`.
    examples: example === undefined ? itemsOf(examples) : [...itemsOf(examples), example],
    message: typeMessageOf(schema),
  };
}

/** Follows the references of a document that stay within it. */
function followWithin(document: unknown): Follow {
  return followerOf(new Map([[document, absolute(fieldsOf(document).$id)]]));
}

/** The outline of a JSON Schema. By default, a `$ref` to another document leads nowhere. */
export function jsonSchemaOutline(document: unknown, follow = followWithin(document)): Outline {
  return createOutline(document, (schema) => readJsonSchema(schema, follow));
}
