// @vitest-environment jsdom
import vine from '@vinejs/vine';
import { Ajv } from 'ajv';
import { type } from 'arktype';
import { Schema as Effect } from 'effect';
import Joi from 'joi';
import { safeParseAsync, type Schema } from 'plainfault';
import { formAction } from 'plainfault/action';
import { bindForm, showErrors } from 'plainfault/dom';
import { hookFormResolver } from 'plainfault/forms';
import { de } from 'plainfault/locales/de';
import * as s from 'superstruct';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { formOf, input, settle, textsOf } from './dom/page.js';

const ajv = (a: object, required: string[] = ['a']) =>
  new Ajv({ allowUnionTypes: true }).compile({ type: 'object', properties: { a }, required });

function formDataOf(entries: string | [string, File][]): FormData {
  const data = new FormData();
  const pairs = typeof entries === 'string' ? new URLSearchParams(entries) : entries;
  for (const [name, value] of pairs) data.append(name, value);
  return data;
}
const sent = (schema: unknown, query: string) =>
  formAction(schema as Schema, (data) => data)(null, formDataOf(query));

describe('a lone checkbox', () => {
  test.each(
    Object.entries({
      Zod: z.object({ a: z.boolean() }),
      'Zod 3': z3.object({ a: z3.boolean() }),
      Valibot: v.object({ a: v.boolean() }),
      ArkType: type({ a: 'boolean' }),
      Yup: yup.object({ a: yup.boolean().required() }),
      Joi: Joi.object({ a: Joi.boolean().required() }),
      Ajv: ajv({ type: 'boolean' }),
      Superstruct: s.object({ a: s.boolean() }),
      Effect: Effect.toStandardSchemaV1(Effect.Struct({ a: Effect.Boolean })),
    }),
  )('is true or false in %s', async (_, schema) => {
    expect((await sent(schema, 'a=on')).data).toEqual({ a: true });
    expect((await sent(schema, '')).data).toEqual({ a: false });
  });

  test('in rows, in groups that sent nothing, and in the branch that a tag chooses', async () => {
    const gift = z.discriminatedUnion('by', [
      z.strictObject({ by: z.literal('post'), wrap: z.boolean() }),
      z.strictObject({ by: z.literal('mail'), html: z.boolean() }),
    ]);
    const schema = z.object({ rows: z.array(gift), news: z.object({ weekly: z.boolean() }) });
    expect((await sent(schema, 'rows[0].by=post&rows[1].by=mail&rows[1].html=on')).data).toEqual({
      rows: [
        { by: 'post', wrap: false },
        { by: 'mail', html: true },
      ],
      news: { weekly: false },
    });
  });

  test('input that passes as it is keeps its data', async () => {
    const schema = z.object({
      left: z.boolean().optional(),
      preset: z.boolean().default(true),
      own: z.preprocess((text) => text === 'on', z.boolean()),
      text: z.literal('on'),
    });
    expect((await sent(schema, 'own=on&text=on')).data).toEqual({
      preset: true,
      own: true,
      text: 'on',
    });
    const cast = yup.boolean().transform((_, text) => text === 'on');
    expect((await sent(yup.object({ a: cast, b: yup.boolean() }), 'a=on&b=false')).data).toEqual({
      a: true,
      b: false,
    });
  });

  test('the "no" of a radio button is never true', async () => {
    expect((await sent(z.object({ a: z.boolean() }), 'a=no')).success).toBe(false);
  });

  test('in a bound form, whatever its value', async () => {
    const form = formOf(
      '<input type="checkbox" name="terms" value="agreed"><input type="checkbox" name="news">',
    );
    const onSubmit = vi.fn();
    bindForm(form, { schema: z.object({ terms: z.literal(true), news: z.boolean() }), onSubmit });
    form.requestSubmit();
    await settle();
    expect(textsOf('.plainfault-error')).toEqual(['Must be checked']);
    input('terms').click();
    form.requestSubmit();
    await settle();
    expect(onSubmit.mock.calls[0]?.[0]).toEqual({ terms: true, news: false });
  });
});

