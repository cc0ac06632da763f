import { type } from 'arktype';
import express from 'express';
import { Hono } from 'hono';
import Joi from 'joi';
import * as forExpress from 'plainfault/express';
import * as forHono from 'plainfault/hono';
import { de } from 'plainfault/locales/de';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as yup from 'yup';
import { listen, outline, post, problemOf } from './loopback.js';

const order = yup.object({
  coupon: yup.string().when('$role', { is: 'guest', then: (text) => text.required() }),
});
const paging = Joi.object({ page: Joi.number() });

async function serve(...handlers: express.RequestHandler[]): Promise<string> {
  const app = express().use(express.json());
  app.post('/', ...handlers, (_request, response) => response.json(response.locals.valid));
  const { url, close } = await listen(app.use(forExpress.errorHandler()));
  onTestFinished(close);
  return url;
}

describe('validatorOptions', () => {
  test('in Express go by part, and may come from the request', async () => {
    const url = await serve(
      forExpress.validate(
        { body: order, query: paging },
        {
          validatorOptions: {
            body: (request) => Promise.resolve({ context: { role: request.get('x-role') } }),
            query: { stripUnknown: true },
          },
        },
      ),
    );
    expect(await (await post(`${url}?page=2&x=1`, { y: 1 })).json()).toEqual({
      body: { y: 1 },
      query: { page: 2 },
    });
    expect(await outline(post(url, {}, { 'x-role': 'guest' }))).toEqual([
      '400',
      'body #/coupon required',
    ]);
  });

  test('in Express may be the same for every part', async () => {
    const schemas = { body: paging, query: paging };
    const url = await serve(
      forExpress.validate(schemas, { validatorOptions: { stripUnknown: true } }),
    );
    expect(await (await post(`${url}?x=1`, { y: 1 })).json()).toEqual({ body: {}, query: {} });
  });

  test('in Hono are an object, or come from the context', async () => {
    const app = new Hono().post(
      '/',
      forHono.validate('query', paging, { validatorOptions: { stripUnknown: true } }),
      forHono.validate('json', order, {
        validatorOptions: (c) => ({ context: { role: c.req.query('role') } }),
      }),
      (c) => c.text('ok'),
    );
    const init = { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } };
    expect((await app.request('/?role=admin', init)).status).toBe(200);
    expect(await outline(await app.request('/?role=guest', init))).toEqual([
      '400',
      'body #/coupon required',
    ]);
  });

  test('are typed by the schema, and a misuse fails at start-up', () => {
    const arkType = type({ id: 'string' });
    const validatorOptions = { stripUnknown: true };
    // @ts-expect-error -- not one of Joi's options
    forExpress.validate({ query: paging }, { validatorOptions: { query: { strip: true } } });
    // @ts-expect-error -- not one of Joi's options
    forHono.validate('query', paging, { validatorOptions: { strip: true } });
    // @ts-expect-error -- ArkType takes none
    expect(() => forExpress.validate({ body: arkType }, { validatorOptions })).toThrow(
      'takes no options',
    );
    // @ts-expect-error -- ArkType takes none
    expect(() => forHono.validate('json', arkType, { validatorOptions: () => ({}) })).toThrow(
      'takes no options',
    );
    // @ts-expect-error -- there is no schema for the query
    expect(() => forExpress.validate({ body: order }, { validatorOptions: { query: {} } })).toThrow(
      'by part: body',
    );
    // @ts-expect-error -- Hono's validate has one schema
    expect(() => forHono.validate('json', order, { validatorOptions: { json: {} } })).toThrow(
      "the validator's own options",
    );
    // @ts-expect-error -- it runs no schema
    expect(() => forExpress.errorHandler({ validatorOptions })).toThrow(
      'given where the schema is',
    );
  });
});

describe('forRequest', () => {
  const schema = yup.object({
    a: yup.string().required(),
    b: yup.string().required(),
    c: yup.string().required(),
  });
  const init = { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } };

  test("of the app gives way to a route's options, and the route's own comes last", async () => {
    const app = new Hono().onError(
      forHono.onError({
        forRequest: () => ({ locale: de, labels: { a: 'App', b: 'App', c: 'App' } }),
      }),
    );
    app.post(
      '/:shop',
      forHono.validate('json', schema, {
        labels: { b: 'Route', c: 'Route' },
        forRequest: (c, { tag }) => ({ labels: { c: `${c.req.path} ${tag}` } }),
      }),
    );
    const { errors } = await problemOf(app.request('/tea', init));
    expect(errors.map(({ label }) => label)).toEqual(['App', 'Route', '/tea de']);
  });

  test('must not be async', async () => {
    const forRequest = (() => Promise.resolve({})) as never;
    const app = new Hono().onError(forHono.onError({ forRequest }));
    app.post('/', forHono.validate('json', schema));
    await expect(app.request('/', init)).rejects.toThrow('option "forRequest"');
  });
});
