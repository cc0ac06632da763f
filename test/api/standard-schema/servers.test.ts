import { AsyncLocalStorage } from 'node:async_hooks';
import { sValidator } from '@hono/standard-validator';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { call, os, type RouterClient } from '@orpc/server';
import { RPCHandler } from '@orpc/server/fetch';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { H3, readValidatedBody } from 'h3';
import { Hono, type InferRequestType } from 'hono';
import { hc } from 'hono/client';
import { findFailure, toStandardSchema } from 'plainfault';
import { fromResponse } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { en } from 'plainfault/locales/en';
import { errorFormatter } from 'plainfault/trpc';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { BAD, expectBadOrder, GOOD, ORDERS, PARSED, postOf, rejectionOf } from './orders.js';
import { zodOrder, type Order, type OrderInput } from './orders.js';

// Every client here calls its handler in this process.
const url = 'http://localhost';

describe.each(ORDERS)('with %s', (_, schema) => {
  describe('tRPC', () => {
    const t = initTRPC.create({ errorFormatter: errorFormatter() });
    const router = t.router({ order: t.procedure.input(schema).mutation(({ input }) => input) });
    const serve = (req: Request) => fetchRequestHandler({ endpoint: '', router, req });
    const client = createTRPCClient<typeof router>({
      links: [httpLink({ url, fetch: (to, init) => serve(new Request(to, init)) })],
    });

    test('takes the input and gives the output', async () => {
      expectTypeOf(client.order.mutate).parameter(0).toEqualTypeOf<OrderInput>();
      expectTypeOf(client.order.mutate).returns.resolves.toEqualTypeOf<Order>();
      expect(await client.order.mutate(GOOD)).toEqual(PARSED);
    });

    test('its error holds a source, on the server and in the client', async () => {
      expectBadOrder(findFailure(await rejectionOf(router.createCaller({}).order(BAD))));
      expectBadOrder(findFailure(await rejectionOf(client.order.mutate(BAD))));
      expectBadOrder(await fromResponse(await serve(new Request(`${url}/order`, postOf(BAD)))));
    });
  });

  describe('oRPC', () => {
    const router = { order: os.input(schema).handler(({ input }) => input) };
    const serve = async (request: Request) =>
      (await new RPCHandler(router).handle(request)).response ?? Response.error();
    const client: RouterClient<typeof router> = createORPCClient(
      new RPCLink({ url, fetch: serve }),
    );

    test('takes the input and gives the output', async () => {
      expectTypeOf(client.order).parameter(0).toEqualTypeOf<OrderInput>();
      expectTypeOf(await client.order(GOOD)).toEqualTypeOf<Order>();
      expect(await client.order(GOOD)).toEqual(PARSED);
    });

    test('its error holds a source, on the server and in the client', async () => {
      expectBadOrder(findFailure(await rejectionOf(call(router.order, BAD))));
      expectBadOrder(findFailure(await rejectionOf(client.order(BAD))));
    });

    test('fromResponse reads its answer', async () => {
      const request = new Request(`${url}/order`, postOf({ json: BAD }));
      expectBadOrder(await fromResponse(await serve(request)));
    });
  });

  describe("Hono's sValidator", () => {
    let hooked: unknown;
    const validator = sValidator('json', schema, (result) => {
      hooked = result;
    });
    const app = new Hono().post('/', validator, (context) => {
      expectTypeOf(context.req.valid('json')).toEqualTypeOf<Order>();
      return context.json(context.req.valid('json'));
    });
    const { $post } = hc<typeof app>(url, { fetch: app.request }).index;

    test('takes the input and gives the output', async () => {
      expectTypeOf<InferRequestType<typeof $post>['json']>().toEqualTypeOf<OrderInput>();
      expect(await (await $post({ json: GOOD })).json()).toEqual(PARSED);
    });

    test("the hook's result and the body of the answer are sources", async () => {
      expectBadOrder(await (await $post({ json: BAD })).json());
      expectBadOrder(hooked);
    });

    test('fromResponse reads its answer', async () => {
      expectBadOrder(await fromResponse(await app.request('/', postOf(BAD))));
    });
  });

  describe('h3', () => {
    let thrown: unknown;
    const onError = (error: unknown) => {
      thrown = error;
    };
    const app = new H3({ onError }).post('/', async (event) => {
      const body = await readValidatedBody(event, schema);
      expectTypeOf(body).toEqualTypeOf<Order>();
      return body;
    });

    test('gives the output', async () => {
      expect(await (await app.request('/', postOf(GOOD))).json()).toEqual(PARSED);
    });

    test('its error and the body of its answer hold a source', async () => {
      const response = await app.request('/', postOf(BAD));
      expectBadOrder(findFailure(thrown));
      expectBadOrder(findFailure(await response.json()));
    });

    test('fromResponse reads its answer', async () => {
      expectBadOrder(await fromResponse(await app.request('/', postOf(BAD))));
    });
  });
});

test('options from a function follow the request', async () => {
  const language = new AsyncLocalStorage<typeof en>();
  const schema = toStandardSchema(zodOrder, () => ({ locale: language.getStore() }));
  const app = new Hono().post('/', sValidator('json', schema));
  const answerIn = async (locale: typeof en) =>
    (await language.run(locale, () => app.request('/', postOf(BAD)))).text();

  expect(await Promise.all([answerIn(de), answerIn(en)])).toEqual([
    expect.stringContaining('mindestens 1'),
    expect.stringContaining('Must be at least 1'),
  ]);
});

test("issues of another shape in the same places stay someone else's", async () => {
  const issues = [{ message: 'Rate limit reached' }];
  const failure = { status: 400, data: { issues } };
  for (const body of [failure, { json: failure }]) {
    expect(findFailure(Object.assign(new Error('Failed'), body))).toBeUndefined();
    expect(await fromResponse(Response.json(body, { status: 400 }))).toEqual([]);
  }
  const result = { success: false, error: issues };
  expect(await fromResponse(Response.json(result, { status: 400 }))).toEqual([]);
});
