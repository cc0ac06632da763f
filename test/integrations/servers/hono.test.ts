import { getRequestListener } from '@hono/node-server';
import { Hono, type Context, type ErrorHandler, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { hc } from 'hono/client';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { createIssue, isValidationError, parse, ValidationError } from 'plainfault';
import { onError, validate } from 'plainfault/hono';
import type { Problem } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { listen, outline, post, problemOf } from './shared/loopback.js';

const user = z.object({ name: z.string().trim().min(2) });

async function start(app: Pick<Hono, 'fetch'>): Promise<string> {
  const { url, close } = await listen(
    getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  );
  onTestFinished(close);
  return url;
}

test('types the handler and the client, and says where each issue was', async () => {
  const app = new Hono()
    .onError(onError())
    .post(
      '/:id',
      validate('param', z.object({ id: z.coerce.number() })),
      validate('json', user),
      validate('query', z.object({ page: z.coerce.number(), tag: z.array(z.string()).optional() })),
      validate('header', z.object({ 'x-version': z.literal('3') }).partial()),
      validate('cookie', z.object({ theme: z.literal('dark') }).partial()),
      (c) => {
        expectTypeOf(c.req.valid('json')).toEqualTypeOf<{ name: string }>();
        expectTypeOf(c.req.valid('param')).toEqualTypeOf<{ id: number }>();
        return c.json({ ...c.req.valid('param'), ...c.req.valid('json'), ...c.req.valid('query') });
      },
    );
  const url = await start(app);
  const { $post } = hc<typeof app>(url)[':id'];
  expectTypeOf<Parameters<typeof $post>[0]['json']>().toEqualTypeOf<{ name: string }>();
  const response = await $post({
    param: { id: '7' },
    json: { name: ' Al ' },
    query: { page: '2', tag: ['a', 'b'] },
    header: {},
    cookie: {},
  });
  expect(await response.json()).toEqual({ id: 7, name: 'Al', page: 2, tag: ['a', 'b'] });

  const send = async (path: string, headers = {}) =>
    (await outline(post(url + path, { name: 'Al' }, headers)))[1];
  expect(await send('/x')).toBe('params #/id invalid_type');
  expect(await send('/7')).toBe('query #/page required');
  expect(await send('/7?page=1', { 'x-version': '2' })).toBe('header #/x-version invalid_value');
  expect(await send('/7?page=1', { cookie: 'theme=x' })).toBe('cookie #/theme invalid_value');
});

test('reads forms, and refuses what is not one', async () => {
  const schema = user.extend({ photo: z.file().max(3).optional() });
  const url = await start(
    new Hono().post('/', validate('form', schema), (c) => c.text(c.req.valid('form').name)),
  );
  const send = (body?: BodyInit) => fetch(url, { method: 'POST', body });
  const form = new FormData();
  form.set('name', 'Al');
  form.set('photo', new File(['large'], 'a.png'));
  const broken = { 'content-type': 'multipart/form-data; boundary=x' };

  expect(await (await send(new URLSearchParams({ name: ' Al' }))).text()).toBe('Al');
  expect(await outline(send(form))).toEqual(['400', 'body #/photo file_too_big']);
  expect(await outline(send(new URLSearchParams()))).toEqual(['400', 'body #/name required']);
  expect(await outline(send())).toEqual(['400', 'body # required']);
  expect(await outline(post(url, 'junk', broken))).toEqual(['400', 'body # invalid_format']);
  expect(await problemOf(post(url, {}))).toMatchObject({
    status: 415,
    errors: [{ params: { allowed: ['application/x-www-form-urlencoded', 'multipart/form-data'] } }],
  });
});

test('validate answers without onError, runs its check, and leaves the body readable', async () => {
  const middleware = validate('json', user, {
    format: 'flat',
    check: async ({ name }) =>
      (await Promise.resolve(name === 'root'))
        ? createIssue({ path: 'name', message: 'Is taken' })
        : undefined,
  });
  const url = await start(
    new Hono().post('/', middleware, async (c) => c.text(await c.req.text())),
  );
  const refused = await post(url, { name: 'root' });
  expect(refused.status).toBe(400);
  expect(await refused.json()).toMatchObject({ fieldErrors: { name: 'Is taken' } });
  const patch = { 'content-type': 'Application/Merge-Patch+JSON; charset=utf-8' };
  expect(await (await post(url, '{"name":"Al"}', patch)).text()).toBe('{"name":"Al"}');
});

test.each([true, false])('keeps the headers of middleware (onError: %s)', async (hasHandler) => {
  const app = new Hono().use(cors({ origin: 'https://app.example' }), (c, next) => {
    setCookie(c, 'visit', '1');
    return next();
  });
  if (hasHandler) app.onError(onError());
  app.post('/', validate('json', user, { locales: [de] }));
  const { headers } = await post(await start(app), {}, { origin: 'https://app.example' });
  expect(headers.get('vary')?.split(', ').sort()).toEqual(['Accept-Language', 'Origin']);
  expect(headers.get('access-control-allow-origin')).toBe('https://app.example');
  expect(headers.get('content-type')).toBe('application/problem+json');
  expect(headers.getSetCookie()).toEqual(['visit=1; Path=/']);
});

function failing(handler?: ErrorHandler) {
  const app = new Hono();
  if (handler) app.onError(handler);
  return app
    .get('/ours', () => parse(z.never(), 1))
    .get('/raw', (c) => c.json(user.parse({ name: 'x' })))
    .get('/denied', () => {
      throw new HTTPException(401, { message: 'No entry' });
    })
    .post('/large', bodyLimit({ maxSize: 5 }), validate('json', user));
}

test('answers other errors as Hono does without a handler', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => {
    logged.mockRestore();
  });
  const answers = async (handler?: ErrorHandler) => {
    const url = await start(failing(handler));
    const responses = [
      await fetch(`${url}/raw`),
      await fetch(`${url}/denied`),
      await post(`${url}/large`, { name: 'too long' }),
    ];
    return Promise.all(responses.map(async (each) => [each.status, await each.text()]));
  };
  const ours = await answers(onError());
  expect(logged.mock.calls).toMatchObject([[{ name: 'ZodError' }]]);
  expect(ours.map(([status]) => status)).toEqual([500, 401, 413]);
  expect(ours).toEqual(await answers());
});

