import { unique } from '../model/collections.js';
import { hasFields, isObject, isRecord, isString, type Fields } from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import type { Path } from '../model/path.js';
import { reach } from '../model/reach.js';
import { jsonSchemaOutline, toJsonSchema } from './outline-json-schema.js';
import { valibotOutline } from './outline-valibot.js';
import type { Outline } from './outline.js';

function outlineOf(schema: unknown): Outline {
  const standard = hasFields(schema) ? schema['~standard'] : undefined;
  const isValibot = isObject(standard) && standard.vendor === 'valibot';
  if (isValibot && isRecord(schema) && schema.kind === 'schema') return valibotOutline(schema);
  const json = toJsonSchema(schema);
  if (json) return jsonSchemaOutline(json);
  throw misuse(
    'the schema of labelsFrom',
    'a Valibot schema, a Standard JSON Schema or a JSON Schema (for zod/mini, pass z.toJSONSchema(schema))',
  );
}

/** The title that some schemas agree on. Titles that differ name a union's branches, not its field. */
function agreedTitle(schemas: readonly unknown[], { parts, branches, title }: Outline) {
  const titles: string[] = [];
  reach(schemas, (schema) => {
    const whole = reach([schema], parts);
    const nearest = whole.map(title).find(isString);
    if (nearest) titles.push(nearest);
    return nearest ? [] : whole.flatMap(branches);
  });
  return unique(titles).length === 1 ? titles[0] : undefined;
}

/**
 * A value for `labels` that reads the titles in a schema: Zod 4, Valibot, ArkType, JSON Schema,
 * or any other that has Standard JSON Schema. Call it once, beside the schema.
 *
 * @example
 * const person = z.object({ dob: z.iso.date().meta({ title: 'Date of birth' }) });
 * toMessage(person.safeParse({}), { labels: labelsFrom(person) }); // 'Date of birth: Must be provided'
 */
export function labelsFrom(schema: object): (path: Path) => string | undefined {
  const outline = outlineOf(schema);
  const { root, parts, branches, member } = outline;
  const inner = (outer: Fields) => [...parts(outer), ...branches(outer)];
  return (path) => {
    const schemas = path.reduce<unknown[]>(
      (parents, key) => reach(parents, inner).map((parent) => member(parent, key)),
      [root],
    );
    // The title of the whole schema names a type, not a field.
    return path.length ? agreedTitle(schemas, outline) : undefined;
  };
}
