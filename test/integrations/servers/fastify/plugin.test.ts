import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify';
import { createIssue, parse, toIssues } from 'plainfault';
import {
  check,
  isRequestValidationError,
  isResponseValidationError,
  plainfault,
  serializerCompiler,
  validatorCompiler,
  type PlainfaultOptions,
  type PlainfaultTypeProvider,
} from 'plainfault/fastify';
import { problemSchema } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, onTestFinished, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { listenFastify, outline, post, problemOf, SECRET } from '../shared/loopback.js';
import { fastify4, fastify50 } from '../shared/versions.js';

const user = z.object({ name: z.string().trim().min(2) });
const userJson = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } };
const ok = () => 'ok';

async function start(app: FastifyInstance): Promise<string> {
  const { url, close } = await listenFastify(app);
  onTestFinished(close);
  return url;
}

async function create(options: PlainfaultOptions = {}, server: FastifyServerOptions = {}) {
  const app = Fastify(server).withTypeProvider<PlainfaultTypeProvider>();
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  await app.register(plainfault, options);
  return app;
}

describe('requests', () => {
  test('are typed, hold the outputs of sync and async schemas, and say where an issue was', async () => {
    const app = await create();
    let runs = 0;
    const schema = {
      params: z.object({ id: z.coerce.number() }),
      body: user.transform((value) => Promise.resolve({ ...value, runs: ++runs })),
      querystring: yup.object({ page: yup.number().required() }),
      headers: v.object({ 'x-version': v.pipe(v.string(), v.digits(), v.transform(Number)) }),
    };
    app.post('/:id', { schema }, ({ params, body, query, headers }) => {
      expectTypeOf(body).toEqualTypeOf<{ runs: number; name: string }>();
      expectTypeOf(params).toEqualTypeOf<{ id: number }>();
      expectTypeOf(query.page).toBeNumber();
      return [params, body, query, headers['x-version'], headers['content-type']];
    });
    const url = await start(app);
    const send = (path: string, version = '3') =>
      post(url + path, { name: ' Al ' }, { 'x-version': version });

    expect(await (await send('/7?page=2')).json()).toEqual([
      { id: 7 },
      { name: 'Al', runs: 1 },
      { page: 2 },
      3,
      'application/json',
    ]);
    expect(await outline(send('/x'))).toEqual(['400', 'params #/id invalid_type']);
    expect(await outline(send('/7'))).toEqual(['400', 'query #/page required']);
    expect(await outline(send('/7?page=2', 'x'))).toEqual([
      '400',
      'header #/x-version invalid_format',
    ]);
  });

  test('hold the output in Fastify 5.0 too, which gives a validator no holder', async () => {
    const app = fastify50();
    await app.setValidatorCompiler(validatorCompiler).register(plainfault);
    const body = user.refine(() => Promise.resolve(true));
    app.post('/', { schema: { body } }, (request) => request.body);
    const send = (name: string) => app.inject().post('/').body({ name, isAdmin: true });

    expect(app.version).toMatch(/^5\.0\./);
    expect((await send(' Jo ')).json()).toEqual({ name: 'Jo' });
    expect((await send('J')).json()).toMatchObject({
      errors: [{ code: 'too_short', path: ['name'], in: 'body' }],
    });
  });

  test('may have no body, or plain text, where the schema allows it', async () => {
    const app = await create();
    app.post('/optional', { schema: { body: user.optional() } }, ok);
    app.post('/text', { schema: { body: z.string().min(3) } }, ok);
    const url = await start(app);
    expect((await fetch(`${url}/optional`, { method: 'POST' })).status).toBe(200);
    expect(await outline(fetch(`${url}/text`, { method: 'POST', body: 'a' }))).toEqual([
      '400',
      'body # too_short',
    ]);
  });

  test('keep the place that a handler names, and are seen by onError hooks', async () => {
    const app = await create();
    const seen: unknown[] = [];
    app.addHook('onError', (_request, _reply, error, done) => {
      seen.push(isRequestValidationError(error));
      done();
    });
    app.post('/', { schema: { body: user } }, () => parse(user, {}, { in: 'cookie' }));
    const url = await start(app);
    expect(await outline(post(url, {}))).toEqual(['400', 'body #/name required']);
    expect(await outline(post(url, { name: 'Al' }))).toEqual(['400', 'cookie #/name required']);
    expect(seen).toEqual([true, false]);
  });

  test('meet a typed check once the schema has passed', async () => {
    const app = await create();
    const seen: string[] = [];
    app.post(
      '/',
      {
        schema: { body: user },
        config: { plainfault: { labels: { name: 'Name' }, status: 422 } },
        preHandler: check(async ({ body }: { body: z.output<typeof user> }) => {
          await Promise.resolve(seen.push(body.name));
          return body.name === 'root' ? [createIssue({ path: 'name', message: 'Is taken' })] : [];
        }),
      },
      ok,
    );
    const url = await start(app);
    expect(await problemOf(post(url, { name: ' root' }))).toMatchObject({
      status: 422,
      detail: 'Name: Is taken',
      errors: [{ in: 'body' }],
    });
    expect(await outline(post(url, {}))).toEqual(['422', 'body #/name required']);
    expect((await post(url, { name: 'Al' })).status).toBe(200);
    expect(seen).toEqual(['root', 'Al']);
  });

  test('meet checks in order, whose types must fit the schema', async () => {
    const app = await create();
    const schema = { body: user };
    const refuse = (path: string) => createIssue({ path, code: 'required' });
    const untyped = check(({ body, headers }) => {
      expectTypeOf(body).toBeUnknown();
      return headers['x-skip'] ? undefined : refuse('first');
    });
    const needsAge = check(({ body }: { body: { age: number } }) =>
      body.age ? [] : refuse('age'),
    );
    app.post('/', { schema, preHandler: [untyped, check(({ method }) => refuse(method))] }, ok);
    // @ts-expect-error -- the schema gives no age
    app.post('/age', { schema, preHandler: needsAge }, ok);
    const url = await start(app);
    expect(await outline(post(url, { name: 'Al' }))).toEqual(['400', 'body #/first required']);
    expect(await outline(post(url, { name: 'Al' }, { 'x-skip': '1' }))).toEqual([
      '400',
      'body #/POST required',
    ]);
  });

  test("are answered for Ajv's async schemas and schemas by content type", async () => {
    const app = Fastify();
    await app.register(plainfault, { locales: [de] });
    app.addHook('onRequest', (_request, reply, done) => {
      reply.header('vary', 'Origin');
      done();
    });
    const response = { 400: problemSchema };
    app.post('/async', { schema: { body: { ...userJson, $async: true }, response } }, ok);
    const content = { 'application/json': { schema: userJson }, 'text/plain': { schema: {} } };
    app.post('/types', { schema: { body: { content } } }, ok);
    const url = await start(app);
    const refused = await post(`${url}/async`, {});
    expect(refused.headers.get('vary')).toBe('Origin, Accept-Language');
    expect(await outline(refused)).toEqual(['400', 'body #/name required']);
    expect(await problemOf(post(`${url}/types`, 'a', { 'content-type': 'a/b' }))).toMatchObject({
      errors: [{ params: { allowed: ['application/json', 'text/plain'] } }],
    });
  });

  test.each([new Error('down'), user.safeParse({}).error, undefined])(
    'are not to blame when a schema throws',
    async (thrown: unknown) => {
      const app = await create();
      const body = user.refine(() => {
        throw thrown;
      });
      app.post('/', { schema: { body } }, ok);
      expect((await post(await start(app), { name: 'Al' })).status).toBe(500);
    },
  );
});

