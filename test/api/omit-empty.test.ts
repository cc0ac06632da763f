import { Ajv } from 'ajv';
import ajvErrors from 'ajv-errors';
import { type } from 'arktype';
import { Schema as Effect } from 'effect';
import Joi from 'joi';
import {
  parse,
  safeParse,
  safeParseAsync,
  toFieldErrors,
  toStandardSchema,
  withValidation,
  type Schema,
} from 'plainfault';
import * as s from 'superstruct';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import * as v from 'valibot';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
import * as z3 from 'zod3';

const options = { omitEmpty: true };
const ENTER = 'Enter your name';
const ajv = ajvErrors(new Ajv({ allErrors: true }));

const errorsOf = (schema: Schema, input: unknown) =>
  toFieldErrors(safeParse(schema, input, options), { grouping: 'first' }).fieldErrors;

// `name` has a text for the empty value where the validator can say one. `note` is optional.
// prettier-ignore
describe.each<[string, Schema, string]>([
  ['Zod', z.object({ name: z.string().min(1, ENTER), age: z.coerce.number().min(18, 'Too young'), note: z.string().min(3).optional() }), ENTER],
  ['Zod 3', z3.object({ name: z3.string().min(1, ENTER), age: z3.coerce.number().min(18, 'Too young'), note: z3.string().min(3).optional() }), ENTER],
  ['Valibot', v.object({ name: v.pipe(v.string(), v.nonEmpty(ENTER)), age: v.pipe(v.unknown(), v.toNumber(), v.minValue(18, 'Too young')), note: v.optional(v.pipe(v.string(), v.minLength(3))) }), ENTER],
  ['ArkType', type({ name: type('string').atLeastLength({ rule: 1, meta: { message: ENTER } }), age: 'number >= 18', 'note?': 'string >= 3' }), ENTER],
  ['Yup', yup.object({ name: yup.string().required(ENTER), age: yup.number().required().min(18, 'Too young'), note: yup.string().min(3) }), ENTER],
  ['Joi', Joi.object({ name: Joi.string().required().messages({ 'string.empty': ENTER }), age: Joi.number().required().min(18), note: Joi.string().min(3) }), ENTER],
  ['Effect', Effect.decodeUnknownResult(Effect.Struct({ name: Effect.String.check(Effect.isMinLength(1, { message: ENTER })), age: Effect.Number, note: Effect.optionalKey(Effect.String.check(Effect.isMinLength(3))) })), ENTER],
  ['Ajv', ajv.compile({ type: 'object', required: ['name', 'age'], properties: { name: { type: 'string', minLength: 1, errorMessage: { minLength: ENTER } }, age: { type: 'number' }, note: { type: 'string', minLength: 3 } } }), ENTER],
  ['TypeBox', Compile(Type.Object({ name: Type.String(), age: Type.Number(), note: Type.Optional(Type.String({ minLength: 3 })) })), 'Must be provided'],
  ['Superstruct', s.object({ name: s.refine(s.string(), 'filled', (name) => !!name || ENTER), age: s.number(), note: s.optional(s.size(s.string(), 3, 9)) }), ENTER],
])('%s', (_name, schema, forName) => {
  test.each(['', ' \t'])('a blank (%j) that is needed is required', async (blank) => {
    const input = Object.freeze({ name: blank, age: blank, note: blank });
    const { issues = [] } = safeParse(schema, input, options);
    expect(issues.map(({ code, path, message }) => [path.join(), code, message]).sort()).toEqual([
      ['age', 'required', 'Must be provided'],
      ['name', 'required', forName],
    ]);
    expect((await safeParseAsync(schema, input, options)).issues).toEqual(issues);
  });

  test('one that is optional is absent, and only when asked', () => {
    const input = { name: 'Ada', age: 36, note: '' };
    expect(parse(schema, input, options)).toStrictEqual({ name: 'Ada', age: 36 });
    expect(input.note).toBe('');
    expect(safeParse(schema, input).success).toBe(false);
  });
});

test('a blank select or email is required, not a wrong value', () => {
  const schema = z.object({ plan: z.enum(['pro_m', 'pro_y']), email: z.email() });
  expect(errorsOf(schema, { plan: '', email: '' })).toEqual({
    plan: 'Must be provided',
    email: 'Must be provided',
  });
});

