// Wording a failure must not call the app's code again, change its input, leak it or end the process.
import 'reflect-metadata';
import { setTimeout } from 'node:timers/promises';
import { type } from 'arktype';
import { MinLength, validateSync } from 'class-validator';
import Joi from 'joi';
import mongoose from 'mongoose';
import { safeParse, safeParseAsync, toMessage, type Schema } from 'plainfault';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const messageOf = (schema: Schema, input: unknown) => toMessage(safeParse(schema, input));

describe('a branch that the validator drops', () => {
  const code = vi.fn(() => 'Too short');
  const empty = { zod: z.strictObject({}), zod3: z3.object({}).strict() };
  const tagged = (entries: v.ObjectEntries) => v.object({ type: v.literal('a'), ...entries });
  const errorMap = () => ({ message: code() });
  const zod = empty.zod.or(
    z.object({ name: z.string().min(3, { error: code }), age: z.number({ error: code }) }),
  );
  const zod3 = empty.zod3.or(
    z3.object({ name: z3.string({ errorMap }).min(3), age: z3.number({ errorMap }) }),
  );
  const valibot = v.variant('type', [
    tagged({ other: v.string() }),
    tagged({ name: v.pipe(v.string(), v.minLength(3, code)), age: v.number(code) }),
  ]);
  const input = { type: 'a', name: 'x', age: 'x' };

  test.each<[string, Schema, () => unknown]>([
    ['Zod', zod, () => zod.safeParse(input).error],
    ['Zod 3', zod3, () => zod3.safeParse(input).error],
    ['Valibot', valibot, () => v.safeParse(valibot, input)],
  ])('is checked without its message functions in %s', (_, schema, runOwn) => {
    code.mockClear();
    runOwn();
    const own = code.mock.calls.length;
    expect(messageOf(schema, input)).toBe(
      'name: Must be at least 3 characters; age: Must be a number',
    );
    expect(code).toHaveBeenCalledTimes(2 * own);
  });

  test('is not run again for a function of Joi or ArkType', () => {
    const joi = Joi.array().items(
      Joi.object({ a: Joi.number(), b: Joi.any().default(code) }),
      Joi.boolean(),
    );
    code.mockClear();
    joi.validate([{ a: 'x' }], { abortEarly: false });
    const own = code.mock.calls.length;
    safeParse(joi, [{ a: 'x' }]);
    expect(code).toHaveBeenCalledTimes(2 * own);

    const ark = type({ a: 'string', b: type.number.configure({ message: code }) }).or({
      a: 'number',
    });
    code.mockClear();
    safeParse(ark, { a: true, b: 'x' });
    expect(code).not.toHaveBeenCalled();
  });

  test("keeps the author's fixed texts", () => {
    const schema = empty.zod.or(
      z.object({ name: z.string().min(3, 'Longer'), age: z.number('Digits') }),
    );
    expect(messageOf(schema, input)).toBe('name: Longer; age: Digits');
  });

  test('does not freeze the input', () => {
    const given = { data: { a: 1 }, age: 'x' };
    const schema = z
      .strictObject({ age: z.string() })
      .or(z.object({ data: z.object({}).readonly(), age: z.number() }));
    expect(messageOf(schema, given)).toBe('age: Must be a number');
    expect([given, given.data].some(Object.isFrozen)).toBe(false);
  });

  test("reads a lazy schema's getter once, however many failures there are", () => {
    const getter = vi.fn(() => z3.number());
    const schema = empty.zod3.or(z3.object({ age: z3.lazy(getter) }));
    for (let run = 0; run < 5; run++)
      expect(messageOf(schema, input)).toBe('age: Must be a number');
    expect(getter).toHaveBeenCalledTimes(5 + 1);
  });
});

test.each([
  ['Zod', z],
  ['Zod 3', z3 as unknown as typeof z],
])('in %s, dropping one key beats changing many values', (_, { object, string, number }) => {
  const schema = object({ ids: string().array() })
    .strict()
    .or(object({ ids: number().array(), legacy: string() }).strict());
  const ids = Array.from({ length: 5000 }, String);
  expect(messageOf(schema, { ids, legacy: true })).toBe('legacy: Is not a known field');
  expect(messageOf(schema, { ids: [1], legacy: true })).toBe('legacy: Must be text');
});

describe('a password', () => {
  test('is masked in a message function that looks like a minified constant', () => {
    let m = '';
    const password = z
      .string()
      .refine((text) => !(m = `${text} is too common`), { error: () => m });
    expect(messageOf(z.object({ password }), { password: 'Tr0ub4dor' })).toBe(
      'password: [redacted] is too common',
    );
  });

  const PASSWORDS = [
    'Pa$$w0rd!',
    'Pa$&w0rd!',
    "Pa$'w0rd!",
    'Pa$`w0rd!',
    'Pa$property-w0rd',
    'Pa{PATH}w0rd',
    'Pa<w0rd>',
  ];

  test.each(PASSWORDS)('%s is masked where a template alters it', async (password) => {
    class User {
      @MinLength(30, { message: '$value is too short' }) password = password;
    }
    const minLength: [number, string] = [30, '{VALUE} is too short for {PATH}'];
    const schema = new mongoose.Schema({ password: { type: String, minLength } });
    const document = new (new mongoose.Mongoose().model('User', schema))({ password });
    const joi = Joi.object({ password: Joi.string().min(30).message('{{#value}} is too short') });
    const sources = [
      validateSync(new User()),
      await document.validate().catch((error: unknown) => error),
      safeParse(joi, { password }, { validatorOptions: { errors: { escapeHtml: true } } }),
    ];
    for (const source of sources) expect(toMessage(source)).toMatch(/^password: (?!.*(?:w0rd|Pa))/);
  });
});

describe('under omitEmpty, an async check of a blank field that rejects', () => {
  const slow = () => setTimeout(20, false);
  const fails = () => Promise.reject(new Error('No database'));
  const field = z.string().refine(slow).refine(fails);

  test.each<[string, z.ZodType]>([
    ['alone', field],
    ['in a union', field.or(z.number())],
    ['in an intersection', field.and(z.string())],
    ['in a lazy schema', z.lazy(() => field)],
    [
      'behind a transform',
      z
        .string()
        .transform((text) => ({ list: [text] }))
        .pipe(z.object({ list: field.array() })),
    ],
    [
      'before a check that throws',
      z
        .string()
        .refine(fails)
        .refine(() => JSON.parse('') as unknown),
    ],
  ])('%s does not end the process', async (_, name) => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    const result = await safeParseAsync(z.object({ name }), { name: '' }, { omitEmpty: true });
    safeParse(z.object({ name }), { name: '' }, { omitEmpty: true });
    await setTimeout(40);
    expect(toMessage(result)).toBe('name: Must be provided');
    expect(unhandled).not.toHaveBeenCalled();
  });
});

test('a Zod schema may be frozen once it has been used', () => {
  const name = z.string().meta({ title: 'Full name' });
  const schema = z.object({ name });
  schema.safeParse({});
  for (const each of [schema, name]) Object.freeze(each);
  expect(toMessage(safeParse(schema, {}, { labels: true }))).toBe('Full name: Must be provided');
  expect(toMessage(safeParse(schema, { name: '' }, { omitEmpty: true }))).toBe(
    'name: Must be provided',
  );
});