describe('other errors', () => {
  const outage = new Error('down');
  const route = (app: FastifyInstance) => {
    app.post('/', { schema: { body: userJson } }, () => Promise.reject(outage));
  };
  const setHandler = (app: FastifyInstance) =>
    app.setErrorHandler((error, _request, reply) => reply.code(503).send(`${error === outage}`));
  const strict = { allowErrorHandlerOverride: false };

  test.each([
    [
      'set before the plugin',
      async () => {
        const app = setHandler(Fastify(strict));
        await app.register(plainfault);
        route(app);
        return { app };
      },
    ],
    [
      'set after the plugin',
      async () => {
        const app = Fastify(strict);
        await app.register(plainfault);
        route(setHandler(app));
        return { app };
      },
    ],
    [
      'of an inner scope',
      () => {
        const app = Fastify(strict);
        void app.register(plainfault).register((scope, _options, done) => {
          route(setHandler(scope));
          done();
        });
        return Promise.resolve({ app });
      },
    ],
  ])("reach the app's handler %s", async (_, build) => {
    const url = await start((await build()).app);
    expect(await outline(post(url, {}))).toEqual(['400', 'body #/name required']);
    expect(await (await post(url, { name: 'Al' })).text()).toBe('true');
  });

  test.each([outage, user.safeParse({}).error, { plain: 'object' }])(
    'are answered as without the plugin',
    async (thrown: unknown) => {
      const answer = async (app: FastifyInstance) => {
        app.get('/', () => {
          throw thrown;
        });
        const response = await fetch(await start(app));
        return [response.status, await response.text()];
      };
      const ours = await answer(await create());
      expect(ours[0]).toBe(500);
      expect(ours).toEqual(await answer(Fastify()));
    },
  );

  test("include a validator's own only until the app opts in", async () => {
    const app = await create({ catchRawErrors: true });
    app.get('/', () => user.parse({ name: 'x' }));
    expect(await outline(fetch(await start(app)))).toEqual(['400', 'query #/name too_short']);
  });
});