test('an optional group is absent when it is all blank, and a needed one names its fields', () => {
  const address = z.object({ zip: z.string(), city: z.string() });
  const blank = { zip: '', city: '' };
  const schema = z.object({ billing: address.optional(), shipping: address });
  expect(Object.keys(errorsOf(schema, { billing: blank, shipping: blank }))).toEqual([
    'shipping.zip',
    'shipping.city',
  ]);
  const shipping = { zip: '1', city: 'Oslo' };
  expect(errorsOf(schema, { billing: { ...blank, zip: '1' }, shipping })).toEqual({
    'billing.city': 'Must be provided',
  });
});

test('rows keep their numbers', () => {
  const schema = z.object({
    tags: z.array(z.string()),
    items: z.array(z.object({ sku: z.string().min(1, 'Enter a code') })),
  });
  expect(errorsOf(schema, { tags: ['a', '', 'c'], items: [{ sku: 'a' }, { sku: '' }] })).toEqual({
    'tags[1]': 'Must be provided',
    'items[1].sku': 'Enter a code',
  });
});

test('the text comes from the branch that was meant', () => {
  const schema = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), number: z.string().min(1, 'Enter the card number') }),
    z.object({ by: z.literal('bank'), number: z.string().min(1, 'Enter the account number') }),
  ]);
  expect(errorsOf(schema, { by: 'bank', number: '' })).toEqual({
    number: 'Enter the account number',
  });
});

test('the checks of other fields run once', async () => {
  const isFree = vi.fn(() => Promise.resolve(true));
  const schema = z.object({ user: z.string().refine(isFree), name: z.string().min(1, ENTER) });
  const { issues } = await safeParseAsync(schema, { user: 'ada', name: '' }, options);
  expect(issues).toMatchObject([{ code: 'required', message: ENTER }]);
  expect(isFree).toHaveBeenCalledOnce();
});

describe("the app's code", () => {
  const fn = vi.fn(<Value>(value: Value) => value);
  const passes = (value: unknown) => (fn(value), true);
  beforeEach(() => void fn.mockClear());

  // prettier-ignore
  test.each<[string, Schema]>([
    ['Zod', z.object({ name: z.string() }).transform(fn)],
    ['Zod 3', z3.object({ name: z3.string() }).transform(fn)],
    ['Valibot', v.pipe(v.object({ name: v.string() }), v.transform((value) => fn(value)))],
    ['ArkType', type({ name: 'string' }).pipe((value) => fn(value))],
    ['Joi', Joi.object({ name: Joi.string().min(0).required() }).custom(fn)],
    ['Superstruct', s.refine(s.object({ name: s.string() }), 'whole', passes)],
    ['Effect', Effect.decodeUnknownResult(Effect.Struct({ name: Effect.String }).check(Effect.makeFilter(passes)))],
  ])('on the whole object runs no more often than in its own call: %s', (_, schema) => {
    safeParse(schema, {});
    const own = fn.mock.calls.length;
    expect(safeParse(schema, { name: '' }, options).success).toBe(false);
    expect(fn).toHaveBeenCalledTimes(2 * own);
  });

  const later = (value: unknown) => Promise.resolve(passes(value));
  // prettier-ignore
  test.each<[string, Schema]>([
    ['Yup', yup.object({ user: yup.string().test(later), name: yup.string().min(2, ENTER).defined() })],
    ['Zod', z.discriminatedUnion('by', [z.object({ by: z.literal('a'), name: z.string().min(1, 'Other') }), z.object({ by: z.literal('b'), user: z.string().refine(later), name: z.string().min(1, ENTER) })])],
    ['Valibot', v.variantAsync('by', [v.object({ by: v.literal('a'), name: v.pipe(v.string(), v.nonEmpty('Other')) }), v.objectAsync({ by: v.literal('b'), user: v.pipeAsync(v.string(), v.checkAsync((value) => later(value))), name: v.pipe(v.string(), v.nonEmpty(ENTER)) })])],
    ['Joi', Joi.object({ by: Joi.any(), user: Joi.string().custom(fn), name: Joi.when('by', { is: 'b', then: Joi.string().required().messages({ 'string.empty': ENTER }) }) })],
    ['Effect', Effect.decodeUnknownResult(Effect.Union([Effect.Struct({ by: Effect.Literal('a'), name: Effect.String }), Effect.Struct({ by: Effect.Literal('b'), user: Effect.String.check(Effect.makeFilter(passes)), name: Effect.String.check(Effect.isMinLength(1, { message: ENTER })) })]))],
  ])('on a filled field runs once, in the branch that was meant: %s', async (_, schema) => {
    const { issues } = await safeParseAsync(schema, { by: 'b', user: 'ada', name: '' }, options);
    expect(issues).toMatchObject([{ code: 'required', path: ['name'], message: ENTER }]);
    expect(fn.mock.calls.map(([value]) => value)).toEqual(['ada']);
  });
});

