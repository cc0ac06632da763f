import { isDeepStrictEqual } from 'node:util';
import { Validator, type Schema } from '@cfworker/json-schema';
import { attempt } from '../../../src/model/attempt.js';
import { keywordChecks } from './ajv.js';
import { builderOf, type Builder } from './dialect.js';

const add = (schema: Schema, keywords: object): Schema => ({ ...schema, ...keywords });

const build = builderOf<Schema>({
  types: {
    string: () => ({ type: 'string' }),
    number: () => ({ type: 'number' }),
    boolean: () => ({ type: 'boolean' }),
    null: () => ({ type: 'null' }),
    never: () => false as unknown as Schema,
    literal: ({ value }) => ({ const: value }),
    enum: ({ values }) => ({ enum: [...values] }),
    array: ({ item }, { build }) => ({ type: 'array', items: build(item) }),
    tuple: ({ items }, { build }) => ({
      type: 'array',
      prefixItems: items.map(build),
      minItems: items.length,
      items: false,
    }),
    object: ({ fields }, context) => ({
      type: 'object',
      properties: context.fields(fields),
      required: Object.keys(fields).filter((key) => fields[key]?.kind !== 'optional'),
      ...(context.strict && { additionalProperties: false }),
    }),
    record: ({ key, value }, { build }) => ({
      type: 'object',
      additionalProperties: build(value),
      ...(key && { propertyNames: build(key) }),
    }),
    optional: ({ inner }, { build }) => build(inner),
    nullable: ({ inner }, { build }) => ({ anyOf: [build(inner), { type: 'null' }] }),
    union: ({ options, tag }, { build }) => ({ [tag ? 'oneOf' : 'anyOf']: options.map(build) }),
    self: () => ({ $ref: '#' }),
  },
  checks: {
    ...keywordChecks(add),
    integer: (schema) => add(schema, { type: 'integer' }),
    not: (schema, value) => add(schema, { not: { const: value } }),
  },
  lacksMessages: true,
  finish(root) {
    const validator = new Validator(root, '2020-12', false);
    return { validate: (input) => validator.validate(input) };
  },
});

const isJson = (value: unknown) => isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value);

/** It takes nothing but JSON, in which there is no `undefined` and no `NaN`. */
export const cfworker: Builder = (form) =>
  'input' in form && !attempt(() => isJson(form.input)) ? undefined : build(form);
