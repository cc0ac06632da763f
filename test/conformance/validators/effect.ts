import { Schema as S } from 'effect';
import { builderOf } from './dialect.js';

type Native = S.Codec<unknown, unknown>;

const FORMATS: Record<string, (() => unknown) | undefined> = {
  uuid: S.isUUID,
  ulid: S.isULID,
  lowercase: S.isLowercased,
};

const check = (schema: Native, filter: unknown) => schema.check(filter as never);
const worded = (schema: Native, message?: string) =>
  message ? schema.annotate({ message }) : schema;

export const effect = builderOf<Native>({
  types: {
    string: ({ message }) => worded(S.String, message),
    number: () => S.Finite,
    bigint: () => S.BigInt,
    boolean: () => S.Boolean,
    date: () => S.Date,
    file: () => S.File,
    null: () => S.Null,
    never: () => S.Never,
    literal: ({ value }) => S.Literal(value),
    enum: ({ values, message }) => worded(S.Literals(values), message),
    array: ({ item }, { build }) => S.Array(build(item)),
    tuple: ({ items }, { build }) => S.Tuple(items.map(build)),
    set: ({ item }, { build }) => S.ReadonlySet(build(item)),
    map: ({ value }, { build }) => S.ReadonlyMap(S.String, build(value)),
    object: ({ fields }, context) => S.Struct(context.fields(fields)),
    record({ key, value }, { build }) {
      const schema = S.Record(S.String, build(value));
      return key ? check(schema, S.isPropertyNames(build(key))) : schema;
    },
    optional: ({ inner }, { build }) => S.optional(build(inner)),
    nullable: ({ inner }, { build }) => S.NullOr(build(inner)),
    union: ({ options, message }, { build }) => worded(S.Union(options.map(build)), message),
    self: (_, { root }) => S.suspend(root),
  },
  checks: {
    minLength: (schema, min, message) => check(schema, S.isMinLength(min, { message })),
    maxLength: (schema, max) => check(schema, S.isMaxLength(max)),
    length: (schema, length) => check(schema, S.isBetweenLength(length, length)),
    format: (schema, format) => FORMATS[format] && check(schema, FORMATS[format]()),
    pattern: (schema, pattern) => check(schema, S.isPattern(pattern)),
    prefix: (schema, prefix) => check(schema, S.isStartingWith(prefix)),
    suffix: (schema, suffix) => check(schema, S.isEndingWith(suffix)),
    substring: (schema, part) => check(schema, S.isIncluding(part)),
    integer: (schema) => check(schema, S.isInt()),
    finite: (schema) => schema,
    min: (schema, min) => check(schema, S.isGreaterThanOrEqualTo(min)),
    max: (schema, max) => check(schema, S.isLessThanOrEqualTo(max)),
    above: (schema, min) => check(schema, S.isGreaterThan(min)),
    below: (schema, max) => check(schema, S.isLessThan(max)),
    multipleOf: (schema, divisor) => check(schema, S.isMultipleOf(divisor)),
    minBigint: (schema, min) => check(schema, S.isGreaterThanOrEqualToBigInt(min)),
    earliest: (schema, min) => check(schema, S.isGreaterThanOrEqualToDate(min)),
    latest: (schema, max) => check(schema, S.isLessThanOrEqualToDate(max)),
    minItems: (schema, min) => check(schema, S.isMinLength(min)),
    maxItems: (schema, max) => check(schema, S.isMaxLength(max)),
    count: (schema, count) => check(schema, S.isBetweenLength(count, count)),
    unique: (schema) => check(schema, S.isUnique()),
    minSize: (schema, min) => check(schema, S.isMinSize(min)),
    custom: (schema, _, message) =>
      check(
        schema,
        S.makeFilter(() => message ?? false),
      ),
  },
  finish(root, { strict }) {
    const schema = S.decodeUnknownResult(root, { onExcessProperty: strict ? 'error' : 'ignore' });
    return { schema, validate: (input) => schema(input, { errors: 'all' }) };
  },
});
