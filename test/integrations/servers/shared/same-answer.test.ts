import { getRequestListener } from '@hono/node-server';
import { Ajv } from 'ajv';
import { type } from 'arktype';
import { Schema as Effect } from 'effect';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Joi from 'joi';
import { createIssue, toFieldErrors, ValidationError, type Schema } from 'plainfault';
import * as forExpress from 'plainfault/express';
import { plainfault, validatorCompiler } from 'plainfault/fastify';
import * as forHono from 'plainfault/hono';
import { fromResponse, problemSchema, toJsonApi, type Problem } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { fr } from 'plainfault/locales/fr';
import * as struct from 'superstruct';
import { Type } from 'typebox';
import { Compile } from 'typebox/compile';
import * as v from 'valibot';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { express4 } from './versions.js';
import { listen, listenFastify, post, SECRET, type Running } from './loopback.js';

interface Schemas {
  readonly body: Schema;
  readonly query: Schema;
}
type Options = Parameters<typeof forExpress.errorHandler>[0] &
  Parameters<typeof forHono.onError>[0] &
  Parameters<typeof plainfault>[1];

const LIMIT = 20_000_000;

// Keys are in alphabetical order, which is the order in which ArkType reports them.
const zod: Schemas = {
  body: z.object({
    email: z.email(),
    items: z.array(z.object({ qty: z.number().min(1) })),
    password: z.string().min(12),
  }),
  query: z.object({ mode: z.enum(['fast', 'safe']).optional() }),
};
const valibot: Schemas = {
  body: v.object({
    email: v.pipe(v.string(), v.email()),
    items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })),
    password: v.pipe(v.string(), v.minLength(12)),
  }),
  query: v.object({ mode: v.optional(v.picklist(['fast', 'safe'])) }),
};
const arktype: Schemas = {
  body: type({
    email: 'string.email',
    items: type({ qty: 'number >= 1' }).array(),
    password: 'string >= 12',
  }),
  query: type({ 'mode?': "'fast' | 'safe'" }),
};
const jsonSchema = {
  body: {
    type: 'object',
    required: ['email', 'items', 'password'],
    properties: {
      email: { type: 'string', format: 'email' },
      items: {
        type: 'array',
        items: {
          type: 'object',
          required: ['qty'],
          properties: { qty: { type: 'number', minimum: 1 } },
        },
      },
      password: { type: 'string', minLength: 12 },
    },
  },
  querystring: { type: 'object', properties: { mode: { enum: ['fast', 'safe'] } } },
};

function handle(): never {
  throw new ValidationError([createIssue({ path: 'email', code: 'not_unique' })]);
}

async function startFastify(schemas: Schemas | undefined, options: Options) {
  const app = Fastify({ bodyLimit: LIMIT, ajv: { customOptions: { allErrors: true } } });
  await app.register(plainfault, options);
  if (schemas) app.setValidatorCompiler(validatorCompiler);
  const schema = schemas ? { body: schemas.body, querystring: schemas.query } : jsonSchema;
  app.post('/', { schema }, handle);
  return listenFastify(app);
}

function startExpress(create: typeof express, schemas: Schemas, options: Options) {
  const app = create();
  app.use(create.json({ limit: LIMIT, strict: false }));
  app.post('/', forExpress.validate(schemas), handle);
  app.use(forExpress.errorHandler(options));
  return listen(app);
}

