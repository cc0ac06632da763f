// Small inputs for recursive schemas, each with one mistake, in every validator that has unions.
import { Type as Old } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { Ajv } from 'ajv';
import { scope } from 'arktype';
import { Schema } from 'effect';
import Joi from 'joi';
import * as s from 'superstruct';
import { Compile } from 'typebox/compile';
import * as v from 'valibot';
import * as z from 'zod';
import { z as z3 } from 'zod3';

export const range = (length, make) => Array.from({ length }, (_, at) => make(at));

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** For a validator whose recursion is a function that gives the schema later. */
const byGetter =
  (words, lazy, finish = (schema) => schema) =>
  ({ node, root }) => {
    const self = lazy(() => schema);
    const schema = node?.(words, self);
    return finish(root(words, self));
  };

const zodWords = (zod) => ({
  string: zod.string(),
  number: zod.number(),
  boolean: zod.boolean(),
  literal: (value) => zod.literal(value),
  strict: (fields) => zod.object(fields).strict(),
  list: (item) => zod.array(item),
  record: (value) => zod.record(zod.string(), value),
  union: (options) => zod.union(options),
  tagged: (options) => zod.discriminatedUnion('type', options),
});

const valibotWords = {
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  literal: v.literal,
  strict: v.strictObject,
  list: v.array,
  record: (value) => v.record(v.string(), value),
  union: v.union,
  tagged: (options) => v.variant('type', options),
  sharingTags: (options) => v.variant('type', options),
};

const jsonWords = {
  string: { type: 'string' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  literal: (value) => ({ const: value }),
  strict: (properties) => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  }),
  list: (items) => ({ type: 'array', items }),
  record: (value) => ({ type: 'object', additionalProperties: value }),
  union: (anyOf) => ({ anyOf }),
};

const ajvWords = {
  ...jsonWords,
  tagged: (oneOf) => ({ type: 'object', discriminator: { propertyName: 'type' }, oneOf }),
};

function document(words, { node, root }) {
  const self = { $ref: '#/$defs/node' };
  return { ...root(words, self), ...(node && { $defs: { node: node(words, self) } }) };
}

const oldTypeBoxWords = {
  string: Old.String(),
  number: Old.Number(),
  boolean: Old.Boolean(),
  literal: (value) => Old.Literal(value),
  strict: (fields) => Old.Object(fields, { additionalProperties: false }),
  list: (item) => Old.Array(item),
  record: (value) => Old.Record(Old.String(), value),
  union: (options) => Old.Union(options),
};

const joiWords = {
  string: Joi.string(),
  number: Joi.number().strict(),
  boolean: Joi.boolean(),
  literal: (value) => Joi.valid(value),
  strict: (fields) => Joi.object(mapValues(fields, (field) => field.required())),
  list: (item) => Joi.array().items(item),
  record: (value) => Joi.object().pattern(/^/, value),
  union: (options) => Joi.alternatives(...options),
};

const arkWords = {
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  literal: (value) => `'${value}'`,
  strict: (fields) => ({ ...fields, '+': 'reject' }),
  list: (item) => (typeof item === 'string' ? `${item}[]` : [item, '[]']),
  record: (value) => ({ '[string]': value }),
  union: (options) => options.reduce((all, option) => [all, '|', option]),
};

const effectWords = {
  string: Schema.String,
  number: Schema.Number,
  boolean: Schema.Boolean,
  literal: Schema.Literal,
  strict: Schema.Struct,
  list: Schema.Array,
  record: (value) => Schema.Record(Schema.String, value),
  union: Schema.Union,
};

const structWords = {
  string: s.string(),
  number: s.number(),
  boolean: s.boolean(),
  literal: s.literal,
  strict: s.object,
  list: s.array,
  record: (value) => s.record(s.string(), value),
  union: s.union,
};

const REFUSING_KEYS = { errors: 'all', onExcessProperty: 'error' };

