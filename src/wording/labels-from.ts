import {
  hasFields,
  isNumber,
  isObject,
  isRecord,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import { pointerKeys } from '../model/parse-path.js';
import type { Path, PathSegment } from '../model/path.js';

const JSON_SCHEMA_KEYWORDS = [
  'properties',
  'items',
  'prefixItems',
  'additionalProperties',
  'anyOf',
  'oneOf',
  'allOf',
  '$ref',
  'title',
];

function toJsonSchema(schema: unknown): Fields {
  const standard = hasFields(schema) ? schema['~standard'] : undefined;
  const converter = isObject(standard) ? standard.jsonSchema : undefined;
  if (isObject(converter) && typeof converter.input === 'function') {
    // Only titles are wanted, so a type that JSON Schema cannot express must not stop the conversion.
    const libraryOptions = { unrepresentable: 'any', errorMode: 'ignore', fallback: () => ({}) };
    const converted: unknown = Reflect.apply(converter.input, converter, [
      { target: 'draft-2020-12', libraryOptions },
    ]);
    if (isRecord(converted)) return converted;
  }
  if (!standard && isRecord(schema) && JSON_SCHEMA_KEYWORDS.some((keyword) => keyword in schema))
    return schema;
  throw misuse(
    'the schema of labelsFrom',
    'a JSON Schema or a Standard JSON Schema (for Valibot, wrap it in toStandardJsonSchema)',
  );
}

function member(node: unknown, key: string): unknown {
  return isObject(node) ? own(node, key) : undefined;
}

/** The schemas that apply to the same value as these do, through references and combinations. */
function expand(nodes: readonly unknown[], root: Fields): Fields[] {
  const found = new Set(nodes.filter(isRecord));
  // A Set's iterator also visits what is added on the way, and nothing twice.
  for (const node of found) {
    const target =
      isString(node.$ref) &&
      node.$ref.startsWith('#') &&
      pointerKeys(node.$ref).reduce(member, root);
    const parts = [target, ...itemsOf(node.allOf), ...itemsOf(node.anyOf), ...itemsOf(node.oneOf)];
    for (const part of parts.filter(isRecord)) found.add(part);
  }
  return [...found];
}

function child(node: Fields, key: PathSegment): unknown {
  return isNumber(key)
    ? (itemsOf(node.prefixItems ?? node.items)[key] ?? node.items)
    : (member(node.properties, key) ?? node.additionalProperties);
}

/**
 * A value for `labels` that reads the titles in a schema. Call it once, beside the schema.
 *
 * @example
 * const person = z.object({ dob: z.iso.date().meta({ title: 'Date of birth' }) });
 * toMessage(person.safeParse({}), { labels: labelsFrom(person) }); // 'Date of birth: Must be provided'
 */
export function labelsFrom(schema: object): (path: Path) => string | undefined {
  const root = toJsonSchema(schema);
  const top = expand([root], root);
  return (path) => {
    const nodes = path.reduce(
      (parents, key) =>
        expand(
          parents.map((node) => child(node, key)),
          root,
        ),
      top,
    );
    // The title of the whole schema names a type, not a field.
    return path.length ? nodes.map((node) => node.title).find(isString) : undefined;
  };
}
