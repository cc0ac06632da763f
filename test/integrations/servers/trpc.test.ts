import { createTRPCClient, httpBatchLink, httpLink, isTRPCClientError } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { type } from 'arktype';
import { parse, parseAsync, toFieldErrors, type Issue } from 'plainfault';
import { fromResponse } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { errorFormatter, type ErrorFormatterOptions } from 'plainfault/trpc';
import * as v from 'valibot';
import { expect, expectTypeOf, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { listen, post, SECRET } from './shared/loopback.js';

const order = z.object({ qty: z.number(), sku: z.string() });
const bad = { qty: SECRET } as never;
const good = { qty: 1, sku: 'a' };

function createRouter(options?: ErrorFormatterOptions) {
  const { router, procedure } = initTRPC.create({
    errorFormatter: errorFormatter(options),
    isDev: true,
  });
  const fail = (error: unknown) =>
    procedure.mutation(() => {
      throw error;
    });
  const cause = order.safeParse({}).error;
  return router({
    zod: procedure.input(order).mutation(({ input }) => input),
    valibot: procedure.input(v.object({ qty: v.number(), sku: v.string() })).mutation(() => 1),
    arktype: procedure.input(type({ qty: 'number', sku: 'string' })).mutation(() => 1),
    wrapped: procedure.input((input) => parseAsync(order, input)).mutation(() => 1),
    thrown: procedure.input(z.unknown()).mutation(({ input }) => parse(order, input)),
    find: procedure.input(z.array(z.number())).query(() => 1),
    output: procedure.output(order).mutation(() => bad),
    ownOutput: procedure.output((output) => parse(order, output)).mutation(() => bad),
    raw: fail(cause),
    outage: fail(new Error('down')),
    refused: fail(new TRPCError({ code: 'BAD_REQUEST', message: 'Not today' })),
    upstream: fail(new TRPCError({ code: 'INTERNAL_SERVER_ERROR', cause })),
    worded: fail(new TRPCError({ code: 'UNPROCESSABLE_CONTENT', message: 'Look again', cause })),
  });
}
type Router = ReturnType<typeof createRouter>;

async function start(options?: ErrorFormatterOptions, headers = {}) {
  const router = createRouter(options);
  const { url, close } = await listen(
    createHTTPHandler({ router, createContext: ({ req }) => ({ req }), allowMethodOverride: true }),
  );
  onTestFinished(close);
  return {
    url,
    client: createTRPCClient<Router>({ links: [httpLink({ url, headers })] }),
    batching: createTRPCClient<Router>({ links: [httpBatchLink({ url })] }),
  };
}

async function failure(call: Promise<unknown>) {
  const error = await call.catch((thrown: unknown) => thrown);
  if (!isTRPCClientError<Router>(error)) throw new Error('The call did not fail');
  return error;
}

test.each(['zod', 'valibot', 'arktype', 'wrapped', 'thrown'] as const)(
  'the client gets a readable message and typed issues: %s',
  async (name) => {
    const { client } = await start();
    const { message, data, meta } = await failure(client[name].mutate(bad));
    expectTypeOf(data?.issues).toEqualTypeOf<Issue[] | undefined>();
    expect(message).toBe('qty: Must be a number; sku: Must be provided');
    expect(data).toMatchObject({ code: 'BAD_REQUEST', issues: [{ in: 'body' }, { in: 'body' }] });
    expect(meta?.response).toMatchObject({ status: 400 });
    expect(toFieldErrors(data).fieldErrors).toEqual({
      qty: ['Must be a number'],
      sku: ['Must be provided'],
    });
    expect(JSON.stringify(meta?.responseJSON)).not.toContain(SECRET);
  },
);

test('follows Accept-Language and the options', async () => {
  const options = { locales: [de], status: 422, maxIssues: 1, extensions: { api: 2 } } as const;
  const { client } = await start(options, { 'accept-language': 'de' });
  const { data, meta } = await failure(client.find.query(['a', 'b', 'c'] as never));
  expect(meta?.response).toMatchObject({ status: 422 });
  expect(data).toMatchObject({ code: 'UNPROCESSABLE_CONTENT', omitted: 2, api: 2 });
  expect(data?.issues).toMatchObject([{ in: 'query', path: [0] }]);
  expect(data?.issues?.[0]?.message).toContain(de.types.number);
});

test('answers each call of a batch on its own', async () => {
  const { batching, url } = await start();
  const [first, second] = await Promise.all([
    batching.zod.mutate(good),
    failure(batching.zod.mutate(bad)),
  ]);
  expect(first).toEqual(good);
  const response = await post(`${url}/zod,zod?batch=1`, { 0: good, 1: bad });
  expect(response.status).toBe(207);
  expect(await fromResponse(response)).toEqual(second.data?.issues);
  expect(second.data?.issues).toHaveLength(2);
});

test.each([
  ['raw', false, 500],
  ['outage', true, 500],
  ['output', true, 500],
  ['ownOutput', true, 500],
  ['upstream', true, 500],
  ['refused', true, 400],
] as const)('leaves %s as it is', async (name, catchRawErrors, httpStatus) => {
  const { client } = await start({ catchRawErrors });
  const { data } = await failure(client[name].mutate());
  expect(data?.httpStatus).toBe(httpStatus);
  expect(Object.keys(data ?? {})).toEqual(['code', 'httpStatus', 'stack', 'path']);
});

test("answers a raw error when the app opts in, and keeps the app's code and message", async () => {
  const { client } = await start({ catchRawErrors: true });
  expect((await failure(client.raw.mutate())).data).toMatchObject({ httpStatus: 400 });
  expect(await failure(client.worded.mutate())).toMatchObject({
    message: 'Look again',
    data: { httpStatus: 422, issues: [{ path: ['qty'] }, { path: ['sku'] }] },
  });
});

test.each([
  [`{"qty": ${SECRET}`, 'application/json', 400, 'invalid_format'],
  ['', 'application/json', 400, 'required'],
  ['{}', SECRET, 415, 'invalid_value'],
])('answers the body %j of type %s without quoting it', async (body, contentType, status, code) => {
  const { url } = await start();
  const response = await post(`${url}/zod`, body, { 'content-type': contentType });
  expect(response.status).toBe(status);
  expect(await fromResponse(response)).toMatchObject([{ code }]);
  expect(await response.text()).not.toMatch(/FAKE/i);
});

test('bounds the answer to 100,000 bad items', async () => {
  const { url } = await start();
  const issues = await fromResponse(await post(`${url}/find`, Array(100_000).fill('a')));
  expect([issues.length, issues.omitted]).toEqual([100, 99_900]);
});

test('a status that tRPC has no code for fails at start-up', () => {
  // @ts-expect-error -- 400 or 422
  expect(() => errorFormatter({ status: 418 })).toThrow('one of 400, 422');
});
