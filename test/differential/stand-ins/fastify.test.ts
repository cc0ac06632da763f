// The compilers beside fastify-type-provider-zod, and beside Fastify's own.
import { Ajv } from 'ajv';
import fc from 'fast-check';
import Fastify, { type FastifyInstance, type FastifySchema, type InjectOptions } from 'fastify';
import * as provider from 'fastify-type-provider-zod';
import { plainfault, serializerCompiler, validatorCompiler } from 'plainfault/fastify';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { runs } from '../../support/fuzz.js';
import { effectsOf, parts } from './requests.js';

type Pairs = [string, string][];

const SENDERS = {
  body: (pairs: Pairs) => ({ payload: Object.fromEntries(pairs) }),
  querystring: (pairs: Pairs) => ({ query: String(new URLSearchParams(pairs)) }),
  headers: (pairs: Pairs) => ({ headers: Object.fromEntries(pairs) }),
} satisfies Record<string, (pairs: Pairs) => InjectOptions>;

type Part = keyof typeof SENDERS;

const ours = () =>
  Fastify()
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler)
    .register(plainfault);
const ofProvider = () =>
  Fastify()
    .setValidatorCompiler(provider.validatorCompiler)
    .setSerializerCompiler(provider.serializerCompiler);

/** A request to a route that answers with one part, as its handler got it. */
function echo(app: FastifyInstance, schema: FastifySchema, part: Part, sent: InjectOptions) {
  return effectsOf(async () => {
    await app.after();
    app.post('/', { schema }, (request) => request[part === 'querystring' ? 'query' : part]);
    const response = await app.inject({ method: 'POST', url: '/', ...sent });
    return { status: response.statusCode, text: response.body };
  });
}

const places = fc.constantFrom(...(Object.keys(SENDERS) as Part[]));
const syncParts = parts({ isAsync: false });

test('validatorCompiler agrees with that of fastify-type-provider-zod', async () => {
  const property = fc.asyncProperty(places, syncParts, async (part, { schema, pairs }) => {
    const args = [{ [part]: schema }, part, SENDERS[part](pairs)] as const;
    expect(await echo(ours(), ...args)).toEqual(await echo(ofProvider(), ...args));
  });
  await fc.assert(property, runs(120));
});

test('a request without a body passes a nullable schema, as with the provider', async () => {
  const args = [{ body: z.object({ name: z.string() }).nullable() }, 'body', {}] as const;
  const answer = await echo(ours(), ...args);
  expect(answer).toEqual(await echo(ofProvider(), ...args));
  expect(answer).toMatchObject({ status: 200 });
});

test('serializerCompiler agrees with that of fastify-type-provider-zod', async () => {
  const property = fc.asyncProperty(syncParts, async ({ schema, pairs }) => {
    // Meant: the provider only encodes, and so fails on a transform and takes no default.
    fc.pre(!('code' in schema.shape || 'page' in schema.shape));
    const args = [{ response: { 200: schema } }, 'body', SENDERS.body(pairs)] as const;
    const theirs = await echo(ofProvider(), ...args);
    // Meant: we parse a response, and encode one that fails. So its checks run once more.
    const calls = theirs.status === 200 ? theirs.calls : (expect.toBeOneOf([0, 1, 2]) as unknown);
    expect(await echo(ours(), ...args)).toEqual({ ...theirs, calls });
  });
  await fc.assert(property, runs(60));
});

test("with an Ajv that is set up alike, validatorCompiler agrees with Fastify's own", async () => {
  const ajv = new Ajv({ coerceTypes: 'array', useDefaults: true, removeAdditional: true });
  const property = fc.asyncProperty(places, syncParts, async (part, { schema, pairs }) => {
    const json = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
    const sent = SENDERS[part](pairs);
    expect(await echo(ours(), { [part]: ajv.compile(json) }, part, sent)).toEqual(
      await echo(Fastify(), { [part]: json }, part, sent),
    );
  });
  await fc.assert(property, runs(80));
});

test("a header's name matches in any case, as in Fastify's own", async () => {
  const schema = z.object({ 'X-Tenant-Id': z.string() });
  const json = z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
  for (const pairs of [[['x-TENANT-id', 'a']], []] as Pairs[]) {
    const sent = SENDERS.headers(pairs);
    const got = await echo(ours(), { headers: schema }, 'headers', sent);
    const own = await echo(Fastify(), { headers: json }, 'headers', sent);
    // Meant: the data has the schema's spelling as well.
    const data = own.data && { ...own.data, 'X-Tenant-Id': 'a' };
    expect(got).toEqual({ ...own, data });
  }
});

test('meant: an async schema runs, where the provider fails', async () => {
  const body = z.object({}).refine(() => Promise.resolve(true));
  const args = [{ body }, 'body', SENDERS.body([])] as const;
  expect((await echo(ours(), ...args)).status).toBe(200);
  expect((await echo(ofProvider(), ...args)).status).toBe(500);
});
