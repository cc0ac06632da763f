import { createRequire } from 'node:module';
import type { initTRPC } from '@trpc/server';
import type { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { parse } from 'plainfault';
import { fromResponse } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { errorFormatter } from 'plainfault/trpc';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { SECRET } from './shared/loopback.js';

interface Context {
  readonly req: Request;
  readonly shop: string;
}

const load = createRequire(import.meta.url);
const order = z.object({ qty: z.number() });

describe.each([
  ['10', 'trpc10'],
  ['11.0.0', 'trpc110'],
  ['at its newest', '@trpc/server'],
])('tRPC %s', (_, name) => {
  const server = load(name) as { initTRPC: typeof initTRPC };
  const adapter = load(`${name}/adapters/fetch`) as {
    fetchRequestHandler: typeof fetchRequestHandler;
  };
  const t = server.initTRPC.context<Context>().create({
    errorFormatter: errorFormatter({
      locales: [de],
      forRequest: ({ shop }: Context, { tag }) => ({ labels: { qty: `${shop} ${tag}` } }),
    }),
  });
  const router = t.router({
    input: t.procedure.input(order).mutation(() => 1),
    thrown: t.procedure.mutation(() => parse(order, {})),
    output: t.procedure.output(order).mutation(() => ({}) as never),
  });

  function call(path: string, body: string) {
    const headers = { 'content-type': 'application/json', 'accept-language': 'de' };
    const req = new Request(`http://localhost/trpc/${path}`, { method: 'POST', headers, body });
    const createContext = () => ({ req, shop: 'Tea' });
    return adapter.fetchRequestHandler({ endpoint: '/trpc', req, router, createContext });
  }

  test.each(['input', 'thrown'])('words the issues of %s for the request', async (path) => {
    const response = await call(path, '{}');
    expect(response.status).toBe(400);
    expect(await fromResponse(response)).toMatchObject([{ code: 'required', label: 'Tea de' }]);
  });

  test('does not quote malformed JSON', async () => {
    const response = await call('input', `{"qty": ${SECRET}`);
    expect(response.status).toBe(400);
    expect(await fromResponse(response)).toMatchObject([{ code: 'invalid_format' }]);
    expect(await response.text()).not.toContain('FAKE');
  });

  test('leaves a wrong output as a fault of the server', async () => {
    expect((await call('output', '{}')).status).toBe(500);
  });
});
