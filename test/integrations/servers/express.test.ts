import { request as httpRequest } from 'node:http';
import express5, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import multer from 'multer';
import { createIssue, parse, ValidationError } from 'plainfault';
import { errorHandler, validate, type ErrorHandlerOptions } from 'plainfault/express';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { express4, express416 } from './shared/versions.js';
import { listen, outline, post, problemOf, SECRET } from './shared/loopback.js';

const user = z.object({ name: z.string().trim().min(2) });

describe.each([
  ['Express 5', express5],
  ['Express 4.16', express416],
  ['Express 4', express4],
])('%s', (_, express) => {
  /** Runs routes between `express.json()` and our handler, and collects what that passes on. */
  async function start(route: (app: Express) => void, options?: ErrorHandlerOptions, json = true) {
    const app = express();
    const passed: unknown[] = [];
    const last: ErrorRequestHandler = (error, _request, response, _next) => {
      passed.push(error);
      response.status(500).end();
    };
    if (json) app.use(express.json({ limit: 200 }));
    route(app);
    app.use(errorHandler(options), last);
    const { url, close } = await listen(app);
    onTestFinished(close);
    return { url, passed };
  }

  test('gives the handler typed outputs, and says where each issue was', async () => {
    const schemas = {
      params: z.object({ id: z.coerce.number() }),
      body: user,
      query: v.object({ page: v.pipe(v.string(), v.transform(Number), v.minValue(1)) }),
      headers: z.object({ 'x-version': z.coerce.number() }),
      cookies: z.object({ theme: z.enum(['dark blue']) }),
    };
    const { url } = await start((app) =>
      app.post('/:id', validate(schemas), ({ params, body, query, headers }, response) => {
        const { valid } = response.locals;
        expectTypeOf(params.id).toEqualTypeOf<number>();
        expectTypeOf(body).toEqualTypeOf<{ name: string }>();
        expectTypeOf(query.page).toEqualTypeOf<number>();
        expectTypeOf(valid.query).toEqualTypeOf<{ page: number }>();
        expectTypeOf(valid.headers).toEqualTypeOf<{ 'x-version': number }>();
        response.json([params, body, query, valid.headers, valid.cookies, headers['x-other']]);
      }),
    );
    const headers = { 'x-version': '3', 'x-other': 'kept', cookie: 'a=%; theme="dark%20blue"' };
    const send = (path: string, changed = {}) =>
      post(url + path, { name: ' Al ' }, { ...headers, ...changed });

    expect(await (await send('/7?page=2')).json()).toEqual([
      { id: 7 },
      { name: 'Al' },
      { page: 2 },
      { 'x-version': 3 },
      { theme: 'dark blue' },
      'kept',
    ]);
    expect(await outline(send('/x?page=2'))).toEqual(['400', 'params #/id invalid_type']);
    expect(await outline(send('/7'))).toEqual(['400', 'query #/page required']);
    expect(await outline(send('/7?page=2', { 'x-version': 'x' }))).toEqual([
      '400',
      'header #/x-version invalid_type',
    ]);
    expect(await outline(send('/7?page=2', { cookie: 'theme=x' }))).toEqual([
      '400',
      'cookie #/theme invalid_value',
    ]);
  });

  test("runs a check after the schema, and a route's options win over the app's", async () => {
    const seen: string[] = [];
    const middleware = validate(
      { body: user },
      {
        status: 409,
        labels: { name: 'Name' },
        async check({ body }) {
          await Promise.resolve(seen.push(body.name));
          return body.name === 'root' ? [createIssue({ path: 'name', message: 'Is taken' })] : [];
        },
      },
    );
    const { url } = await start(
      (app) => app.post('/', middleware, (_request, response) => response.end()),
      { status: 422, extensions: ({ path }) => ({ instance: path }) },
    );
    expect(await problemOf(post(url, { name: ' root' }))).toMatchObject({
      status: 409,
      detail: 'Name: Is taken',
      instance: '/',
      errors: [{ in: 'body' }],
    });
    expect(await outline(post(url, {}))).toEqual(['409', 'body #/name required']);
    expect((await post(url, { name: 'Al' })).status).toBe(200);
    expect(seen).toEqual(['root', 'Al']);
  });

  const upstream = user.safeParse({}).error;
  const settings = new ValidationError([createIssue({ path: 'DB_URL', in: 'env' })]);

  test.each([
    ['an outage', new Error('down')],
    ["a validator's own error", upstream],
    ['a syntax error of the app', new SyntaxError('upstream')],
    ['an error about the environment', settings],
  ])('passes on %s untouched', async (_name, error) => {
    const { url, passed } = await start((app) =>
      app.get('/', (_request, _response, next) => {
        next(error);
      }),
    );
    expect((await fetch(url)).status).toBe(500);
    expect(passed[0]).toBe(error);
  });

  test("answers a validator's own error when the app opts in", async () => {
    const { url } = await start((app) => app.get('/', () => user.parse({ name: 'x' })), {
      catchRawErrors: true,
    });
    expect(await outline(fetch(url))).toEqual(['400', 'query #/name too_short']);
  });

  test.each([new Error('down'), undefined, 'route'])(
    'never lets a request through when a check throws %s',
    async (thrown: unknown) => {
      const check = () => {
        throw thrown;
      };
      const { url, passed } = await start((app) =>
        app.post('/', validate({ body: user }, { check }), (_request, response) => response.end()),
      );
      expect((await post(url, { name: 'Al' })).status).toBe(500);
      expect([passed[0], (passed[0] as Error).cause]).toContain(thrown);
    },
  );

  test('tells an empty body from an empty object, and accepts it where the schema does', async () => {
    const { url } = await start((app) => {
      app.post('/', validate({ body: user }));
      app.post('/optional', validate({ body: user.optional() }), (_request, response) => {
        response.end();
      });
    });
    expect(await outline(post(url, {}))).toEqual(['400', 'body #/name required']);
    expect((await fetch(`${url}/optional`, { method: 'POST' })).status).toBe(200);
    const headers = { 'content-type': 'application/json', 'transfer-encoding': 'chunked' };
    const chunked = await new Promise<string>((resolve) => {
      httpRequest(url, { method: 'POST', headers }, (response) => {
        response.setEncoding('utf8').once('data', resolve);
      }).end();
    });
    expect(JSON.parse(chunked)).toMatchObject({ errors: [{ code: 'required', path: [] }] });
  });

  test('names the content types of the app, and never the one that it got', async () => {
    const contentTypes = ['application/x-www-form-urlencoded'];
    const { url } = await start(
      (app) => app.post('/', express.urlencoded({ extended: true }), validate({ body: user })),
      { contentTypes },
      false,
    );
    const form = { 'content-type': 'application/x-www-form-urlencoded' };
    expect(await outline(post(url, '', form))).toEqual(['400', 'body #/name required']);
    for (const headers of [{}, { 'content-type': `${form['content-type']}; charset=${SECRET}` }]) {
      const problem = await problemOf(post(url, 'a=1', headers as Record<string, string>));
      expect(problem).toMatchObject({
        status: 415,
        errors: [{ params: { allowed: contentTypes } }],
      });
      expect(JSON.stringify(problem)).not.toContain(SECRET);
    }
  });

  const FORM = 'application/x-www-form-urlencoded';
  const JSON_TYPE = 'application/json';
  const body = validate({ body: user });
  const form = express.urlencoded({ extended: true });
  const unknownParser: RequestHandler = (_request, _response, next) => {
    next();
  };

  test.each<[string, (app: Express) => unknown, string, string[] | undefined]>([
    [
      'multer',
      (app) => app.post('/a/b', multer().none(), body),
      JSON_TYPE,
      ['multipart/form-data'],
    ],
    ['urlencoded', (app) => app.use(form).post('/a/b', body), 'text/plain', [FORM]],
    [
      'parsers in an app and its router',
      (app) => app.use(express.json()).use('/a', express.Router().use('/b', form, body)),
      'text/plain',
      [JSON_TYPE, FORM],
    ],
    [
      'parsers in an app and its parent',
      (app) => app.use(form).use('/a', express().use('/b', express.json()).post('/b', body)),
      'text/plain',
      [FORM, JSON_TYPE],
    ],
    [
      'parsers for other paths',
      (app) =>
        app
          .use('/hooks', multer().none())
          .post('/a/c', express.json())
          .post('/a/b', form, body)
          .use(express.json()),
      'image/png',
      [FORM],
    ],
    [
      'a parser with a type of its own',
      (app) => app.post('/a/b', express.json({ type: 'application/vnd.api+json' }), body),
      JSON_TYPE,
      undefined,
    ],
    ['an unknown parser', (app) => app.post('/a/b', unknownParser, body), JSON_TYPE, undefined],
  ])('names only types that the route takes, with %s', async (_name, route, type, allowed) => {
    const { url } = await start(route, {}, false);
    const { status, errors } = await problemOf(post(`${url}/a/b?c`, {}, { 'content-type': type }));
    expect(status).toBe(415);
    expect(errors.map(({ params }) => params)).toEqual([{ allowed }]);
  });

  const upload = (...names: string[]) => {
    const data = new FormData();
    for (const name of names) data.append(name, new Blob([SECRET]), `${SECRET}.txt`);
    return { method: 'POST', body: data };
  };
  const raw = (type: string, text = SECRET) => ({
    method: 'POST',
    body: text,
    headers: { 'content-type': type },
  });
  const MULTIPART = 'multipart/form-data; boundary=b';
  const surplus = { path: ['a'], params: { key: 'file_count' } };
  const unreadable = { path: [], code: 'invalid_format' };

  test.each<[string, RequestHandler, RequestInit, number, object]>([
    ['an unknown field', multer().single('a'), upload('a', 'b'), 400, { code: 'unknown_key' }],
    ['a second file', multer().single('a'), upload('a', 'a'), 400, surplus],
    ['a file too many', multer().array('a', 1), upload('a', 'a'), 400, surplus],
    [
      'one among fields',
      multer().fields([{ name: 'a', maxCount: 1 }]),
      upload('a', 'a'),
      400,
      surplus,
    ],
    [
      'too many in all',
      multer({ limits: { files: 1 } }).any(),
      upload('a', 'b'),
      413,
      { path: [] },
    ],
    [
      'a large file',
      multer({ limits: { fileSize: 2 } }).any(),
      upload('a'),
      413,
      { path: ['a'], in: 'body', detail: 'The file is too large' },
    ],
    [
      'a long name',
      multer({ limits: { fieldNameSize: 2 } }).any(),
      upload(SECRET),
      400,
      unreadable,
    ],
    ['no boundary', multer().any(), raw('multipart/form-data'), 400, unreadable],
    ['a form cut short', multer().any(), raw(MULTIPART), 400, unreadable],
    ['a bad part', multer().any(), raw(MULTIPART, '--b\r\n?\r\n\r\n\r\n--b--'), 400, unreadable],
    ['another kind', multer().any(), raw('multipart/mixed; boundary=b'), 415, { in: 'header' }],
  ])('answers for Multer: %s', async (_name, parser, init, status, issue) => {
    const { url } = await start((app) => app.post('/', parser));
    const problem = await problemOf(fetch(url, init));
    expect(problem).toMatchObject({ status, errors: [issue] });
    expect(JSON.stringify(problem)).not.toContain(SECRET);
  });

  test("leaves a fault of Multer's storage to the app", async () => {
    const storage = multer.diskStorage({
      destination: (_request, _file, done) => {
        done(new Error('full'), '');
      },
    });
    const { url, passed } = await start((app) => app.post('/', multer({ storage }).any()));
    await fetch(url, upload('a'));
    expect(passed).toMatchObject([{ message: 'full' }]);
  });

  test('lets each validate in a row see its keys, beside ordinary handlers', async () => {
    const ordinary: RequestHandler = unknownParser;
    const paging = validate({ query: z.object({ page: z.coerce.number() }) });
    const sorting = validate({ query: z.object({ sort: z.enum(['name']) }) });
    const id = validate({ params: z.object({ id: z.coerce.number() }) });
    const aged = validate({ body: z.object({ age: z.number() }) });
    const { url } = await start((app) => {
      app.get('/', ordinary, paging, sorting, ordinary, ({ query }, response) => {
        expectTypeOf(query.page).toEqualTypeOf<number>();
        response.json([query, response.locals.valid.query]);
      });
      app.post('/:id', id, ordinary, body, aged, (request, response) => {
        expectTypeOf(request.params.id).toEqualTypeOf<number>();
        expectTypeOf(request.body).not.toBeAny();
        response.json(request.body);
      });
    });
    const both = { page: 2, sort: 'name' };
    expect(await (await fetch(`${url}?page=2&sort=name&x=1`)).json()).toEqual([both, both]);
    expect(await outline(fetch(`${url}?page=2`))).toEqual(['400', 'query #/sort required']);
    expect(await (await post(`${url}/1`, { name: 'Al', age: 3 })).json()).toEqual({ age: 3 });
  });

  test('blames the app for a missing parser, and leaves a body that is too large to it', async () => {
    const route = (app: Express) => app.post('/', validate({ body: user }));
    const [bare, limited] = await Promise.all([start(route, {}, false), start(route)]);
    await Promise.all([post(bare.url, {}), post(limited.url, { name: 'x'.repeat(300) })]);
    expect(String(bare.passed[0])).toContain('express.json() must be mounted before validate()');
    expect(limited.passed).toMatchObject([{ status: 413 }]);
  });

  test('adds to the headers that middleware has set', async () => {
    const { url } = await start(
      (app) =>
        app.get('/', (_request, response) => {
          response.vary('Origin').type('html').set('content-length', '1');
          parse(user, {});
        }),
      { locales: [de] },
    );
    const response = await fetch(url);
    expect(response.headers.get('vary')).toBe('Origin, Accept-Language');
    expect(await outline(response)).toEqual(['400', 'query #/name required']);
  });

  test('refuses a bad request even without errorHandler', async () => {
    const app = express().set('env', 'test');
    const { url, close } = await listen(app.post('/', express.json(), validate({ body: user })));
    onTestFinished(close);
    expect((await post(url, {})).status).toBe(400);
  });
});

test('a wrong schema or option fails at start-up', () => {
  // @ts-expect-error -- not a part of a request
  expect(() => validate({ header: user })).toThrow('params, body, query, headers, cookies');
  // @ts-expect-error -- not a schema
  expect(() => validate({ body: 'user' })).toThrow('the schema must be');
  // @ts-expect-error -- not a format
  expect(() => errorHandler({ format: 'xml' })).toThrow('option "format"');
  // @ts-expect-error -- not catalogs
  expect(() => errorHandler({ locales: ['de'] })).toThrow('option "locales"');
  expect(() => errorHandler({ status: 200 })).toThrow('option "status"');
  expect(() => errorHandler({ timeZone: 'Nowhere' })).toThrow('option "timeZone"');
  expect(() => errorHandler({ headers: { 'x-a': 'a\nb' } })).toThrow('option "headers"');
});