describe('omitEmpty', () => {
  const run = (schema: unknown, a: unknown) =>
    safeParseAsync(schema as Schema, { a }, { omitEmpty: true });

  // prettier-ignore
  test.each(Object.entries({
    Zod: [z.object({ a: z.number().optional() }), z.object({ a: z.number().nullable() })],
    'Zod 3': [z3.object({ a: z3.number().optional() }), z3.object({ a: z3.number().nullable() })],
    Valibot: [v.object({ a: v.optional(v.number()) }), v.object({ a: v.nullable(v.number()) })],
    ArkType: [type({ 'a?': 'number' }), type({ a: 'number | null' })],
    Yup: [yup.object({ a: yup.number() }), yup.object({ a: yup.number().nullable() })],
    Joi: [Joi.object({ a: Joi.number() }), Joi.object({ a: Joi.number().allow(null) })],
    Ajv: [ajv({ type: 'number' }, []), ajv({ type: ['number', 'null'] })],
    Superstruct: [s.object({ a: s.optional(s.number()) }), s.object({ a: s.nullable(s.number()) })],
    Vine: [vine.create({ a: vine.number().optional() }), vine.create({ a: vine.number().nullable() })],
    Effect: [Effect.optionalKey(Effect.Number), Effect.NullOr(Effect.Number)].map((a) => Effect.toStandardSchemaV1(Effect.Struct({ a }))),
  }))('counts null as blank unless the field takes it, in %s', async (_, [optional, nullable]) => {
    expect((await run(optional, null)).data).toEqual({});
    expect((await run(nullable, null)).data).toEqual({ a: null });
  });

  test("null is not coerced to 0, and gets the author's text for a blank", async () => {
    expect((await run(z.object({ a: z.coerce.number() }), null)).issues).toMatchObject([
      { code: 'required' },
    ]);
    const named = z.object({ a: z.string().min(1, 'Enter it') });
    expect((await run(named, null)).issues).toMatchObject([{ message: 'Enter it' }]);
  });

  test.each(
    Object.entries({
      Zod: z.object({ a: z.url().or(z.literal('')) }),
      Valibot: v.object({ a: v.union([v.pipe(v.string(), v.url()), v.literal('')]) }),
      ArkType: type({ a: "string.url | ''" }),
      Yup: yup.object({ a: yup.string().oneOf(['', 'x']).defined() }),
      Joi: Joi.object({ a: Joi.string().uri().allow('').required() }),
      Ajv: ajv({ enum: ['', 'x'] }),
    }),
  )('keeps an empty text that the field names, in %s', async (_, schema) => {
    expect((await run(schema, '')).data).toEqual({ a: '' });
  });

  test('such a text does not make an optional group a filled one', async () => {
    const group = z.object({ name: z.string(), site: z.url().or(z.literal('')) });
    expect((await run(z.object({ a: group.optional() }), { name: '', site: '' })).data).toEqual({});
  });
});

describe('one of several files', () => {
  const files = ['a', 'too big', 'also too big'].map((text, at) => new File([text], `${at}.txt`));
  const schema = z.object({ docs: z.array(z.file().max(3)) });
  const errorsOf = async (options: object) =>
    (
      await formAction(
        schema,
        vi.fn(),
        options,
      )(null, formDataOf(files.map((file) => ['docs', file])))
    ).fieldErrors?.docs;

  test('is named by its position, or under `reveal` by its name', async () => {
    expect(await errorsOf({})).toEqual(
      [2, 3].map((at) => `File ${at}: Must be 3 bytes or smaller`),
    );
    expect((await errorsOf({ locale: de }))?.[0]).toMatch(/^Datei 2: /);
    expect((await errorsOf({ reveal: true }))?.[0]).toMatch(/^1\.txt: /);
  });

  test('on a page too', () => {
    const form = formOf('<input type="file" name="docs" multiple>');
    // jsdom has no way to choose files.
    Object.defineProperty(input('docs'), 'files', { value: files });
    showErrors(form, schema.safeParse({ docs: files }));
    expect(form.textContent).toMatch(/File 2: Must be 3 bytes.*File 3: Must be 3 bytes/);
  });

  test('in a resolver too', async () => {
    const state = { names: ['docs'], fields: { docs: { ref: { type: 'file', files } } } };
    const { errors } = await hookFormResolver(schema)({ docs: files }, undefined, state);
    expect(errors).toMatchObject({ docs: { message: 'File 2: Must be 3 bytes or smaller' } });
  });
});

test.each([
  ['date', 'Must be a real date, with every part filled in'],
  ['number', 'Must be a number'],
])('a resolver does not call a half-typed %s blank', async (kind, message) => {
  // jsdom cannot hold text that a control fails to read.
  const ref = { type: kind, value: '', validity: { badInput: true } };
  const resolver = hookFormResolver(z.object({ a: z.string() }), { omitEmpty: true });
  const { errors } = await resolver({ a: '' }, undefined, { names: ['a'], fields: { a: { ref } } });
  expect(errors).toMatchObject({ a: { message } });
});
