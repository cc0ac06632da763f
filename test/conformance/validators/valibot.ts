import * as v from 'valibot';
import { builderOf } from './dialect.js';

const FORMATS = {
  email: v.email,
  url: v.url,
  uuid: v.uuid,
  date: v.isoDate,
  datetime: v.isoTimestamp,
  ipv4: v.ipv4,
  ulid: v.ulid,
  lowercase: undefined,
};

const pipe = (schema: v.GenericSchema, action: unknown) =>
  v.pipe(schema, action as v.GenericValidation<unknown>);

export const valibot = builderOf<v.GenericSchema>({
  types: {
    string: ({ message }) => v.string(message),
    number: () => v.number(),
    bigint: () => v.bigint(),
    boolean: () => v.boolean(),
    date: () => v.date(),
    file: () => v.file(),
    null: () => v.null(),
    never: () => v.never(),
    literal: ({ value }) => v.literal(value),
    enum: ({ values, message }) => v.picklist(values, message),
    array: ({ item }, { build }) => v.array(build(item)),
    tuple: ({ items }, { build }) => v.strictTuple(items.map(build)),
    set: ({ item }, { build }) => v.set(build(item)),
    map: ({ value }, { build }) => v.map(v.string(), build(value)),
    object: ({ fields }, context) =>
      context.strict ? v.strictObject(context.fields(fields)) : v.object(context.fields(fields)),
    record: ({ key, value }, { build }) =>
      v.record(key ? (build(key) as v.GenericSchema<string>) : v.string(), build(value)),
    optional: ({ inner }, { build }) => v.optional(build(inner)),
    nullable: ({ inner }, { build }) => v.nullable(build(inner)),
    union: ({ options, tag, message }, { build }) =>
      tag ? v.variant(tag, options.map(build) as never) : v.union(options.map(build), message),
    self: (_, { root }) => v.lazy(root),
  },
  checks: {
    minLength: (schema, min, message) => pipe(schema, v.minLength(min, message)),
    maxLength: (schema, max) => pipe(schema, v.maxLength(max)),
    length: (schema, length) => pipe(schema, v.length(length)),
    format(schema, format, message) {
      const action = FORMATS[format] as typeof v.email | undefined;
      return action && pipe(schema, action(message));
    },
    pattern: (schema, pattern) => pipe(schema, v.regex(pattern)),
    prefix: (schema, prefix) => pipe(schema, v.startsWith(prefix)),
    suffix: (schema, suffix) => pipe(schema, v.endsWith(suffix)),
    substring: (schema, part) => pipe(schema, v.includes(part)),
    not: (schema, value) => pipe(schema, v.notValue(value)),
    integer: (schema) => pipe(schema, v.integer()),
    finite: (schema) => pipe(schema, v.finite()),
    min: (schema, min) => pipe(schema, v.minValue(min)),
    max: (schema, max) => pipe(schema, v.maxValue(max)),
    above: (schema, min) => pipe(schema, v.gtValue(min)),
    below: (schema, max) => pipe(schema, v.ltValue(max)),
    multipleOf: (schema, divisor) => pipe(schema, v.multipleOf(divisor)),
    minBigint: (schema, min) => pipe(schema, v.minValue(min)),
    earliest: (schema, min) => pipe(schema, v.minValue(min)),
    latest: (schema, max) => pipe(schema, v.maxValue(max)),
    minItems: (schema, min) => pipe(schema, v.minLength(min)),
    maxItems: (schema, max) => pipe(schema, v.maxLength(max)),
    count: (schema, count) => pipe(schema, v.length(count)),
    minSize: (schema, min) => pipe(schema, v.minSize(min)),
    maxBytes: (schema, max) => pipe(schema, v.maxSize(max)),
    mediaType: (schema, type) => pipe(schema, v.mimeType([type as `${string}/${string}`])),
    custom: (schema, _, message) =>
      pipe(
        schema,
        v.check(() => false, message),
      ),
  },
  finish: (schema) => ({ schema, validate: (input) => v.safeParse(schema, input) }),
});
