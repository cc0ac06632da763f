import 'reflect-metadata';
import { ValidationPipe, type HttpException } from '@nestjs/common';
import { Type } from 'class-transformer';
import { IsEmail, IsString, Min, ValidateNested } from 'class-validator';
import fc from 'fast-check';
import Fastify from 'fastify';
import Joi from 'joi';
import { formatPath, safeParse, toErrorObject, toMessage } from 'plainfault';
import {
  fromBody,
  toConformErrors,
  toFieldErrors,
  toFormikErrors,
  toTanstackErrors,
} from 'plainfault/client';
import { toGoogleStatus, toGraphQLError, toJsonApi, toProblem, toResponse } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { runs } from '../support/fuzz.js';

const SECRET = 'FAKE-SECRET';
const FALLBACK = ': Something went wrong. Please try again';
const linesOf = (body: unknown) =>
  fromBody(body).map(
    ({ path, message, in: part }) => `${part ? `${part} ` : ''}${formatPath(path)}: ${message}`,
  );

// prettier-ignore
test.each<[string, unknown, string[]]>([
  ['ASP.NET Core', { title: 'T', status: 400, errors: { 'Items[0].Qty': ['A'], '$.age': ['B'], $: ['C'], '': ['D'] } }, ['Items[0].Qty: A', 'age: B', ': C', ': D']],
  ['the same, for many', [{}, { name: ['A'] }], ['[1].name: A']],
  ['FastAPI', { detail: [{ type: 'x', loc: ['body', 'items', 0, 'qty'], msg: 'A', input: SECRET }, { loc: ['path', 'id'], msg: 'B' }, { loc: ['body', 12], msg: 'C' }] }, ['items[0].qty: A', 'params id: B', ': C']],
  ['RFC 9457', { title: 'T', errors: [{ detail: 'A', pointer: '#/profile/color' }] }, ['profile.color: A']],
  ['RFC 7807', { title: 'T', 'invalid-params': [{ name: 'age', reason: 'A' }] }, ['age: A']],
  ['JSON:API', { errors: [{ title: 'T', detail: 'A', source: { pointer: '/data/attributes/name' } }, { title: 'B', source: { parameter: 'sort' } }, { detail: 'C', source: { pointer: '/data' } }] }, ['name: A', 'query sort: B', ': C']],
  ["Zod's flatten", { formErrors: ['A'], fieldErrors: { name: ['B'] } }, [': A', 'name: B']],
  ["Nest 12's grouped messages", { statusCode: 400, message: { 'items.0.qty': ['A'] } }, ['items[0].qty: A']],
  ["Mongoose's error", { errors: { pin: { message: 'A', value: SECRET } } }, ['pin: A']],
  ['a lone message', { message: 'A' }, [': A']],
  ['a lone detail', { title: 'T', detail: 'A' }, [': A']],
  ['a wrapped error', { error: { message: 'A' } }, [': A']],
  ['nothing of use', { errors: {}, message: ' ' }, [FALLBACK]],
])('%s', (_, body, lines) => {
  expect(linesOf(body)).toEqual(lines);
  expect(linesOf(JSON.stringify(body))).toEqual(lines);
  expect(JSON.stringify(fromBody(body))).not.toContain(SECRET);
  expect(toMessage(fromBody(body), { locale: de })).toBe(toMessage(fromBody(body)).replace('query ', ''));
});

test("Fastify's own answer", async () => {
  const row = { type: 'object', properties: { qty: { type: 'number', minimum: 1 } } };
  const body = {
    type: 'object',
    required: ['name'],
    properties: { items: { type: 'array', items: row } },
  };
  const app = Fastify({ ajv: { customOptions: { allErrors: true } } }).post(
    '/',
    { schema: { body } },
    () => '',
  );
  const response = await app
    .inject()
    .post('/')
    .body({ items: [{ qty: 0 }] });
  expect(linesOf(response.body)).toEqual([
    "name: must have required property 'name'",
    'items[0].qty: must be >= 1',
  ]);
});

test("Nest's own answer", async () => {
  class Row {
    @Min(1) qty!: number;
  }
  class Order {
    @IsEmail() email!: string;
    @IsString({ message: 'Tell us your name' }) name!: string;
    @IsString({ each: true }) tags!: string[];
    @ValidateNested() @Type(() => Row) items!: Row[];
  }
  const pipe = new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true });
  const sent = { tags: [1], items: [{ qty: 0, note: 1 }] };
  const error = (await pipe
    .transform(sent, { type: 'body', metatype: Order })
    .catch((thrown: unknown) => thrown)) as HttpException;
  expect(fromBody(error.getResponse()).map(({ path }) => formatPath(path))).toEqual([
    'email',
    '',
    'tags',
    'items[0].note',
    'items[0].qty',
  ]);
});

