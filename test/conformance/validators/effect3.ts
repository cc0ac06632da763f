import { Schema as S } from 'effect3';
import { builderOf } from './dialect.js';

type Native = S.Schema.AnyNoContext;

const FORMATS: Record<string, Native | undefined> = {
  url: S.URL,
  uuid: S.UUID,
  ulid: S.ULID,
  lowercase: S.Lowercased,
};

const worded = (schema: Native, message?: string) =>
  message ? schema.annotations({ message: () => ({ message, override: true }) }) : schema;

export const effect3 = builderOf<Native>({
  types: {
    string: ({ message }) => worded(S.String, message),
    number: () => S.Finite,
    bigint: () => S.BigIntFromSelf,
    boolean: () => S.Boolean,
    date: () => S.ValidDateFromSelf,
    null: () => S.Null,
    never: () => S.Never as unknown as Native,
    literal: ({ value }) => S.Literal(value),
    enum: ({ values, message }) => worded(S.Literal(...values), message),
    array: ({ item }, { build }) => S.Array(build(item)),
    tuple: ({ items }, { build }) => S.Tuple(...items.map(build)),
    set: ({ item }, { build }) => S.SetFromSelf(build(item)),
    map: ({ value }, { build }) => S.MapFromSelf({ key: S.String, value: build(value) }),
    object: ({ fields }, context) => S.Struct(context.fields(fields)),
    record: ({ key, value }, { build }) =>
      key ? undefined : S.Record({ key: S.String, value: build(value) }),
    optional: ({ inner }, { build }) => S.optional(build(inner)) as unknown as Native,
    nullable: ({ inner }, { build }) => S.NullOr(build(inner)),
    union: ({ options, message }, { build }) => worded(S.Union(...options.map(build)), message),
    self: (_, { root }) => S.suspend(root),
  },
  checks: {
    minLength: (schema, min, message) =>
      schema.pipe(S.minLength(min, message ? { message: () => message } : {})),
    maxLength: (schema, max) => schema.pipe(S.maxLength(max)),
    length: (schema, length) => schema.pipe(S.length(length)),
    format: (_, format) => FORMATS[format],
    pattern: (schema, pattern) => schema.pipe(S.pattern(pattern)),
    prefix: (schema, prefix) => schema.pipe(S.startsWith(prefix)),
    suffix: (schema, suffix) => schema.pipe(S.endsWith(suffix)),
    substring: (schema, part) => schema.pipe(S.includes(part)),
    integer: (schema) => schema.pipe(S.int()),
    finite: (schema) => schema,
    min: (schema, min) => schema.pipe(S.greaterThanOrEqualTo(min)),
    max: (schema, max) => schema.pipe(S.lessThanOrEqualTo(max)),
    above: (schema, min) => schema.pipe(S.greaterThan(min)),
    below: (schema, max) => schema.pipe(S.lessThan(max)),
    multipleOf: (schema, divisor) => schema.pipe(S.multipleOf(divisor)),
    minBigint: (schema, min) => schema.pipe(S.greaterThanOrEqualToBigInt(min)),
    earliest: (schema, min) => schema.pipe(S.greaterThanOrEqualToDate(min)),
    latest: (schema, max) => schema.pipe(S.lessThanOrEqualToDate(max)),
    minItems: (schema, min) => schema.pipe(S.minItems(min)),
    maxItems: (schema, max) => schema.pipe(S.maxItems(max)),
    count: (schema, count) => schema.pipe(S.itemsCount(count)),
    custom: (schema, _, message) => schema.pipe(S.filter(() => message ?? false)),
  },
  finish(root, { strict }) {
    const schema = S.decodeUnknownEither(root, { onExcessProperty: strict ? 'error' : 'ignore' });
    return { schema, validate: (input) => schema(input, { errors: 'all' }) };
  },
});
