import type { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { outline } from './shared/loopback.js';

const user = z.object({ name: z.string().trim().min(2), tags: z.array(z.string()).optional() });

/** A version of Hono, and our entry point as it would be in an app that has that version. */
async function install(name: string) {
  const exception = (await import(`${name}/http-exception`)) as object;
  vi.resetModules();
  vi.doMock('hono/http-exception', () => exception);
  const framework = (await import(name)) as { Hono: typeof Hono };
  return { ...framework, ...(await import('plainfault/hono')) };
}

const versions = [
  ['4.0.0', await install('hono40')],
  ['4.12.0', await install('hono412')],
] as const;

function multipart(): FormData {
  const form = new FormData();
  form.set('name', ' Al');
  return form;
}

const json = (body: string) => ({ body, headers: { 'content-type': 'application/json' } });

describe.each(versions)('Hono %s', (_, { Hono, onError, validate }) => {
  const send = async (app: Pick<Hono, 'request'>, init: RequestInit) =>
    app.request('/', { method: 'POST', ...init });

  test.each([
    [new URLSearchParams('name=Al&tags=&tags=b'), { name: 'Al', tags: ['', 'b'] }],
    [multipart(), { name: 'Al' }],
  ])('passes a valid form, which stays readable', async (body, output) => {
    const app = new Hono().post('/', validate('form', user), validate('form', user), async (c) =>
      c.json([c.req.valid('form'), 'name' in (await c.req.parseBody())]),
    );
    expect(await (await send(app, { body })).json()).toEqual([output, true]);
  });

  test.each([
    ['form', 'parseBody', { body: multipart() }],
    ['form', 'formData', { body: multipart() }],
    ['form', 'arrayBuffer', { body: multipart() }],
    ['json', 'json', json('{"name":" Al"}')],
    ['json', 'text', json('{"name":" Al"}')],
  ] as const)('reads %s after middleware has called %s()', async (target, read, init) => {
    const app = new Hono().post(
      '/',
      async (c, next) => {
        const request: Record<typeof read, () => Promise<unknown>> = c.req;
        await request[read]();
        await next();
      },
      validate(target, user),
      (c) => c.text(c.req.valid(target).name),
    );
    expect(await (await send(app, init)).text()).toBe('Al');
  });

  test('leaves JSON readable', async () => {
    const app = new Hono().post('/', validate('json', user), async (c) =>
      c.json(await c.req.json()),
    );
    expect(await (await send(app, json('{"name":" Al"}'))).json()).toEqual({ name: ' Al' });
  });

  test.each([true, false])('refuses bad requests (onError: %s)', async (hasHandler) => {
    const app = new Hono().post('/', validate('json', user)).put('/', validate('form', user));
    if (hasHandler) app.onError(onError());
    const broken = { 'content-type': 'multipart/form-data; boundary=x' };
    expect(
      await Promise.all([
        outline(send(app, json('{}'))),
        outline(send(app, json('{'))),
        outline(send(app, { body: 'text' })),
        outline(send(app, { method: 'PUT', body: new URLSearchParams('name=A') })),
        outline(send(app, { method: 'PUT', body: 'junk', headers: broken })),
      ]),
    ).toEqual([
      ['400', 'body #/name required'],
      ['400', 'body # invalid_format'],
      ['415', 'header #/content-type invalid_value'],
      ['400', 'body #/name too_short'],
      ['400', 'body # invalid_format'],
    ]);
  });

  test.each(['/%FF?id=1', '/1?id=%FF'])('refuses the broken escape in %s', async (path) => {
    const id = z.object({ id: z.coerce.number() });
    const app = new Hono().get('/:id', validate('param', id), validate('query', id));
    expect((await app.request(path)).status).toBe(400);
  });
});
