// Mistakes that people make on real forms, and what they are told, whichever the validator.

import { Ajv } from 'ajv';
import { type } from 'arktype';
import { Schema } from 'effect';
import Joi from 'joi';
import { createIssue, defineCatalog, safeParse, toIssues, toMessage, toReport } from 'plainfault';
import type { IssueCode, IssueInit } from 'plainfault';
import { en } from 'plainfault/locales/en';
import { technical } from 'plainfault/locales/technical';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as y from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const said = (schema: unknown, input: unknown) => toMessage(safeParse(schema as z.ZodType, input));

test('a web address without its scheme gets an example', () => {
  const urls = [z.url(), v.pipe(v.string(), v.url()), y.string().url(), Joi.string().uri()];
  for (const schema of urls) {
    expect(said(schema, 'www.example.org/me')).toBe('Must be a URL, like https://example.com');
    expect(said(schema, 'nope')).toBe('Must be a URL');
  }
  expect(said(z.object({ token: z.url() }), { token: 'a.example' })).toBe('token: Must be a URL');
});

test('a date that is written the local way gets an example', () => {
  for (const schema of [z.coerce.date(), z3.coerce.date(), y.date(), Joi.date()])
    expect(said(schema, '31/12/1990')).toBe('Must be a date, like 2030-12-31');
});

test('an empty text is not offered', () => {
  expect(said(Joi.valid('free', 'pro').allow(''), 1)).toBe('Must be "free" or "pro"');
  expect(said(z.literal(''), 1)).toBe('Must be ""');
  expect(said(type("string.url | ''"), 5)).toBe('Must be text');
});

test('a whole number is not asked to be one', () => {
  const schema = Schema.decodeUnknownResult(Schema.Int);
  expect(said(schema, 1e20)).toBe('Must be at most 9,007,199,254,740,991');
  expect(said(schema, -1e20)).toBe('Must be at least -9,007,199,254,740,991');
});

test('a union keeps its suggestion when it is worded again', () => {
  const result = safeParse(z.union([z.number(), z.literal('auto')]), 'Auto');
  expect(toMessage(result, { locale: technical })).toBe(
    'Must be a number or "auto". Did you mean "auto"?',
  );
});

test.each(['Pass', 'Passw', 'Password', 'Passwords'])(
  'the password %s does not garble computed text',
  (password) => {
    const message = 'Password is weak. Passwords need a digit';
    const schemas = [
      z3.object({ password: z3.string().refine(() => false, message) }),
      z.object({
        password: z.string().superRefine((_value, context) => {
          context.addIssue({ code: 'custom', message });
        }),
      }),
    ];
    for (const schema of schemas) expect(said(schema, { password })).toBe(`password: ${message}`);
  },
);

test('any other capitalized password is still scrubbed', () => {
  const password = z.string().refine(() => false, { error: ({ input }) => `No ${String(input)}` });
  expect(said(z.object({ password }), { password: 'Dragon' })).toBe('password: No [redacted]');
});

describe('what hangs on a tag waits for the tag', () => {
  const yup = y.object({
    kind: y.string().oneOf(['card', 'bank']).required(),
    name: y
      .string()
      .required()
      .when('kind', { is: 'card', then: (name) => name.min(2) }),
    iban: y.string().when('kind', { is: 'card', otherwise: (iban) => iban.required() }),
  });
  const joi = Joi.object({
    kind: Joi.valid('card', 'bank').required(),
    name: Joi.string()
      .required()
      .when('kind', { is: 'card', then: Joi.string().min(2) }),
    iban: Joi.when('kind', { is: 'card', then: Joi.forbidden(), otherwise: Joi.required() }),
  });

  test.each([
    ['Yup', yup],
    ['Joi', joi],
  ])('%s', (_name, schema) => {
    const fields = (input: object) =>
      safeParse(schema, input)
        .issues?.map(({ path }) => path.join())
        .sort();
    expect(fields({})).toEqual(['kind', 'name']);
    expect(fields({ kind: 'crad', name: 'Al' })).toEqual(['kind']);
    expect(fields({ kind: 'bank' })).toEqual(['iban', 'name']);
  });

  test('two fields that hang on each other both stay', () => {
    const unless = (other: string) =>
      y.string().when(other, { is: undefined, then: (field) => field.required() });
    const schema = y.object().shape({ a: unless('b'), b: unless('a') }, [['a', 'b']]);
    expect(safeParse(schema, {}).issues).toHaveLength(2);
  });
});

