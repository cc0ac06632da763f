// What HTTP does to names and lists, in each framework.
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Joi from 'joi';
import { safeParse, type Schema } from 'plainfault';
import * as forExpress from 'plainfault/express';
import { createValidatorCompiler, plainfault } from 'plainfault/fastify';
import * as forHono from 'plainfault/hono';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { listen, listenFastify, type Running } from './loopback.js';

type Part = 'query' | 'headers' | 'body';
type Arrays = boolean | string[] | undefined;

const FRAMEWORKS: Record<string, (part: Part, schema: Schema, arrays: Arrays) => Promise<Running>> =
  {
    Express: (part, schema, arrays) =>
      listen(
        express()
          .use(express.urlencoded(), express.json())
          .post('/', forExpress.validate({ [part]: schema }, { arrays }), (_, response) => {
            response.json(Reflect.get(response.locals.valid, part));
          })
          .use(forExpress.errorHandler()),
      ),
    async Fastify(part, schema, arrays) {
      const app = Fastify().setValidatorCompiler(createValidatorCompiler({ arrays }));
      await app.register(plainfault);
      app.addContentTypeParser(
        'application/x-www-form-urlencoded',
        { parseAs: 'string' },
        (_, text, done) => {
          done(null, Object.fromEntries(new URLSearchParams(String(text))));
        },
      );
      app.post('/', { schema: { [part]: schema } }, (request) => request[part]);
      return listenFastify(app);
    },
    Hono(part, schema, arrays) {
      const target = ({ query: 'query', headers: 'header', body: 'form' } as const)[part];
      const app = new Hono().post('/', forHono.validate(target, schema, { arrays }), (c) =>
        c.json(c.req.valid(target) as object),
      );
      return listen(getRequestListener(app.fetch));
    },
  };

describe.each(Object.entries(FRAMEWORKS))('%s', (name, start) => {
  async function answer(
    part: Part,
    schema: Schema,
    url: string,
    init: RequestInit = {},
    arrays?: Arrays,
  ) {
    const server = await start(part, schema, arrays);
    const response = await fetch(server.url + url, { method: 'POST', ...init });
    const body = (await response.json()) as { detail?: string };
    await server.close();
    return response.ok ? body : body.detail;
  }

  test.each([
    ['Zod', z.object({ 'X-Tenant-Id': z.string() })],
    ['Valibot', v.object({ 'X-Tenant-Id': v.string() })],
    ['Joi', Joi.object({ 'X-Tenant-Id': Joi.string().required() }).unknown()],
    ['Yup', yup.object({ 'X-Tenant-Id': yup.string().required() })],
  ])("a header matches %s's spelling of it", async (_, schema) => {
    const headers = { 'x-TENANT-id': 'a' };
    expect(await answer('headers', schema, '/', { headers })).toMatchObject({ 'X-Tenant-Id': 'a' });
    expect(await answer('headers', schema, '/')).toMatch(/X-Tenant-Id.*Must be provided$/);
  });

  test("a header schema's own code sees the lower-case name too", async () => {
    const renamed = z.preprocess(
      (headers: Record<string, string>) => ({ Authorization: headers.authorization }),
      z.object({ Authorization: z.string() }),
    );
    expect(
      await answer('headers', renamed, '/', { headers: { authorization: 'a' } }),
    ).toMatchObject({
      Authorization: 'a',
    });
    const guarded = z
      .looseObject({ 'X-Debug': z.string().optional() })
      .refine((headers) => !headers['x-debug'], 'No debugging');
    expect(await answer('headers', guarded, '/', { headers: { 'x-debug': '1' } })).toBe(
      'No debugging',
    );
  });

  const search = z.object({
    tag: z.array(z.string()).optional(),
    either: z.union([z.string(), z.array(z.string())]).optional(),
    word: z.string().optional(),
    page: z.coerce.number().optional(),
    sort: z.enum(['name', 'price']).optional(),
  });

  test.each([
    ['?tag=red', undefined, 'tag: Must be a list'],
    ['?tag=red', ['tag'], { tag: ['red'] }],
    ['?tag=red&word=a&either=b', true, { tag: ['red'], word: 'a', either: 'b' }],
    ['?tag=red&tag=blue', true, { tag: ['red', 'blue'] }],
    ['?either=b', ['either', 'tag'], { either: ['b'] }],
    ['?word=a&word=b', true, 'word: Must be given only once'],
    ['?page=1&page=2', undefined, 'page: Must be given only once'],
    ['?sort=name&sort=price', undefined, 'sort: Must be given only once'],
  ])('%s with arrays: %j', async (query, arrays, expected) => {
    expect(await answer('query', search, `/${query}`, {}, arrays)).toEqual(expected);
  });

  test('arrays holds for a form', async () => {
    const body = new URLSearchParams('tag=red');
    expect(await answer('body', search, '/', { body }, true)).toEqual({ tag: ['red'] });
  });

  test.skipIf(name === 'Hono')('arrays leaves JSON as it came', async () => {
    const init = { body: '{"tag":"red"}', headers: { 'content-type': 'application/json' } };
    expect(await answer('body', search, '/', init, true)).toBe('tag: Must be a list');
  });

  test('a wrong arrays fails at start-up', async () => {
    await expect(async () => start('query', search, 'tag' as never)).rejects.toThrow(
      'option "arrays"',
    );
  });
});

test('only a query repeats a parameter, and each language says so', () => {
  const messageOf = (options: object) =>
    safeParse(z.object({ a: z.string() }), { a: ['x', 'y'] }, options).issues?.[0]?.message;
  expect(messageOf({ in: 'body' })).toBe('Must be text');
  expect(messageOf({ in: 'query', locale: de })).toBe(de.messages['invalid_type.repeated']);
});
