import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { toMessage, toStandardSchema } from 'plainfault';
import { de } from 'plainfault/locales/de';
import { en } from 'plainfault/locales/en';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as z from 'zod';
import { asyncOrder, asyncValibotOrder, BAD, GOOD, order, PARSED, zodOrder } from './orders.js';
import type { Order, OrderInput } from './orders.js';

test('has the types of the schema, as the specification reads them', () => {
  expectTypeOf(order).toExtend<StandardSchemaV1<OrderInput, Order>>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof asyncOrder>>().toEqualTypeOf<OrderInput>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof asyncOrder>>().toEqualTypeOf<Order>();
  expect(order['~standard']).toMatchObject({ version: 1, vendor: 'plainfault' });
});

test('is sync exactly when the schema is', async () => {
  expect(order['~standard'].validate(GOOD)).toEqual({ value: PARSED });
  await expect(asyncOrder['~standard'].validate(GOOD)).resolves.toEqual({ value: PARSED });
});

test('once a schema has proved async, each validation runs its checks only once', async () => {
  const isFree = vi.fn(() => Promise.resolve(true));
  const { validate } = toStandardSchema(z.string().refine(isFree))['~standard'];
  await validate('Ada');
  isFree.mockClear();
  expect(await validate('Bob')).toEqual({ value: 'Bob' });
  expect(isFree).toHaveBeenCalledOnce();
});

describe('options', () => {
  test.each([
    ['sync', zodOrder],
    ['async', asyncValibotOrder],
  ])('from a function are read once for each %s validation', async (_, schema) => {
    let locale = en;
    const options = vi.fn(() => ({ locale }));
    const { validate } = toStandardSchema(schema, options)['~standard'];
    const firstMessage = async () => (await validate(BAD)).issues?.[0]?.message;

    expect(options).not.toHaveBeenCalled();
    expect(await firstMessage()).toBe('Must be an email address');
    locale = de;
    expect(await firstMessage()).toContain('E-Mail-Adresse');
    expect(options).toHaveBeenCalledTimes(2);
  });

  test('that are wrong fail at once, or on first use when they come from a function', () => {
    const wrong = { locale: 'de' as never };
    expect(() => toStandardSchema(zodOrder, wrong)).toThrow(/option "locale"/);
    const { validate } = toStandardSchema(zodOrder, () => wrong)['~standard'];
    expect(() => validate(GOOD)).toThrow(/option "locale"/);
  });
});

test('its result is a source, and it is a schema for a second wrapper', async () => {
  const message = 'email: Must be an email address; items[0].qty: Must be at least 1';
  expect(toMessage(await order['~standard'].validate(BAD))).toBe(message);
  expect(toMessage(await toStandardSchema(order)['~standard'].validate(BAD))).toBe(message);
});

describe('Standard JSON Schema', () => {
  test.each<[string, StandardSchemaV1 & StandardJSONSchemaV1]>([
    ['Zod', z.object({ qty: z.number().min(1).default(1) })],
    ['ArkType', type({ qty: 'number >= 1 = 1' })],
    [
      'Valibot',
      toStandardJsonSchema(v.object({ qty: v.optional(v.pipe(v.number(), v.minValue(1)), 1) })),
    ],
  ])('is forwarded from %s', (_, schema) => {
    const { jsonSchema } = toStandardSchema(schema)['~standard'];
    const options = { target: 'draft-2020-12' };
    expect(jsonSchema.input(options)).toMatchObject({ properties: { qty: { minimum: 1 } } });
    expect(jsonSchema.input(options)).toEqual(schema['~standard'].jsonSchema.input(options));
    expect(jsonSchema.output(options)).toEqual(schema['~standard'].jsonSchema.output(options));
  });

  test('is there only when the schema has it, in the type too', () => {
    expectTypeOf(order).toExtend<StandardJSONSchemaV1<OrderInput, Order>>();
    expectTypeOf(asyncOrder['~standard']).not.toHaveProperty('jsonSchema');
    expect(asyncOrder['~standard']).not.toHaveProperty('jsonSchema');
  });
});
