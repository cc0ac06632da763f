import { FormatRegistry, Kind, Type, type TSchema } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { Format } from 'typebox/format';
import { FORMATS, keywordChecks } from './ajv.js';
import { builderOf } from './dialect.js';

// This version ships no formats, so its users register their own.
for (const name of Object.values(FORMATS))
  FormatRegistry.Set(name, (text) => Format.Test(name, text));

const worded = (errorMessage?: string) => (errorMessage ? { errorMessage } : {});
const add = (schema: TSchema, keywords: object, message?: string) => ({
  ...schema,
  ...keywords,
  ...worded(message),
});

export const typebox034 = builderOf<TSchema>({
  types: {
    string: ({ message }) => Type.String(worded(message)),
    number: ({ checks }) => (checks?.integer ? Type.Integer() : Type.Number()),
    bigint: () => Type.BigInt(),
    boolean: () => Type.Boolean(),
    date: () => Type.Date(),
    null: () => Type.Null(),
    never: () => Type.Never(),
    literal: ({ value }) => Type.Literal(value),
    enum: ({ values, message }) =>
      Type.Union(
        values.map((value) => Type.Literal(value)),
        worded(message),
      ),
    array: ({ item }, { build }) => Type.Array(build(item)),
    tuple: ({ items }, { build }) => Type.Tuple(items.map(build)),
    object: ({ fields }, context) =>
      Type.Object(context.fields(fields), context.strict ? { additionalProperties: false } : {}),
    record: ({ key, value }, { build }) =>
      key ? undefined : Type.Record(Type.String(), build(value)),
    optional: ({ inner }, { build }) => Type.Optional(build(inner)),
    nullable: ({ inner }, { build }) => Type.Union([build(inner), Type.Null()]),
    union: ({ options, message }, { build }) => Type.Union(options.map(build), worded(message)),
    self: () => Type.Unsafe({ [Kind]: 'This', $ref: 'Root' }),
  },
  checks: {
    ...keywordChecks(add),
    integer: (schema) => schema,
    not: (schema, value) => Type.Intersect([schema, Type.Not(Type.Literal(value))]),
    minBigint: (schema, minimum) => add(schema, { minimum }),
    earliest: (schema, min) => add(schema, { minimumTimestamp: +min }),
    latest: (schema, max) => add(schema, { maximumTimestamp: +max }),
  },
  finish(root, { isRecursive }) {
    const schema = TypeCompiler.Compile(
      isRecursive() ? Type.Recursive(() => root, { $id: 'Root' }) : root,
    );
    return { schema, validate: (input) => [...schema.Errors(input)] };
  },
});
