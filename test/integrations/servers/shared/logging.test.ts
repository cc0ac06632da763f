import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { pino, stdSerializers } from 'pino';
import { isValidationError } from 'plainfault';
import * as forExpress from 'plainfault/express';
import { plainfault, validatorCompiler } from 'plainfault/fastify';
import * as forHono from 'plainfault/hono';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { listen, post, SECRET } from './loopback.js';

type Log = (error: unknown) => void;

const schema = z.array(z.number());
const body = Array<string>(2000).fill(SECRET);

/** The serializer that the manual gives. */
const err = (error: Error) =>
  isValidationError(error) ? error.toJSON() : stdSerializers.err(error);

async function withFastify(log: Log): Promise<number> {
  const app = Fastify().setValidatorCompiler(validatorCompiler);
  await app.register(plainfault);
  app.addHook('onError', (_request, _reply, error, done) => {
    log(error);
    done();
  });
  app.post('/', { schema: { body: schema } }, () => 'ok');
  return (await app.inject().post('/').body(body)).statusCode;
}

async function withExpress(log: Log): Promise<number> {
  const logErrors: express.ErrorRequestHandler = (error, _request, _response, next) => {
    log(error);
    next(error);
  };
  const app = express().post('/', express.json(), forExpress.validate({ body: schema }));
  const { url, close } = await listen(app.use(logErrors, forExpress.errorHandler()));
  onTestFinished(close);
  return (await post(url, body)).status;
}

async function withHono(log: Log): Promise<number> {
  const app = new Hono().use(async (c, next) => {
    await next();
    log(c.error);
  });
  app.post('/', forHono.validate('json', schema));
  const headers = { 'content-type': 'application/json' };
  return (await app.request('/', { method: 'POST', headers, body: JSON.stringify(body) })).status;
}

test.each([
  ['Fastify', withFastify],
  ['Express', withExpress],
  ['Hono', withHono],
])("%s: pino logs no input, and the manual's serializer bounds the line", async (_, refuse) => {
  const lines: string[] = [];
  const stream = { write: (line: string) => lines.push(line) };
  const loggers = [pino({}, stream), pino({ serializers: { err } }, stream)];
  const status = await refuse((error) => {
    for (const logger of loggers) logger.warn({ err: error }, 'Refused');
  });
  const [whole = '', bounded = ''] = lines;

  expect(status).toBe(400);
  expect(whole + bounded).not.toContain(SECRET);
  expect(whole.length).toBeGreaterThan(200_000);
  expect(bounded.length).toBeLessThan(20_000);
  expect(JSON.parse(bounded)).toMatchObject({ err: { omitted: 1900 } });
});
