import { zValidator } from '@hono/zod-validator';
import { call, os } from '@orpc/server';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createTRPCClient, httpLink } from '@trpc/client';
import { buildSchema, graphql } from 'graphql';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { findFailure, safeParse, toIssues, toMessage, toStandardSchema } from 'plainfault';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { z as z3 } from 'zod3';
import { thrownBy } from '../support/thrown-by.js';

const rejection = (promise: Promise<unknown>) => promise.catch((error: unknown) => error);
const wrapped = (cause: unknown, depth: number): unknown =>
  depth ? wrapped(new Error('Request failed', { cause }), depth - 1) : cause;

const zod = z.object({ name: z.string().min(3) });
const schemas = {
  'Zod 4': zod,
  'Zod 3': z3.object({ name: z3.string().min(3) }),
  Valibot: v.object({ name: v.pipe(v.string(), v.minLength(3)) }),
  toStandardSchema: toStandardSchema(zod),
};
const input = { name: 'a' };
const error = zod.safeParse(input).error;
const expected = [
  {
    code: 'too_short',
    path: ['name'],
    params: { min: 3 },
    message: 'Must be at least 3 characters',
  },
];

const t = initTRPC.create();

describe.each(Object.entries(schemas))('the failure of %s', (_name, given) => {
  const schema = given as typeof zod;

  test('is found in the error of a tRPC procedure, which is no source itself', async () => {
    const router = t.router({ greet: t.procedure.input(schema).query(() => 1) });
    const thrown = await rejection(router.createCaller({}).greet(input));
    expect(toIssues(findFailure(thrown))).toEqual(expected);
    expect(thrownBy(() => toMessage(thrown))).toBe(thrown);
  });

  test('is found in the error of an oRPC procedure', async () => {
    const procedure = os.input(schema).handler(() => 1);
    expect(toIssues(findFailure(await rejection(call(procedure, input))))).toEqual(expected);
  });
});

describe("Zod's JSON is found in the message", () => {
  test.each([zod, schemas['Zod 3']])('that a tRPC client gets (%#)', async (schema) => {
    const router = t.router({ greet: t.procedure.input(schema as typeof zod).query(() => 1) });
    const fetch = (url: RequestInfo | URL) =>
      fetchRequestHandler({ endpoint: '/trpc', req: new Request(url), router });
    const links = [httpLink({ url: 'http://app.test/trpc', fetch })];
    const thrown = await rejection(createTRPCClient<typeof router>({ links }).greet.query(input));
    expect(toIssues(findFailure(thrown))).toEqual(expected);
  });

  test.each([
    `Invalid arguments [tool greet]: ${error?.message ?? ''} (see [1])`,
    JSON.stringify(error?.issues),
  ])('among other text, or on one line (%#)', (message) => {
    expect(toIssues(findFailure(wrapped(new Error(message), 2)))).toEqual(expected);
  });
});

test('a failure is found in what GraphQL and Hono hand to an error handler', async () => {
  const { errors } = await graphql({
    schema: buildSchema('type Query { greet: Int }'),
    source: '{ greet }',
    rootValue: { greet: () => zod.parse(input) },
  });
  expect(toIssues(findFailure(errors?.[0]))).toEqual(expected);

  const app = new Hono()
    .onError((thrown, context) => context.json(toIssues(findFailure(thrown))))
    .get(
      '/',
      zValidator('query', zod, (result) => {
        if (!result.success) throw new HTTPException(400, { cause: result.error });
      }),
    );
  expect(await (await app.request('/?name=a')).json()).toEqual(expected);
});

test("the validator's own error is given, and wins over JSON further out", () => {
  const ours = safeParse(zod, input).error;
  expect(findFailure(error)).toBe(error);
  expect(findFailure(wrapped(ours, 3))).toBe(ours);
  expect(findFailure(new Error(error?.message, { cause: wrapped(error, 1) }))).toBe(error);
});

test('the search ends after ten causes', () => {
  expect(findFailure(wrapped(error, 10))).toBe(error);
  expect(findFailure(wrapped(error, 11))).toBeUndefined();
});

const circular = new Error('Again');
circular.cause = circular;
const { proxy, revoke } = Proxy.revocable({}, {});
revoke();

test.each(
  Object.entries({
    nothing: undefined,
    text: 'Failed',
    'another error': wrapped(new RangeError('No'), 2),
    'a success': wrapped(zod.safeParse({ name: 'Ada' }), 1),
    'an empty list as a message': new Error('[]'),
    'other JSON as a message': new Error(JSON.stringify([{ path: [], message: 'No' }], null, 2)),
    'JSON that is cut short': new Error(error?.message.slice(0, -5)),
    "a tracker's issues": Object.assign(new Error('Open'), { issues: [{ message: 'Slow' }] }),
    'a cycle': circular,
    'a cause that throws when read': wrapped(proxy, 1),
  }),
)('%s holds no failure', (_name, value) => {
  expect(findFailure(value)).toBeUndefined();
});