function startHono({ body, query }: Schemas, options: Options) {
  const app = new Hono().onError(forHono.onError(options));
  app.post('/', forHono.validate('json', body), forHono.validate('query', query), handle);
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

function startAll(options: Options): Promise<Running[]> {
  return Promise.all([
    startFastify(zod, options),
    startExpress(express, valibot, options),
    startHono(arktype, options),
    startFastify(undefined, options),
    startExpress(express4, zod, options),
  ]);
}

async function closeAll(servers: Running[]): Promise<void> {
  await Promise.all(servers.map(({ close }) => close()));
}

/** Sends one request to every server, and gives the answer on which they all agree. */
async function ask(servers: Running[], send: (url: string) => Promise<Response>) {
  const answers = await Promise.all(
    servers.map(async ({ url }) => {
      const response = await send(url);
      const [contentType, language, vary] = ['content-type', 'content-language', 'vary'].map(
        (name) => response.headers.get(name),
      );
      const issues = await fromResponse(response);
      const text = await response.text();
      return { status: response.status, contentType, language, vary, issues, text };
    }),
  );
  const [first] = answers;
  if (!first) throw new Error('No server ran');
  expect(answers.map(({ text }) => text)).toEqual(answers.map(() => first.text));
  expect(answers).toEqual(answers.map(() => first));
  return { ...first, body: JSON.parse(first.text) as Problem };
}

const good = { email: 'a@example.com', items: [], password: 'long enough to pass' };
const bad = { email: SECRET, items: [{ qty: 0 }], password: SECRET };

describe('Fastify with Zod and with its Ajv, Express 5 and 4, and Hono with ArkType', () => {
  const isProblem = new Ajv({ strict: true }).compile(problemSchema);
  let servers: Running[];
  beforeAll(async () => {
    servers = await startAll({ locales: [de, fr] });
  });
  afterAll(() => closeAll(servers));

  test('answer wrong values with the same problem, and without the values', async () => {
    const answer = await ask(servers, (url) => post(url, bad));
    expect(answer).toMatchObject({
      status: 400,
      contentType: 'application/problem+json',
      language: 'en',
      vary: 'Accept-Language',
    });
    expect(answer.body.errors[1]).toEqual({
      detail: 'Must be at least 1',
      pointer: '#/items/0/qty',
      code: 'too_small',
      path: ['items', 0, 'qty'],
      params: { min: 1, inclusive: true },
      in: 'body',
    });
    expect(answer.text).not.toMatch(/FAKE|zod|valibot|arktype|ajv|fst_|express|hono/i);
    expect(toFieldErrors(answer.issues).fieldErrors).toEqual({
      email: ['Must be an email address'],
      'items[0].qty': ['Must be at least 1'],
      password: ['Must be at least 12 characters'],
    });
  });

  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  const text = { 'content-type': 'text/plain' };
  const wrongType = [415, 'header', '#/content-type', 'invalid_value'];
  const empty = [400, 'body', '#', 'required'];
  const cases: [string, (url: string) => Promise<Response>, unknown[]][] = [
    [
      'a missing field',
      (url) => post(url, { ...good, email: undefined }),
      [400, 'body', '#/email', 'required'],
    ],
    [
      'a wrong query',
      (url) => post(`${url}?mode=${SECRET}`, good),
      [400, 'query', '#/mode', 'invalid_value'],
    ],
    [
      'two bad parts',
      (url) => post(`${url}?mode=x`, { ...good, password: SECRET }),
      [400, 'body', '#/password', 'too_short'],
    ],
    ['an error from the handler', (url) => post(url, good), [400, 'body', '#/email', 'not_unique']],
    ['malformed JSON', (url) => post(url, `{"a": ${SECRET}`), [400, 'body', '#', 'invalid_format']],
    [
      'JSON that is no object',
      (url) => post(url, `"${SECRET}"`),
      [400, 'body', '#', 'invalid_type'],
    ],
    ['null', (url) => post(url, 'null'), [400, 'body', '#', 'invalid_type']],
    ['an empty JSON body', (url) => post(url, ''), empty],
    ['an empty text body', (url) => post(url, '', text), empty],
    ['an empty body of an unknown type', (url) => post(url, '', { 'content-type': 'a/b' }), empty],
    ['no body', (url) => fetch(url, { method: 'POST' }), empty],
    ['plain text', (url) => post(url, bad, text), wrongType],
    ['a form', (url) => post(url, `a=${SECRET}`, form), wrongType],
    ['a made-up content type', (url) => post(url, bad, { 'content-type': SECRET }), wrongType],
    [
      'no content type',
      (url) => fetch(url, { method: 'POST', body: new TextEncoder().encode(SECRET) }),
      wrongType,
    ],
  ];

  test.each(cases)('answer %s alike', async (_, send, [status, ...place]) => {
    const answer = await ask(servers, send);
    expect([answer.status, answer.body.status]).toEqual([status, status]);
    expect(answer.body.errors.map((error) => [error.in, error.pointer, error.code])).toEqual([
      place,
    ]);
    expect(answer.text).not.toContain(SECRET);
    expect(isProblem(answer.body)).toBe(true);
  });

  test.each([bad, good, '{'])('follow Accept-Language for %j', async (body) => {
    const english = await ask(servers, (url) => post(url, body, { 'accept-language': 'sw' }));
    const german = await ask(servers, (url) =>
      post(url, body, { 'accept-language': 'fr;q=0.5, de-AT' }),
    );
    expect([english.language, german.language]).toEqual(['en', 'de']);
    expect(german.body.title).toBe(de.words.title);
    expect(toFieldErrors(german.issues)).toEqual(toFieldErrors(english.issues, { locale: de }));
    expect(german.body.detail).not.toBe(english.body.detail);
  });

  test('bound the answer to 100,000 bad items', async () => {
    const body = JSON.stringify({ ...good, items: Array(100_000).fill({ qty: 0 }) });
    const answer = await ask(servers, (url) => post(url, body));
    expect(answer.body).toMatchObject({
      detail: 'items[0].qty, items[1].qty, items[2].qty, …: Must be at least 1 (100,000 times)',
      omitted: 99_900,
    });
    expect(answer.body.errors).toHaveLength(100);
    expect(answer.text.length).toBeLessThan(20_000);
  });
});

describe('the same options', () => {
  async function start(options: Options) {
    const servers = await startAll(options);
    onTestFinished(() => closeAll(servers));
    return servers;
  }
  const shortPassword = (url: string) => post(url, { ...good, password: 'x' });
  const message = 'Must be at least 12 characters';
  const heading = { title: 'Check the form', status: 422, api: 'v2' };

  test.each([
    ['simple', { formErrors: [], fieldErrors: { password: [message] } }],
    ['flat', { formErrors: [], fieldErrors: { password: message } }],
    [
      'detailed',
      {
        name: 'ValidationError',
        version: 1,
        message: `password: ${message}`,
        issues: [
          { code: 'too_short', path: ['password'], params: { min: 12 }, message, in: 'body' },
        ],
      },
    ],
  ] as const)('give the %s format, a status, a title and more members', async (format, body) => {
    const extensions = { api: 'v2', status: 'ignored' };
    const servers = await start({ format, status: 422, title: heading.title, extensions });
    const answer = await ask(servers, shortPassword);
    expect(answer).toMatchObject({ status: 422, contentType: 'application/json', vary: null });
    expect(answer.body).toEqual({ ...heading, ...body });
    expect(toFieldErrors(answer.issues).fieldErrors).toEqual({ password: [message] });
    expect((await ask(servers, (url) => post(url, '{'))).status).toBe(400);
  });

  test('give a format and a content type of the app', async () => {
    const headers = { 'content-type': 'application/vnd.api+json' };
    const answer = await ask(await start({ format: toJsonApi, headers }), shortPassword);
    expect(answer.contentType).toBe('application/vnd.api+json');
    expect(answer.body.errors).toMatchObject([{ status: '400', source: { pointer: '/password' } }]);
  });

  test.each([
    ['en', 'Passphrase', 'Address'],
    ['de', 'Kennwort', 'Adresse'],
  ])('word the issues for each request, in %s', async (language, password, email) => {
    const tables: Record<string, Record<string, string>> = {
      en: { password: 'Passphrase', email: 'Address' },
      de: { password: 'Kennwort', email: 'Adresse' },
    };
    const servers = await start({
      locales: [de],
      labels: { 'items[*].qty': 'Qty' },
      forRequest: (_request: unknown, { tag }: { tag: string }) => ({ labels: tables[tag] }),
    });
    const labels = async (body: object) => {
      const { issues } = await ask(servers, (url) =>
        post(url, body, { 'accept-language': language }),
      );
      return issues.map(({ label }) => label);
    };
    expect(await labels(bad)).toEqual([email, expect.stringContaining('Qty'), password]);
    expect(await labels(good)).toEqual([email]);
  });

  test('let forRequest choose the language', async () => {
    const servers = await start({ locales: [de], forRequest: () => ({ locale: fr }) });
    const answer = await ask(servers, (url) => post(url, bad, { 'accept-language': 'de' }));
    expect([answer.language, answer.body.title]).toEqual(['fr', fr.words.title]);
  });

  test('of the error handler decide what is revealed', async () => {
    const servers = await start({ reveal: true, secrets: ['items.**'], labels: { email: 'Mail' } });
    const { issues } = await ask(servers, (url) => post(url, { ...bad, email: 'nope' }));
    expect(issues.map(({ label, value }) => [label, value])).toEqual([
      ['Mail', 'nope'],
      [undefined, undefined],
      [undefined, undefined],
    ]);
  });
});

/** The three frameworks with one schema for the body, until the test ends. */
async function startWith(body: Schema): Promise<Running[]> {
  const schemas = { body, query: z.unknown() };
  const servers = await Promise.all([
    startFastify(schemas, {}),
    startExpress(express, schemas, {}),
    startHono(schemas, {}),
  ]);
  onTestFinished(() => closeAll(servers));
  return servers;
}

test('a bigint bound and a key with a lone surrogate stay a 400', async () => {
  const body = z.strictObject({ wei: z.coerce.bigint().min(10n ** 20n) });
  const servers = await startWith(body);
  const answer = await ask(servers, (url) => post(url, '{"wei":"1","\\ud800":1}'));
  expect(answer.status).toBe(400);
  expect(answer.body.errors).toMatchObject([
    { params: { min: '100000000000000000000' } },
    { code: 'unknown_key', path: ['\ud800'], pointer: '#/%EF%BF%BD' },
  ]);
});

test('input that is nested until the validator overflows the stack stays a 400', async () => {
  const tree: z.ZodType = z.lazy(() => z.array(tree));
  const body = '['.repeat(20_000) + ']'.repeat(20_000);
  const answer = await ask(await startWith(tree), (url) => post(url, body));
  expect(answer.body).toMatchObject({ status: 400, errors: [{ code: 'invalid', path: [] }] });
});

const named = { type: 'object', required: ['name'], properties: { name: { type: 'string' } } };

test.each<[string, Schema]>([
  ['Ajv', new Ajv().compile(named)],
  ['Effect', Effect.decodeUnknownResult(Effect.Struct({ name: Effect.String }))],
  ['Joi', Joi.object({ name: Joi.string().required() })],
  ['Superstruct', struct.object({ name: struct.string() })],
  ['TypeBox', Compile(Type.Object({ name: Type.String() }))],
  ['Yup', yup.object({ name: yup.string().required() })],
])('every framework runs a schema of %s', async (_, body) => {
  const servers = await startWith(body);
  const answer = await ask(servers, (url) => post(url, {}));
  expect(answer.issues).toMatchObject([{ code: 'required', path: ['name'], in: 'body' }]);
  const passed = await ask(servers, (url) => post(url, { name: 'Al' }));
  expect(passed.issues).toMatchObject([{ code: 'not_unique' }]);
});