describe('the plugin', () => {
  test('works when register is not awaited', async () => {
    const app = Fastify();
    void app.register(plainfault);
    app.post('/', { schema: { body: userJson } }, ok);
    expect(await outline(post(await start(app), {}))).toEqual(['400', 'body #/name required']);
  });

  test("takes an inner scope's options, and comes after a route's own handler", async () => {
    const app = await create();
    const schema = { body: user };
    await app.register(async (scope) => {
      await scope.register(plainfault, { status: 422 });
      scope.post('/inner', { schema }, ok);
    });
    app.post('/own', {
      schema,
      handler: ok,
      errorHandler(error, { headers }, reply) {
        if (!headers['x-mine']) throw error;
        void reply.code(418).send();
      },
    });
    const url = await start(app);
    expect((await post(`${url}/inner`, {})).status).toBe(422);
    expect((await post(`${url}/own`, {}, { 'x-mine': '1' })).status).toBe(418);
    expect(await outline(post(`${url}/own`, {}))).toEqual(['400', 'body #/name required']);
  });

  test("adds an inner scope's options to those of the outer", async () => {
    const app = await create({ locales: [de], forRequest: () => ({ labels: { name: 'Nick' } }) });
    await app.register(async (scope) => {
      await scope.register(plainfault, { status: 422 });
      scope.post('/inner', { schema: { body: user } }, ok);
    });
    app.post('/outer', { schema: { body: user } }, ok);
    const send = (path: string) =>
      app.inject().post(path).headers({ 'accept-language': 'de' }).body({});
    const inGerman = { title: de.words.title, errors: [{ label: 'Nick' }] };
    expect((await send('/inner')).json()).toMatchObject({ ...inGerman, status: 422 });
    expect((await send('/outer')).json()).toMatchObject({ ...inGerman, status: 400 });
  });

  test('refuses Fastify 4 at start-up', async () => {
    await expect(fastify4().register(plainfault).ready()).rejects.toThrow(
      /plainfault - expected '>=5' fastify version, '4\./,
    );
  });

  test('refuses a wrong option or schema at start-up', async () => {
    await expect(create({ status: 200 })).rejects.toThrow('option "status"');
    const app = await create();
    expect(() => app.get('/', { config: { plainfault: { maxIssues: -1 } } }, ok)).toThrow(
      'option "maxIssues"',
    );
    app.post('/', { schema: { body: userJson } }, ok);
    await expect(app.ready()).rejects.toThrow('the schema must be');
  });
});

