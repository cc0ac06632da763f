import * as classic from 'zod';
import * as mini from 'zod/mini';
import { builderOf } from './dialect.js';

/** The two flavors share the functions that are used here, so the types of one stand for both. */
function zodBuilder(z: typeof mini) {
  const formats = { ...z, ...z.iso, date: z.iso.date };
  const check = (schema: mini.ZodMiniType, added: unknown) => schema.check(added as never);

  return builderOf<mini.ZodMiniType>({
    types: {
      string: ({ message }) => z.string(message),
      number: () => z.number(),
      bigint: () => z.bigint(),
      boolean: () => z.boolean(),
      date: () => z.date(),
      file: () => z.file(),
      null: () => z.null(),
      never: () => z.never(),
      literal: ({ value }) => z.literal(value),
      enum: ({ values, message }) => z.enum(values, message),
      array: ({ item }, { build }) => z.array(build(item)),
      tuple: ({ items }, { build }) => z.tuple(items.map(build) as []),
      set: ({ item }, { build }) => z.set(build(item)),
      map: ({ value }, { build }) => z.map(z.string(), build(value)),
      object: ({ fields }, context) =>
        (context.strict ? z.strictObject : z.object)(context.fields(fields)),
      record: ({ key, value }, { build }) =>
        z.record(key ? (build(key) as mini.ZodMiniString) : z.string(), build(value)),
      optional: ({ inner }, { build }) => z.optional(build(inner)),
      nullable: ({ inner }, { build }) => z.nullable(build(inner)),
      union: ({ options, tag, message }, { build }) =>
        tag
          ? z.discriminatedUnion(tag, options.map(build) as [mini.ZodMiniObject])
          : z.union(options.map(build), message),
      self: (_, { root }) => z.lazy(root),
    },
    checks: {
      minLength: (schema, min, message) => check(schema, z.minLength(min, message)),
      maxLength: (schema, max) => check(schema, z.maxLength(max)),
      length: (schema, length) => check(schema, z.length(length)),
      format: (schema, format, message) => check(schema, formats[format](message)),
      pattern: (schema, pattern) => check(schema, z.regex(pattern)),
      prefix: (schema, prefix) => check(schema, z.startsWith(prefix)),
      suffix: (schema, suffix) => check(schema, z.endsWith(suffix)),
      substring: (schema, part) => check(schema, z.includes(part)),
      integer: (schema) => check(schema, z.int()),
      finite: (schema) => schema,
      min: (schema, min) => check(schema, z.gte(min)),
      max: (schema, max) => check(schema, z.lte(max)),
      above: (schema, min) => check(schema, z.gt(min)),
      below: (schema, max) => check(schema, z.lt(max)),
      multipleOf: (schema, divisor) => check(schema, z.multipleOf(divisor)),
      minBigint: (schema, min) => check(schema, z.gte(min)),
      earliest: (schema, min) => check(schema, z.gte(min)),
      latest: (schema, max) => check(schema, z.lte(max)),
      minItems: (schema, min) => check(schema, z.minLength(min)),
      maxItems: (schema, max) => check(schema, z.maxLength(max)),
      count: (schema, count) => check(schema, z.length(count)),
      minSize: (schema, min) => check(schema, z.minSize(min)),
      maxBytes: (schema, max) => check(schema, z.maxSize(max)),
      mediaType: (schema, type) => check(schema, z.mime([type])),
      custom: (schema, _, message) =>
        check(
          schema,
          z.refine(() => false, message),
        ),
    },
    finish: (schema) => ({ schema, validate: (input) => schema.safeParse(input) }),
  });
}

export const zod = zodBuilder(classic as unknown as typeof mini);
export const zodMini = zodBuilder(mini);
