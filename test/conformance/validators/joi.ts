import Joi from 'joi';
import type { Format } from '../spec.js';
import { builderOf } from './dialect.js';

type Native = Joi.Schema<unknown>;

const FORMATS: Partial<Record<Format, (schema: Joi.StringSchema) => Joi.StringSchema>> = {
  email: (schema) => schema.email(),
  url: (schema) => schema.uri(),
  uuid: (schema) => schema.uuid(),
  datetime: (schema) => schema.isoDate(),
  ipv4: (schema) => schema.ip({ version: 'ipv4' }),
  lowercase: (schema) => schema.lowercase(),
};

const asText = (schema: Native) => schema as Joi.StringSchema;
const asNumber = (schema: Native) => schema as Joi.NumberSchema;
const asList = (schema: Native) => schema as Joi.ArraySchema;
const worded = (schema: Native, message?: string) =>
  message ? schema.messages({ '*': message }) : schema;
const ruleWorded = (schema?: Native, message?: string) =>
  message ? schema?.message(message) : schema;

export const joi = builderOf<Native>({
  types: {
    string: ({ message }) => worded(Joi.string(), message),
    number: () => Joi.number(),
    boolean: () => Joi.boolean(),
    date: () => Joi.date(),
    null: () => Joi.valid(null),
    never: () => Joi.forbidden(),
    literal: ({ value }) => Joi.valid(value),
    enum: ({ values, message }) => worded(Joi.string().valid(...values), message),
    array: ({ item }, { build }) => Joi.array().items(build(item)),
    tuple: ({ items }, { build }) =>
      Joi.array().ordered(...items.map((item) => build(item).required())),
    object: ({ fields }, context) => Joi.object(context.fields(fields)).unknown(!context.strict),
    record: ({ key, value }, { build }) =>
      Joi.object().pattern(key ? build(key) : /^/, build(value)),
    optional: ({ inner }, { build }) => build(inner).optional(),
    nullable: ({ inner }, { build }) => build(inner).allow(null),
    union: ({ options, message }, { build }) =>
      worded(Joi.alternatives(...options.map(build)), message),
    self: () => Joi.link('#root'),
  },
  checks: {
    minLength: (schema, min, message) => ruleWorded(asText(schema).min(min), message),
    maxLength: (schema, max) => asText(schema).max(max),
    length: (schema, length) => asText(schema).length(length),
    format: (schema, format, message) => ruleWorded(FORMATS[format]?.(asText(schema)), message),
    pattern: (schema, pattern) => asText(schema).pattern(pattern),
    not: (schema, value) => schema.invalid(value),
    integer: (schema) => asNumber(schema).integer(),
    finite: (schema) => schema,
    min: (schema, min) => asNumber(schema).min(min),
    max: (schema, max) => asNumber(schema).max(max),
    above: (schema, min) => asNumber(schema).greater(min),
    below: (schema, max) => asNumber(schema).less(max),
    multipleOf: (schema, divisor) => asNumber(schema).multiple(divisor),
    earliest: (schema, min) => (schema as Joi.DateSchema).min(min),
    latest: (schema, max) => (schema as Joi.DateSchema).max(max),
    minItems: (schema, min) => asList(schema).min(min),
    maxItems: (schema, max) => asList(schema).max(max),
    count: (schema, count) => asList(schema).length(count),
    unique: (schema) => asList(schema).unique(),
    equal: (schema, [first, second]) =>
      (schema as Joi.ObjectSchema).keys({ [second]: Joi.valid(Joi.ref(first)) }),
    custom: (schema, _, message) =>
      schema.custom((_value, helpers) =>
        message ? helpers.message({ custom: message }) : helpers.error('any.custom'),
      ),
  },
  finish(root) {
    // Without these, Joi would convert many of the mistakes away, and miss absent fields.
    const schema = root.id('root').prefs({ convert: false, presence: 'required' });
    return { schema, validate: (input) => schema.validate(input, { abortEarly: false }) };
  },
});
