import * as s from 'superstruct';
import { builderOf } from './dialect.js';

type Native = s.Struct<never>;

/** A struct's type is invariant, so no one type holds them all. */
const native = (struct: unknown) => struct as Native;
const size = (schema: Native, min: number, max: number) => s.size(schema, min, max);

export const superstruct = builderOf<Native>({
  lacksMessages: true,
  types: {
    string: () => native(s.string()),
    number: ({ checks }) => native(checks?.integer ? s.integer() : s.number()),
    bigint: () => native(s.bigint()),
    boolean: () => native(s.boolean()),
    date: () => native(s.date()),
    file: () => native(s.instance(File)),
    null: () => native(s.literal(null)),
    never: () => s.never(),
    literal: ({ value }) => native(s.literal(value)),
    enum: ({ values }) => native(s.enums(values)),
    array: ({ item }, { build }) => native(s.array(build(item) as never)),
    tuple: ({ items }, { build }) => native(s.tuple(items.map(build) as never)),
    set: ({ item }, { build }) => native(s.set(build(item))),
    map: ({ value }, { build }) => native(s.map(s.string(), build(value))),
    object: ({ fields }, context) =>
      native((context.strict ? s.object : s.type)(context.fields(fields) as never)),
    record: ({ key, value }, { build }) =>
      native(s.record(key ? build(key) : native(s.string()), build(value))),
    optional: ({ inner }, { build }) => native(s.optional(build(inner))),
    nullable: ({ inner }, { build }) => native(s.nullable(build(inner))),
    union: ({ options }, { build }) => native(s.union(options.map(build) as never)),
    self: (_, { root }) => s.lazy(root),
  },
  checks: {
    minLength: (schema, min) => size(schema, min, Infinity),
    maxLength: (schema, max) => size(schema, 0, max),
    length: (schema, length) => size(schema, length, length),
    pattern: (schema, pattern) => s.pattern(schema, pattern),
    integer: (schema) => schema,
    min: (schema, min) => s.min(schema, min as never),
    max: (schema, max) => s.max(schema, max as never),
    above: (schema, min) => s.min(schema, min as never, { exclusive: true }),
    below: (schema, max) => s.max(schema, max as never, { exclusive: true }),
    earliest: (schema, min) => s.min(schema, min as never),
    latest: (schema, max) => s.max(schema, max as never),
    minItems: (schema, min) => size(schema, min, Infinity),
    maxItems: (schema, max) => size(schema, 0, max),
    count: (schema, count) => size(schema, count, count),
    minSize: (schema, min) => size(schema, min, Infinity),
    custom: (schema, _, message) => s.refine(schema, 'custom', () => message ?? false),
  },
  finish: (schema) => ({ schema, validate: (input) => s.validate(input, schema) }),
});