test.each([
  [{ contains: { const: { $data: '/other' } } }, 'CANARY', ['a']],
  [{ contains: { enum: { $data: '/other' } } }, ['CANARY'], ['a']],
  [{ enum: { $data: '1/other' } }, ['CANARY'], 'a'],
  [{ pattern: { $data: '1/other' } }, 'CANARY', 'a'],
])("Ajv's errors for %j do not show the other field", (field, other, value) => {
  const ajv = new Ajv({ $data: true, allErrors: true, strict: false });
  const validate = ajv.compile({ properties: { field } });
  const input = { other, field: value };
  expect(validate(input)).toBe(false);
  expect(JSON.stringify(toIssues(validate.errors, { input }))).not.toContain('CANARY');
});

describe('sentences', () => {
  test("a union opens with the catalog's own sentence for its first branch", () => {
    const locale = defineCatalog({
      ...en,
      sentences: { missing_prefix: 'Start {label} with {prefix}' },
    });
    const color = z.union([z.string().startsWith('#'), z.string().endsWith('%')]);
    const result = safeParse(z.object({ color }), { color: 'red' }, { locale, sentences: true });
    expect(toMessage(result)).toBe('Start Color with "#", or must end with "%"');
  });

  test('a folded sentence has one bracket', () => {
    const rows = Array.from({ length: 15 }, () => ({}));
    const result = safeParse(z.array(z.object({ qty: z.number() })), rows, { sentences: true });
    const text = 'Qty must be provided (rows 1, 2, 3, and 12 more)';
    expect(toMessage(result)).toBe(text);
    expect(toReport(result, { maxIssues: 5 })).toBe(`✖ ${text}`);
  });
});

describe("where the runtime's own words would mislead", () => {
  const inLanguage = (tag: string, issue: IssueInit<IssueCode>) =>
    toMessage([createIssue(issue)], { locale: defineCatalog(en, { tag }) });
  const from = (min: string): IssueInit<IssueCode> => ({
    path: [],
    code: 'too_early',
    params: { min, inclusive: true },
  });

  test('a month in Persian and a day in Pashto are Gregorian', () => {
    expect(inLanguage('fa', from('2030-03'))).toContain('۲۰۳۰');
    expect(inLanguage('ps', from('2030-03-04'))).toContain('۲۰۳۰');
  });

  test.each(['tg', 'ckb'])('a size in %s has no English unit', (tag) => {
    const issue = { path: [], code: 'file_too_big', params: { max: 500 } } as const;
    expect(inLanguage(tag, issue)).not.toContain('byte');
  });

  test('no word of a Yoruba list is glued to an item', () => {
    const issue = { path: [], code: 'pattern_mismatch', params: { pattern: '^[\\d ]+$' } } as const;
    expect(inLanguage('yo', issue)).toMatch(/ spaces$/);
  });
});

test("Valibot's error for strict objects without a tag blames the branch that was meant", () => {
  const image = v.strictObject({ image: v.string(), cached: v.boolean() });
  const build = v.strictObject({ repository: v.string(), branch: v.string() });
  const raw = (input: unknown) => toMessage(v.safeParse(v.union([image, build]), input));
  expect(raw({ image: 7, cached: true })).toBe('image: Must be text');
  expect(raw({ cached: true })).toBe('image: Must be provided');
  expect(raw({ repository: 7, branch: 'main' })).toBe('repository: Must be text');
  expect(raw({ branch: 'main' })).toBe('repository: Must be provided');
});
