import Type, { type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import { keywordChecks } from './ajv.js';
import { builderOf } from './dialect.js';

const add = (schema: TSchema, keywords: object) => Object.assign(schema, keywords);

export const typebox = builderOf<TSchema>({
  lacksMessages: true,
  types: {
    string: () => Type.String(),
    number: ({ checks }) => (checks?.integer ? Type.Integer() : Type.Number()),
    bigint: () => Type.BigInt(),
    boolean: () => Type.Boolean(),
    null: () => Type.Null(),
    never: () => Type.Never(),
    literal: ({ value }) => Type.Literal(value),
    enum: ({ values }) => Type.Enum([...values]),
    array: ({ item }, { build }) => Type.Array(build(item)),
    tuple: ({ items }, { build }) => Type.Tuple(items.map(build)),
    object: ({ fields }, context) =>
      Type.Object(context.fields(fields), context.strict ? { additionalProperties: false } : {}),
    record: ({ key, value }, { build }) =>
      Type.Record(Type.String(), build(value), key && { propertyNames: build(key) }),
    optional: ({ inner }, { build }) => Type.Optional(build(inner)),
    nullable: ({ inner }, { build }) => Type.Union([build(inner), Type.Null()]),
    union: ({ options }, { build }) => Type.Union(options.map(build)),
    self: () => Type.Ref('Root'),
  },
  checks: {
    ...keywordChecks(add),
    integer: (schema) => schema,
    not: (schema, value) => add(schema, { not: Type.Literal(value) }),
    minBigint: (schema, minimum) => add(schema, { minimum }),
    custom: (schema, _, message) =>
      message
        ? Type.Refine(
            schema,
            () => false,
            () => message,
          )
        : Type.Refine(schema, () => false),
  },
  finish(root, { isRecursive }) {
    const schema = Compile(isRecursive() ? Type.Cyclic({ Root: root }, 'Root') : root);
    return { schema, validate: (input) => schema.Errors(input) };
  },
});