test("gives other errors to the app's handler, and raw ones only until it opts in", async () => {
  const run = (catchRawErrors: boolean) => {
    const handler = onError({ catchRawErrors, fallback: (error, c) => c.text(error.name, 503) });
    return start(failing(handler));
  };
  const [strict, lenient] = await Promise.all([run(false), run(true)]);
  expect((await fetch(`${strict}/ours`)).status).toBe(400);
  expect(await (await fetch(`${strict}/raw`)).text()).toBe('ZodError');
  expect(await outline(fetch(`${lenient}/raw`))).toEqual(['400', 'query #/name too_short']);
  expect((await fetch(`${lenient}/denied`)).status).toBe(503);
});

test('an onError that knows only HTTPException answers too, and sees a ValidationError', async () => {
  const seen: unknown[] = [];
  const app = new Hono().post('/', validate('json', user, { status: 422 }));
  app.onError((error, c) => {
    seen.push(error);
    return error instanceof HTTPException ? error.getResponse() : c.text('Down', 500);
  });
  expect(await outline(post(await start(app), {}))).toEqual(['422', 'body #/name required']);
  expect(seen).toMatchObject([{ status: 422, issues: [{ code: 'required' }] }]);
  expect([isValidationError(seen[0]), seen[0] instanceof ValidationError]).toEqual([true, true]);
  expect(JSON.parse(JSON.stringify(seen))).toMatchObject([{ name: 'ValidationError', version: 1 }]);
});

test('types the refusal for the client, in the format of the route', async () => {
  const app = new Hono()
    .post('/problem', validate('json', user), (c) => c.json({ id: 1 }, 201))
    .post('/flat', validate('json', user, { format: 'flat', status: 422 }), (c) =>
      c.json({ id: 1 }, 201),
    );
  const client = hc<typeof app>(await start(app));
  const problem = await client.problem.$post({ json: { name: '' } });
  const flat = await client.flat.$post({ json: { name: '' } });
  if (problem.status !== 400 || flat.status !== 422) throw new Error('A bad name passed');

  expectTypeOf(problem.json()).resolves.toEqualTypeOf<Problem>();
  expect((await flat.json()).fieldErrors.name?.startsWith('Must be')).toBe(true);
});

test("gives a check the app's Env, and leaves it to the handler", async () => {
  interface AppEnv {
    Variables: { taken: string };
  }
  const refuse = (isTaken: boolean) => (isTaken ? createIssue({ path: 'name' }) : []);
  const inferred: MiddlewareHandler<AppEnv> = validate('json', user, {
    check: ({ name }, c) => refuse(name === c.var.taken),
  });
  const app = new Hono<AppEnv>()
    .use((c, next) => {
      c.set('taken', 'root');
      return next();
    })
    .post('/inferred', inferred)
    .post(
      '/annotated',
      validate('json', user, {
        check: ({ name }, c: Context<AppEnv>) => refuse(name === c.var.taken),
      }),
      (c) => c.text(c.var.taken + c.req.valid('json').name),
    );
  const url = await start(app);
  for (const path of ['/inferred', '/annotated'])
    expect(await outline(post(url + path, { name: 'root' }))).toEqual([
      '400',
      'body #/name check_failed',
    ]);
});

test('a wrong target or option fails at start-up', () => {
  // @ts-expect-error -- Hono calls it json
  expect(() => validate('body', user)).toThrow('json, form, query, param, header, cookie');
  // @ts-expect-error -- not a function
  expect(() => onError({ fallback: 500 })).toThrow('option "fallback"');
});
