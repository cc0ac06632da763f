import { Ajv, type SchemaObject } from 'ajv';
import ajvErrors from 'ajv-errors';
import ajvFormats from 'ajv-formats';
import type { Format } from '../spec.js';
import { builderOf, type Dialect } from './dialect.js';

/** JSON Schema's names for the formats that it has. */
export const FORMATS: Partial<Record<Format, string>> = {
  email: 'email',
  url: 'uri',
  uuid: 'uuid',
  date: 'date',
  datetime: 'date-time',
  ipv4: 'ipv4',
};

/** The checks that are one keyword of JSON Schema each, given the way to add keywords. */
export function keywordChecks<Native>(
  add: (schema: Native, keywords: object, message?: string) => Native,
): Dialect<Native>['checks'] {
  return {
    minLength: (schema, minLength, message) => add(schema, { minLength }, message),
    maxLength: (schema, maxLength) => add(schema, { maxLength }),
    length: (schema, length) => add(schema, { minLength: length, maxLength: length }),
    format: (schema, name, message) =>
      FORMATS[name] ? add(schema, { format: FORMATS[name] }, message) : undefined,
    pattern: (schema, { source }) => add(schema, { pattern: source }),
    finite: (schema) => schema,
    min: (schema, minimum) => add(schema, { minimum }),
    max: (schema, maximum) => add(schema, { maximum }),
    above: (schema, exclusiveMinimum) => add(schema, { exclusiveMinimum }),
    below: (schema, exclusiveMaximum) => add(schema, { exclusiveMaximum }),
    multipleOf: (schema, multipleOf) => add(schema, { multipleOf }),
    minItems: (schema, minItems) => add(schema, { minItems }),
    maxItems: (schema, maxItems) => add(schema, { maxItems }),
    count: (schema, count) => add(schema, { minItems: count, maxItems: count }),
    unique: (schema) => add(schema, { uniqueItems: true }),
  };
}

const compiler = new Ajv({
  allErrors: true,
  $data: true,
  discriminator: true,
  meta: false,
  validateSchema: false,
  strictTypes: false,
});
ajvFormats(compiler);
ajvErrors(compiler);

function add(schema: SchemaObject, keywords: object, message?: string): SchemaObject {
  const [keyword = ''] = Object.keys(keywords);
  return { ...schema, ...keywords, ...(message && { errorMessage: { [keyword]: message } }) };
}

export const ajv = builderOf<SchemaObject>({
  types: {
    string: ({ message }) => add({}, { type: 'string' }, message),
    number: () => ({ type: 'number' }),
    boolean: () => ({ type: 'boolean' }),
    null: () => ({ type: 'null' }),
    never: () => false as unknown as SchemaObject,
    literal: ({ value }) => ({ const: value }),
    enum: ({ values, message }) => add({}, { enum: values }, message),
    array: ({ item }, { build }) => ({ type: 'array', items: build(item) }),
    tuple: ({ items }, { build }) => ({
      type: 'array',
      items: items.map(build),
      minItems: items.length,
      additionalItems: false,
    }),
    object: ({ fields }, context) => ({
      type: 'object',
      properties: context.fields(fields),
      required: Object.keys(fields).filter((key) => fields[key]?.kind !== 'optional'),
      additionalProperties: !context.strict,
    }),
    record: ({ key, value }, { build }) => ({
      type: 'object',
      additionalProperties: build(value),
      ...(key && { propertyNames: build(key) }),
    }),
    optional: ({ inner }, { build }) => build(inner),
    nullable: ({ inner }, { build }) => ({ anyOf: [build(inner), { type: 'null' }] }),
    union: ({ options, tag, message }, { build }) =>
      tag
        ? { type: 'object', discriminator: { propertyName: tag }, oneOf: options.map(build) }
        : { anyOf: options.map(build), ...(message && { errorMessage: message }) },
    self: () => ({ $ref: '#' }),
  },
  checks: {
    ...keywordChecks(add),
    integer: (schema) => add(schema, { type: 'integer' }),
    not: (schema, value) => add(schema, { not: { const: value } }),
    equal: (schema, [first, second]) =>
      add(schema, {
        properties: {
          ...(schema.properties as object),
          [second]: { const: { $data: `1/${first}` } },
        },
      }),
  },
  finish(root) {
    const schema = compiler.compile(root);
    compiler.removeSchema(root);
    return { schema, validate: (input) => (schema(input), schema.errors) };
  },
});
