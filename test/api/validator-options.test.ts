import { Ajv } from 'ajv';
import { type } from 'arktype';
import { Schema } from 'effect';
import Joi from 'joi';
import {
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  toStandardSchema,
  withDefaults,
  withValidation,
} from 'plainfault';
import { formAction } from 'plainfault/action';
import { safeParseEnv } from 'plainfault/env';
import { hookFormResolver, tanstackValidator, tanstackValidatorAsync } from 'plainfault/forms';
import { parseJson } from 'plainfault/json';
import { parseYaml } from 'plainfault/yaml';
import * as s from 'superstruct';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';

const order = yup.object({
  qty: yup.number().when('$max', ([max], qty) => (max ? qty.max(Number(max)) : qty)),
});
const options = { validatorOptions: { context: { max: 5 } } };
const nine = { qty: 9 };
const TOO_BIG = 'Must be at most 5';

function formOfNine() {
  const data = new FormData();
  data.set('qty', '9');
  return data;
}

test.each<[string, () => unknown]>([
  ['safeParse', () => safeParse(order, nine, options)],
  ['safeParseAsync', () => safeParseAsync(order, nine, options)],
  ['parse', () => parse(order, nine, options)],
  ['parseAsync', () => parseAsync(order, nine, options)],
  ['withValidation', () => withValidation(order, String, options)(nine)],
  ['withDefaults', () => withDefaults(options).safeParse(order, nine)],
  ['toStandardSchema', () => toStandardSchema(order, options)['~standard'].validate(nine)],
  ['hookFormResolver', () => hookFormResolver(order, options)(nine, undefined, {})],
  ['tanstackValidator', () => tanstackValidator(order, options)({ value: nine })],
  ['tanstackValidatorAsync', () => tanstackValidatorAsync(order, options)({ value: nine })],
  ['formAction', () => formAction(order, String, options)(null, formOfNine())],
  ['safeParseEnv', () => safeParseEnv(order, { ...options, source: { QTY: '9' } })],
  ['parseJson', () => parseJson(order, '{ "qty": 9 }', options)],
  ['parseYaml', () => parseYaml(order, 'qty: 9', options)],
])('%s hands them to the validator', async (_name, call) => {
  const outcome = await Promise.resolve()
    .then(call)
    .catch((error: unknown) => error);
  expect(JSON.stringify(outcome)).toContain(TOO_BIG);
});

describe("React Hook Form's context", () => {
  test.each([
    ['Yup', order],
    ['Joi', Joi.object({ qty: Joi.number().max(Joi.ref('$max')) })],
  ])('reaches %s', async (_name, schema) => {
    const resolve = hookFormResolver(schema);
    expect((await resolve(nine, { max: 5 }, {})).errors).toMatchObject({
      qty: { type: 'too_big', message: TOO_BIG },
    });
    expect(await resolve(nine, { max: 10 }, {})).toEqual({ values: nine, errors: {} });
  });

  test('adds to that of validatorOptions, and wins over it', async () => {
    const resolve = hookFormResolver(order, options);
    expect((await resolve(nine, { other: 1 }, {})).errors).toHaveProperty('qty');
    expect((await resolve(nine, { max: 10 }, {})).errors).toEqual({});
  });

  test('is no mistake beside a validator that takes none', async () => {
    const resolve = hookFormResolver(type({ qty: 'number' }));
    expect((await resolve(nine, { max: 5 }, {})).errors).toEqual({});
  });
});

test('a validator that takes none refuses them, at start-up where there is one', () => {
  const refusal = /"validatorOptions" must be left out/;
  const validate = new Ajv().compile({ type: 'string' });
  // @ts-expect-error ArkType takes none.
  expect(() => safeParse(type('string'), '', { validatorOptions: { a: 1 } })).toThrow(refusal);
  // @ts-expect-error Nor does Ajv.
  expect(() => withValidation(validate, String, { validatorOptions: { a: 1 } })).toThrow(refusal);
  // @ts-expect-error They are an object.
  expect(() => safeParse(order, nine, { validatorOptions: 1 })).toThrow(/must be an object/);
});

test('they are typed by the schema', () => {
  const decode = Schema.decodeUnknownResult(Schema.Struct({}));
  const extra = { a: 1 };
  expect([
    parse(Joi.object({}), extra, { validatorOptions: { stripUnknown: true } }),
    parse(yup.object({ b: yup.string() }), extra, { validatorOptions: { stripUnknown: true } }),
    parse(s.object({}), extra, { validatorOptions: { mask: true } }),
    parse(v.object({}), extra, { validatorOptions: { abortEarly: true } }),
    parse(z.object({}), extra, { validatorOptions: { error: ({ code }) => code } }),
    parse(decode, {}, { validatorOptions: { onExcessProperty: 'error' } }),
  ]).toEqual([{}, {}, {}, {}, {}, {}]);

  // @ts-expect-error That is Superstruct's.
  safeParse(z.string(), '', { validatorOptions: { mask: true } });
  // @ts-expect-error That is Joi's.
  safeParse(yup.string(), '', { validatorOptions: { convert: false } });
  // @ts-expect-error It is a boolean.
  safeParse(Joi.string(), '', { validatorOptions: { convert: 'no' } });
  // @ts-expect-error That is Yup's.
  safeParse(v.string(), '', { validatorOptions: { strict: true } });
  // @ts-expect-error There is no such choice.
  safeParse(decode, {}, { validatorOptions: { errors: 'some' } });
});
