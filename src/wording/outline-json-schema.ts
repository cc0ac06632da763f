import { memoize } from '../model/collections.js';
import {
  hasFields,
  isList,
  isNumber,
  isObject,
  isRecord,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../model/guards.js';
import { parsePath } from '../model/parse-path.js';
import type { PathSegment } from '../model/path.js';
import type { Outline } from './outline.js';

const KEYWORDS = ['$schema', '$ref', 'type', 'properties', 'items', 'allOf', 'anyOf', 'oneOf'];

// Only titles are wanted, so a rule that JSON Schema cannot express must not stop the conversion.
const LENIENT = {
  unrepresentable: 'any', // Zod
  errorMode: 'ignore', // Valibot
  fallback: ({ base }: Fields) => base, // ArkType
};

/** A JSON Schema as it is, or the one that a Standard JSON Schema gives for its input. */
export function toJsonSchema(schema: unknown): Fields | undefined {
  const standard = hasFields(schema) ? schema['~standard'] : undefined;
  const converter = isObject(standard) ? standard.jsonSchema : undefined;
  const json: unknown =
    isObject(converter) && typeof converter.input === 'function'
      ? Reflect.apply(converter.input, converter, [
          { target: 'draft-2020-12', libraryOptions: LENIENT },
        ])
      : !standard && isData(schema) && schema;
  return isRecord(json) ? json : undefined;
}

/** Other libraries' schemas have a `type` too, but they also have methods. */
function isData(schema: unknown): boolean {
  return (
    isRecord(schema) &&
    KEYWORDS.some((keyword) => keyword in schema) &&
    Object.values(schema).every((value) => typeof value !== 'function')
  );
}

function memberOf(node: unknown, key: PathSegment): unknown {
  return isObject(node) ? own(node, String(key)) : undefined;
}

/** The schemas that a `$ref` can name by their `$id` or `$anchor`. */
function namedSchemas(root: Fields): Map<string, Fields> {
  const named = new Map<string, Fields>();
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (isString(node.$id)) named.set(node.$id, node);
    if (isString(node.$anchor)) named.set(`#${node.$anchor}`, node);
    for (const inner of Object.values(node)) if (isObject(inner)) nodes.add(inner);
  }
  return named;
}

function referent(ref: string, root: Fields, named: Map<string, Fields>): unknown {
  const [id = '', pointer = ''] = ref.split('#');
  if (named.has(ref) || /^[^/]/.test(pointer)) return named.get(ref);
  // A pointer should be percent-encoded here, and some converters write it bare.
  const isEncoded = /%[\da-f]{2}/i.test(pointer);
  const keys = parsePath(isEncoded ? `#${pointer}` : pointer, 'pointer');
  return keys.reduce(memberOf, id ? named.get(id) : root);
}

const compile = /* @__PURE__ */ memoize((pattern: string) => {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
});

function property(schema: Fields, key: string): unknown {
  const patterns = isObject(schema.patternProperties) ? schema.patternProperties : {};
  return (
    memberOf(schema.properties, key) ??
    Object.entries(patterns).find(([pattern]) => compile(pattern).test(key))?.[1] ??
    schema.additionalProperties
  );
}

function item({ prefixItems, items, additionalItems }: Fields, index: number): unknown {
  return isList(items) ? (items[index] ?? additionalItems) : (itemsOf(prefixItems)[index] ?? items);
}

/** Reads `title` in drafts 7 to 2020-12. A `$ref` to another document leads nowhere. */
export function jsonSchemaOutline(root: Fields): Outline {
  const named = namedSchemas(root);
  const follow = memoize((ref: string) => referent(ref, root, named));
  return {
    root,
    parts: ({ $ref, allOf }) => [isString($ref) && follow($ref), ...itemsOf(allOf)],
    branches: (schema) => [
      ...itemsOf(schema.anyOf),
      ...itemsOf(schema.oneOf),
      schema.then,
      schema.else,
    ],
    member: (schema, key) =>
      (isNumber(key) ? item(schema, key) : undefined) ?? property(schema, String(key)),
    title: ({ title }) => title,
  };
}