/** How each validator builds a schema, and its own call that collects every issue. */
export const validators = {
  zod: {
    build: byGetter(zodWords(z), z.lazy),
    run: (schema, input) => schema.safeParse(input).error,
  },
  zod3: {
    build: byGetter(zodWords(z3), z3.lazy),
    run: (schema, input) => schema.safeParse(input).error,
  },
  valibot: { build: byGetter(valibotWords, v.lazy), run: v.safeParse },
  ajv: {
    build: (shape) =>
      new Ajv({ allErrors: true, discriminator: true }).compile(document(ajvWords, shape)),
    run: (validate, input) => validate(input),
  },
  typebox: {
    build: (shape) => Compile(document(jsonWords, shape)),
    run: (compiled, input) => compiled.Check(input) || compiled.Errors(input),
  },
  'typebox 0.34': {
    build({ node, root }) {
      const self = Old.Ref('node');
      const references = node ? [{ ...node(oldTypeBoxWords, self), $id: 'node' }] : [];
      return TypeCompiler.Compile(root(oldTypeBoxWords, self), references);
    },
    run: (compiled, input) => [...compiled.Errors(input)],
  },
  joi: {
    build({ node, root }) {
      const self = Joi.link('#node');
      const whole = root(joiWords, self);
      return node ? whole.shared(node(joiWords, self).id('node')) : whole;
    },
    run: (schema, input) => schema.validate(input, { abortEarly: false }),
  },
  arktype: {
    build: ({ node, root }) =>
      scope({
        root: root(arkWords, 'node'),
        ...(node && { node: node(arkWords, 'node') }),
      }).export().root,
    run: (type, input) => type(input).issues,
  },
  effect: {
    build: byGetter(effectWords, Schema.suspend, Schema.decodeUnknownResult),
    options: { validatorOptions: REFUSING_KEYS },
    run: (decode, input) => decode(input, REFUSING_KEYS),
  },
  superstruct: {
    build: byGetter(structWords, s.lazy),
    run: (struct, input) => s.validate(input, struct, { coerce: true })[0]?.failures(),
  },
};

export const nest = (depth, leaf, wrap) =>
  range(depth, () => wrap).reduce((a, add) => add(a), leaf);

/** Rich text: any of some kinds of node, told apart by `type`, each with more nodes inside. */
export const richText = (kinds) => (t, self) =>
  (t.tagged ?? t.union)(
    range(kinds, (at) => t.strict({ type: t.literal(`n${at}`), content: t.list(self) })),
  );

const textNode = (depth, leaf = { type: 'n0', content: [] }) =>
  nest(depth, leaf, (inner) => ({ type: 'n1', content: [inner] }));

const wrapped = (t, self) => t.strict({ doc: self });

/** By name, a function from a size to a schema and an input. The first four grow in depth. */
export const stalls = {
  'a stray key beside a deep document': (depth) => ({
    node: richText(10),
    root: (t, doc) =>
      t.union([
        t.strict({ id: t.string, doc }),
        t.strict({ folder: t.string, title: t.string, doc }),
      ]),
    input: { id: 'a', title: 'b', doc: textNode(depth) },
  }),
  'a stray key at the bottom of a document': (depth) => ({
    node: richText(3),
    root: wrapped,
    input: { doc: textNode(depth, { type: 'n0', content: [], stray: 1 }) },
  }),
  'a stray key in a recursive union without tags': (depth) => ({
    node: (t, self) =>
      t.union([
        t.strict({ name: t.string }),
        t.strict({ name: t.string, children: t.list(self) }),
        t.strict({ size: t.number }),
      ]),
    root: wrapped,
    input: { doc: nest(depth, { name: 'a', size: 1 }, (one) => ({ name: 'a', children: [one] })) },
  }),
  'two options on one tag': (depth) => ({
    node: (t, self) =>
      (t.sharingTags ?? t.union)([
        t.strict({ type: t.literal('a'), left: t.list(self) }),
        t.strict({ type: t.literal('a'), right: t.list(self) }),
        t.strict({ type: t.literal('b'), right: t.list(self) }),
      ]),
    root: wrapped,
    input: { doc: nest(depth, { type: 'a' }, (inner) => ({ type: 'a', right: [inner] })) },
  }),
  'a long key over many numbers': (size) => ({
    root: (t) => t.union([t.record(t.list(t.string)), t.record(t.list(t.boolean))]),
    input: { ['k'.repeat(170 * size)]: range(10 * size, () => 1) },
  }),
  'a long key over many objects': (size) => ({
    root: (t) => t.record(t.list(t.strict({ name: t.string, note: t.string }))),
    input: { ['k'.repeat(170 * size)]: range(10 * size, () => ({ nmae: 'a', note: '' })) },
    options: { omitEmpty: true, labels: true, reveal: true },
  }),
  'a union of many objects': (size) => ({
    root: (t) =>
      t.union(range(10 * size, (at) => t.strict({ id: t.string, [`key${at}`]: t.number }))),
    input: { id: 'a', key1: 'b' },
  }),
  'many unions with a stray key': (size) => ({
    root: (t) =>
      t.list(t.union([t.strict({ a: t.string }), t.strict({ b: t.string, c: t.string })])),
    input: range(10 * size, () => ({ a: 'a', b: 'b' })),
  }),
  'many stray keys': (size) => ({
    root: (t) => t.union([t.strict({ a: t.string }), t.strict({ b: t.string, c: t.string })]),
    input: Object.fromEntries([['a', 'a'], ...range(10 * size, (at) => [`key${at}`, 1]), ['b', 1]]),
  }),
};
