import { z } from 'zod3';
import { builderOf } from './dialect.js';

type Native = z.ZodType<unknown>;

const asText = (schema: unknown) => schema as z.ZodString;
const asNumber = (schema: unknown) => schema as z.ZodNumber;
const asList = (schema: unknown) => schema as z.ZodArray<Native>;
const asBigint = (schema: unknown) => schema as z.ZodBigInt;
const asDate = (schema: unknown) => schema as z.ZodDate;
const asSet = (schema: unknown) => schema as z.ZodSet<Native>;

export const zod3 = builderOf<Native>({
  types: {
    string: ({ message }) => z.string({ message }),
    number: () => z.number(),
    bigint: () => z.bigint(),
    boolean: () => z.boolean(),
    date: () => z.date(),
    null: () => z.null(),
    never: () => z.never(),
    literal: ({ value }) => z.literal(value),
    enum: ({ values, message }) => z.enum(values, { message }),
    array: ({ item }, { build }) => z.array(build(item)),
    tuple: ({ items }, { build }) => z.tuple(items.map(build) as []),
    set: ({ item }, { build }) => z.set(build(item)),
    map: ({ value }, { build }) => z.map(z.string(), build(value)),
    object: ({ fields }, context) =>
      (context.strict ? z.strictObject : z.object)(context.fields(fields)),
    record: ({ key, value }, { build }) =>
      z.record(key ? asText(build(key)) : z.string(), build(value)),
    optional: ({ inner }, { build }) => build(inner).optional(),
    nullable: ({ inner }, { build }) => build(inner).nullable(),
    union: ({ options, tag, message }, { build }) =>
      tag
        ? z.discriminatedUnion(tag, options.map(build) as never)
        : z.union(
            options.map(build) as [Native, Native],
            message ? { errorMap: () => ({ message }) } : {},
          ),
    self: (_, { root }) => z.lazy(root),
  },
  checks: {
    minLength: (schema, min, message) => asText(schema).min(min, message),
    maxLength: (schema, max) => asText(schema).max(max),
    length: (schema, length) => asText(schema).length(length),
    format(schema, format, message) {
      if (format === 'lowercase') return undefined;
      return format === 'ipv4'
        ? asText(schema).ip({ version: 'v4' })
        : asText(schema)[format](message);
    },
    pattern: (schema, pattern) => asText(schema).regex(pattern),
    prefix: (schema, prefix) => asText(schema).startsWith(prefix),
    suffix: (schema, suffix) => asText(schema).endsWith(suffix),
    substring: (schema, part) => asText(schema).includes(part),
    integer: (schema) => asNumber(schema).int(),
    finite: (schema) => asNumber(schema).finite(),
    min: (schema, min) => asNumber(schema).gte(min),
    max: (schema, max) => asNumber(schema).lte(max),
    above: (schema, min) => asNumber(schema).gt(min),
    below: (schema, max) => asNumber(schema).lt(max),
    multipleOf: (schema, divisor) => asNumber(schema).multipleOf(divisor),
    minBigint: (schema, min) => asBigint(schema).gte(min),
    earliest: (schema, min) => asDate(schema).min(min),
    latest: (schema, max) => asDate(schema).max(max),
    minItems: (schema, min) => asList(schema).min(min),
    maxItems: (schema, max) => asList(schema).max(max),
    count: (schema, count) => asList(schema).length(count),
    minSize: (schema, min) => asSet(schema).min(min),
    custom: (schema, _, message) => schema.refine(() => false, message),
  },
  finish: (schema) => ({ schema, validate: (input) => schema.safeParse(input) }),
});
