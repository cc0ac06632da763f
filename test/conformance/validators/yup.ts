import * as y from 'yup';
import { builderOf } from './dialect.js';

type Native = y.Schema<unknown>;

const asText = (schema: unknown) => schema as y.StringSchema;
const asNumber = (schema: unknown) => schema as y.NumberSchema;
const asList = (schema: unknown) => schema as y.ArraySchema<unknown[], object>;
const asDate = (schema: unknown) => schema as y.DateSchema;
const asObject = (schema: unknown) => schema as y.ObjectSchema<object>;

export const yup = builderOf<Native>({
  types: {
    string: ({ message }) =>
      message ? y.string().defined(message).typeError(message) : y.string().defined(),
    number: () => y.number().defined(),
    boolean: () => y.boolean().defined(),
    date: () => y.date().defined(),
    literal: ({ value }) => y.mixed().defined().oneOf([value]),
    enum: ({ values, message }) => y.string().defined().oneOf(values, message),
    array: ({ item }, { build }) => y.array(build(item)).defined(),
    tuple: ({ items }, { build }) => y.tuple(items.map(build) as [Native]).defined(),
    object({ fields }, context) {
      const schema = y.object(context.fields(fields)).defined();
      return context.strict ? schema.exact() : schema;
    },
    optional: ({ inner }, { build }) => build(inner).optional() as Native,
    nullable: ({ inner }, { build }) =>
      inner.kind === 'self' ? undefined : (build(inner).nullable() as Native),
    self: (_, { root }) => y.lazy(root) as unknown as Native,
  },
  checks: {
    minLength: (schema, min, message) => asText(schema).min(min, message),
    maxLength: (schema, max) => asText(schema).max(max),
    length: (schema, length) => asText(schema).length(length),
    format: (schema, format, message) =>
      format === 'date' || format === 'ipv4' || format === 'ulid'
        ? undefined
        : asText(schema)[format](message),
    pattern: (schema, pattern) => asText(schema).matches(pattern),
    not: (schema, value) => schema.notOneOf([value]),
    integer: (schema) => asNumber(schema).integer(),
    min: (schema, min) => asNumber(schema).min(min),
    max: (schema, max) => asNumber(schema).max(max),
    above: (schema, min) => asNumber(schema).moreThan(min),
    below: (schema, max) => asNumber(schema).lessThan(max),
    earliest: (schema, min) => asDate(schema).min(min),
    latest: (schema, max) => asDate(schema).max(max),
    minItems: (schema, min) => asList(schema).min(min),
    maxItems: (schema, max) => asList(schema).max(max),
    count: (schema, count) => asList(schema).length(count),
    equal: (schema, [first, second]) =>
      asObject(schema).shape({ [second]: y.string().oneOf([y.ref(first)]) }),
    custom: (schema, _, message) => schema.test({ message, test: () => false }),
  },
  finish(root) {
    // Without this, Yup would cast many of the mistakes away.
    const schema = root.strict();
    function validate(input: unknown) {
      try {
        return { value: schema.validateSync(input, { abortEarly: false }) };
      } catch (error) {
        return error;
      }
    }
    return { schema, validate };
  },
});