test('a text from the real run stays, and so does the branch of a condition', () => {
  const withTexts = (rule: (text: string) => yup.StringSchema) =>
    yup.object({
      firm: yup.boolean(),
      name: yup
        .string()
        .when('firm', { is: true, then: () => rule('Firm'), otherwise: () => rule('Person') }),
    });
  const required = withTexts((text) => yup.string().required(text));
  const short = withTexts((text) => yup.string().defined().min(2, `${text}: \${path}`));
  expect(errorsOf(required, { firm: true, name: '' })).toEqual({ name: 'Firm' });
  expect(errorsOf(short, { firm: 'true', name: '' })).toEqual({ name: 'Firm: name' });
  const typed = z.object({ name: z.string('Needed').min(1, ENTER) });
  expect(errorsOf(typed, { name: '' })).toEqual({ name: 'Needed' });
});

test('a text takes its params along, also through JSON', () => {
  const schema = z.object({ nick: z.string().min(4, 'nick.short'), mail: z.email('mail.bad') });
  const messages = { 'nick.short': 'Use {min} letters', 'mail.bad': 'Enter {expected}' };
  const input = { nick: '', mail: '' };
  const expected = { nick: ['Use 4 letters'], mail: ['Enter an email address'] };
  expect(toFieldErrors(safeParse(schema, input, { ...options, messages })).fieldErrors).toEqual(
    expected,
  );
  const sent: unknown = JSON.parse(JSON.stringify(safeParse(schema, input, options).error));
  expect(toFieldErrors(sent, { messages }).fieldErrors).toEqual(expected);
});

test('a second async check that rejects on a blank ends nothing', async () => {
  const slow = () => new Promise<boolean>((resolve) => setTimeout(resolve, 20, true));
  const field = z
    .string()
    .refine(slow)
    .refine(() => Promise.reject(new Error('Offline')));
  for (const name of [field, field.nullable()]) {
    const { issues } = await safeParseAsync(z.object({ name }), { name: '' }, options);
    expect(issues).toMatchObject([{ code: 'required' }]);
  }
});

test('a check that throws on a blank is not heard of', () => {
  const schema = z.object({ site: z.string().refine((text) => !!new URL(text)) });
  expect(errorsOf(schema, { site: '' })).toEqual({ site: 'Must be provided' });
});

test('a file input with no file is blank', () => {
  const noFiles = { length: 0, [Symbol.toStringTag]: 'FileList' };
  const files = z.custom<FileList>((value) => !!value);
  expect(parse(z.object({ cv: files.optional() }), { cv: noFiles }, options)).toStrictEqual({});
  expect(errorsOf(z.object({ cv: z.file() }), { cv: noFiles })).toEqual({ cv: 'Must be provided' });
});

test('other values pass as they are, cycles and odd keys too', () => {
  const input = JSON.parse(
    '{ "__proto__": { "a": "" }, "zero": 0, "no": false, "none": null }',
  ) as object;
  const date = new Date();
  Object.assign(input, { date, self: input });
  const data = parse(z.any(), input, options) as Record<string, unknown>;
  expect(data).toMatchObject({ zero: 0, no: false, none: null });
  expect([data.date, data.self]).toEqual([date, input]);
  expect(Object.getOwnPropertyDescriptor(data, '__proto__')?.value).toEqual({});
});

test('the other wrappers take it, and it must be a boolean', async () => {
  const schema = z.object({ site: z.url().optional() });
  const input = { site: '' };
  expect(toStandardSchema(schema, options)['~standard'].validate(input)).toEqual({ value: {} });
  expect(await withValidation(schema, (data) => data, options)(input)).toEqual({
    success: true,
    data: {},
  });
  // @ts-expect-error It is a boolean.
  expect(() => withValidation(schema, String, { omitEmpty: 'yes' })).toThrow(/must be a boolean/);
});