describe('responses', () => {
  const serverFault = { type: 'about:blank', title: 'Internal Server Error', status: 500 };

  function logger() {
    const lines: string[] = [];
    const stream = { write: (line: string) => lines.push(line) };
    return { lines, server: { logger: { level: 'error', stream } } };
  }

  test('are typed, and hold only what the schema gives', async () => {
    const app = await create();
    app.get('/', { schema: { response: { 200: user } } }, (_request, reply) => {
      expectTypeOf(reply.send.bind(reply)).parameter(0).toEqualTypeOf<{ name: string }>();
      const row = { name: 'Al', password: SECRET };
      return row;
    });
    expect(await (await fetch(await start(app))).text()).toBe('{"name":"Al"}');
  });

  test('that fail tell the client nothing, and the log every issue without its value', async () => {
    const { lines, server } = logger();
    const app = await create({ reveal: true, catchRawErrors: true }, server);
    const schema = { response: { 200: z.array(z.email()) } };
    app.get('/:id', { schema }, () => Array<string>(150).fill(SECRET));
    const response = await fetch(`${await start(app)}/${SECRET}`);
    expect([response.status, await response.json()]).toEqual([500, serverFault]);
    expect(lines).toHaveLength(1);
    const entry = JSON.parse(lines.join()) as { issues: unknown[] };
    expect(entry).toMatchObject({ method: 'GET', route: '/:id' });
    expect(entry.issues).toHaveLength(150);
    expect(lines.join()).not.toContain(SECRET);
  });

  test.each([
    [{ type: 'string' }, undefined, 'required'],
    [{ type: 'integer' }, SECRET, 'invalid_type'],
    [{ type: 'number' }, `a\n${SECRET}`, 'invalid_type'],
    [{ type: 'string', format: 'date-time' }, [SECRET], 'invalid_format'],
    [{ type: 'array' }, SECRET, 'check_failed'],
    [{ anyOf: [{ type: 'null' }, { type: 'boolean' }] }, SECRET, 'check_failed'],
  ])("that fail %j in Fastify's own serializer do the same", async (field, value, code) => {
    const { lines, server } = logger();
    const app = Fastify(server);
    await app.register(plainfault);
    const response = { 200: { type: 'object', required: ['field'], properties: { field } } };
    app.get('/', { schema: { response } }, () => ({ field: value }));
    expect(await problemOf(fetch(await start(app)))).toEqual(serverFault);
    expect(JSON.parse(lines.join())).toMatchObject({ issues: [{ code }] });
    expect(lines.join()).not.toContain(SECRET);
  });
});

test('the guards tell request, response and other errors apart, without the plugin', async () => {
  const app = Fastify();
  const seen: unknown[] = [];
  app.addHook('onError', (_request, _reply, error: unknown, done) => {
    if (isRequestValidationError(error))
      seen.push([error.validationContext, error.issues ?? toIssues(error.validation)]);
    else if (isResponseValidationError(error)) seen.push(['response', error.issues]);
    else seen.push('other');
    done();
  });
  app.post('/ajv', { schema: { body: userJson } }, ok);
  app.post('/zod', { schema: { querystring: user }, validatorCompiler }, ok);
  app.post('/reply', { schema: { response: { 200: user } }, serializerCompiler }, () => ({}));
  app.post('/thrown', () => parse(user, {}));
  const url = await start(app);
  const texts: string[] = [];
  for (const path of ['/ajv', '/zod', '/reply', '/thrown'])
    texts.push(await (await post(url + path, {})).text());

  const issues = [{ code: 'required', path: ['name'] }];
  expect(seen).toMatchObject([
    ['body', issues],
    ['querystring', issues],
    ['response', issues],
    'other',
  ]);
  expect(texts[2]).not.toContain('name');
  for (const value of [undefined, null, 'text', { validationContext: 'body' }])
    expect([isRequestValidationError(value), isResponseValidationError(value)]).toEqual([
      false,
      false,
    ]);
});