test('our own bodies keep their codes and params', async () => {
  const either = z.object({ a: z.string() }).or(z.object({ b: z.string() }));
  const result = safeParse(
    z.object({ qty: z.number().min(1), either }),
    { qty: 0, either: {} },
    { locale: de },
  );
  const envelope = { success: false, error: toErrorObject(result) };
  for (const body of [
    toProblem(result),
    toJsonApi(result),
    { errors: [toGraphQLError(result)] },
    envelope,
  ])
    expect(fromBody(JSON.stringify(body))).toEqual(result.issues);
  for (const body of [toGoogleStatus(result), await toResponse(result, { format: 'flat' }).text()])
    expect(toFieldErrors(fromBody(body)).fieldErrors.qty).toEqual(['Muss mindestens 1 sein']);
});

test('a huge or deep body gives bounded issues, and counts the rest', () => {
  const many = fromBody({
    errors: Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`k${at}`, ['A']])),
  });
  expect([many.length, many.omitted]).toEqual([1000, 4000]);
  expect(toConformErrors(many).formErrors).toEqual(['and 4,000 more']);
  expect(fromBody({ message: 'a'.repeat(1e6) })[0]?.message).toHaveLength(2001);
  expect(linesOf(`${'{"a":'.repeat(20_000)}["A"]${'}'.repeat(20_000)}`)).toEqual([FALLBACK]);
  expect(linesOf(JSON.stringify({ message: 'a'.repeat(6e6) }))).toEqual([FALLBACK]);
  expect(
    toFormikErrors(fromBody({ errors: { 'a.999999999': ['A'], '__proto__.b': ['B'] } })),
  ).toHaveProperty('a.999999999', 'A');
  expect({}).not.toHaveProperty('b');
});

test('the limits apply while a body is read', () => {
  const dotted = (parts: number) => Array.from({ length: parts }, () => 'k').join('.');
  let nested: unknown = Array.from({ length: 40_000 }, () => ['A']);
  for (let level = 0; level < 28; level++) nested = { [dotted(64)]: nested };
  const fieldErrors = { [dotted(10_000)]: Array.from({ length: 2000 }, () => 'A') };
  const cycle: Record<string, unknown> = { name: ['A'] };
  Object.assign(cycle, { left: cycle, right: cycle });
  for (const body of [nested, { title: 'T', formErrors: [], fieldErrors }, { errors: cycle }]) {
    const issues = fromBody(body);
    expect([issues.length, issues.omitted > 0]).toEqual([1000, true]);
    expect(issues.every(({ path }) => path.length <= 65)).toBe(true);
  }
});

test('a rejected value is never taken for a message', () => {
  const entry = { field: 'password', message: 'Too short', value: SECRET };
  const joi = Joi.object({ password: Joi.string().min(30) }).validate({ password: SECRET }).error;
  for (const body of [
    { errors: entry },
    { statusCode: 400, message: entry },
    JSON.stringify(joi),
  ]) {
    expect(fromBody(body)).toMatchObject([{ path: ['password'] }]);
    expect(JSON.stringify(fromBody(body))).not.toContain(SECRET);
  }

  const values = fc.constantFrom(SECRET, `a long ${SECRET}`, [SECRET], { password: `a ${SECRET}` });
  const entries = fc
    .tuple(
      fc.constantFrom('field', 'path', 'param', 'propertyPath', 'where'),
      fc.constantFrom('message', 'msg', 'detail', 'title', 'code', 'text'),
      fc.constantFrom('value', 'input', 'rejectedValue', 'invalidValue', 'received', '_original'),
      values,
    )
    .map(([place, text, held, value]) => ({
      [place]: 'password',
      [text]: 'Too short',
      [held]: value,
    }));
  const keys = fc.constantFrom('errors', 'error', 'message', 'details', 'data', 'password', 0);
  const property = fc.property(entries, fc.array(keys, { maxLength: 4 }), (inner, around) => {
    const body = around.reduce<unknown>((held, key) => (key ? { [key]: held } : [held]), inner);
    expect(JSON.stringify(fromBody(body))).not.toContain(SECRET);
  });
  fc.assert(property, runs(2000));
});

test('any body gives an issue that each form function can show', () => {
  const key = fc.constantFrom(
    'errors',
    'detail',
    'message',
    'loc',
    'source',
    'pointer',
    'field',
    'statusCode',
    'a.0',
    '',
  );
  const bodies = fc.oneof(fc.anything({ key, maxDepth: 4 }), fc.json(), fc.string());
  const property = fc.property(bodies, (body) => {
    const issues = fromBody(body, { fallback: 'No' });
    expect(issues.every(({ message }) => message)).toBe(true);
    expect(toTanstackErrors(issues)).toBeDefined();
    expect(Object.keys(toFormikErrors(issues))).not.toEqual([]);
  });
  fc.assert(property, runs(1000));
});

test("another server's keys take the form's spelling", () => {
  const issues = fromBody({ errors: { 'Items[0].UnitPrice': ['A'], Items: ['B'] } });
  const names = ['items[0].unitPrice'];
  expect(toConformErrors(issues, { names }).fieldErrors).toEqual({
    'items[0].unitPrice': ['A'],
    items: ['B'],
  });
  expect(toFormikErrors(issues, { names })).toEqual({
    items: [{ unitPrice: 'A' }],
    form: 'items: B',
  });
});
