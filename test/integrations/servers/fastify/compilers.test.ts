import Fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import * as provider from 'fastify-type-provider-zod';
import Joi from 'joi';
import { isValidationError, safeParse, toIssues } from 'plainfault';
import {
  createSerializerCompiler,
  createValidatorCompiler,
  plainfault,
  serializerCompiler,
  validatorCompiler,
  type PlainfaultOptions,
  type PlainfaultTypeProvider,
} from 'plainfault/fastify';
import { problemSchema, toProblem, type Problem } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { Compile } from 'typebox/compile';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { SECRET } from '../shared/loopback.js';
import { fastify50 } from '../shared/versions.js';

const user = z.object({ name: z.string().trim().min(2) });
const echo = ({ body }: { body: unknown }) => body;

async function setUp(app: FastifyInstance, options: PlainfaultOptions = {}) {
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
  await app.register(plainfault, options);
  return { app: app.withTypeProvider<PlainfaultTypeProvider>() };
}

const send = (app: FastifyInstance, body: object, path = '/') => app.inject().post(path).body(body);

describe.each([
  ['the newest Fastify', Fastify],
  ['Fastify 5.0', fastify50],
])('in %s', (_, create) => {
  async function inHandler(run: (request: FastifyRequest) => object) {
    const { app } = await setUp(create());
    const schema = { body: user, querystring: user.partial() };
    app.post('/', { schema }, (request) => run(request));
    return (await send(app, { name: 'Al' })).json<unknown>();
  }

  test('validateInput gives the verdict at once', async () => {
    const other = user.clone();
    const verdicts = await inHandler((request) =>
      [{ name: 'A' }, { name: 'Al' }].map((input) => [
        request.validateInput(input, other),
        request.validateInput(input, user.clone(), 'headers'),
        request.validateInput(input, 'body'),
        request.validateInput(input, 'query'),
      ]),
    );
    // Where the call may be a route's, a pass has to carry the output.
    const pass = expect.toBeOneOf([true, { value: { name: 'Al' } }]) as unknown;
    expect(verdicts).toEqual([Array(4).fill(false), [true, pass, pass, pass]]);
  });

  test.each([
    ['compileValidationSchema', (request: FastifyRequest) => request.compileValidationSchema(user)],
    ['getValidationFunction', (request: FastifyRequest) => request.getValidationFunction('body')],
  ])('%s has the errors of the last call, which are a source', async (_name, get) => {
    const seen = await inHandler((request) => {
      const validate = get(request);
      validate?.({ name: 'A' });
      const errors = validate?.errors;
      validate?.({ name: 'Al' });
      return { errors, issues: toIssues(errors), afterwards: validate?.errors };
    });
    const message = 'Must be at least 2 characters';
    expect(seen).toMatchObject({
      errors: [{ keyword: 'too_short', instancePath: '/name', params: { min: 2 }, message }],
      issues: [{ code: 'too_short', path: ['name'], message }],
      afterwards: null,
    });
  });

  test('validateInput refuses an async schema, whose promise would look like a pass', async () => {
    const schema = user.refine(() => Promise.resolve(false));
    expect(
      await inHandler((request) => [request.validateInput({ name: 'Al' }, schema)]),
    ).toMatchObject({
      statusCode: 500,
      message: expect.stringContaining('use safeParseAsync') as unknown,
    });
  });

  test('validateInput refuses an async schema that is given with a part, without the plugin too', async () => {
    const schema = user.refine(() => Promise.resolve(false));
    const app = create().setValidatorCompiler(validatorCompiler);
    app.post('/', (request) => [request.validateInput(request.body, schema, 'body')]);
    for (const answer of [await send(app, { name: 'Al' }), await send(app, { name: 'Al' })])
      expect(answer.body).toContain('use safeParseAsync');
  });

  test("validateInput refuses the route's own async schema, which still serves the route", async () => {
    const { app } = await setUp(create());
    app.addHook('preValidation', (request, _reply, done) => {
      if (request.url === '/?early') request.validateInput({ name: 'Al' }, 'body');
      done();
    });
    app.post('/', { schema: { body: user.refine(() => Promise.resolve(true)) } }, echo);
    expect((await send(app, {}, '/?early')).body).toContain('use safeParseAsync');
    expect((await send(app, { name: ' Al' })).json()).toEqual({ name: 'Al' });
  });

  test('a function that the app compiled for a part gives the verdict later too', async () => {
    const verdicts = await inHandler(async (request) => {
      const validate = request.compileValidationSchema(user.clone(), 'body');
      await Promise.resolve();
      return [validate({ name: 'A' })];
    });
    expect(verdicts).toEqual([false]);
  });

  test.each([true, false])(
    'a wrapper around our validator refuses bad input (plugin: %s)',
    async (hasPlugin) => {
      const app = create();
      if (hasPlugin) await setUp(app);
      app.setValidatorCompiler((definition) => {
        const validate = validatorCompiler(definition);
        return (data) => validate(data);
      });
      app.post('/', { schema: { body: user } }, echo);
      expect((await send(app, { name: ' Al' })).json()).toEqual({ name: 'Al' });
      const refusal = await send(app, {});
      expect(refusal.statusCode).toBe(400);
      expect(refusal.body).toContain('name: Must be provided');
    },
  );

  test('validatorOptions apply when the plugin was not awaited', async () => {
    const app = create().setValidatorCompiler(validatorCompiler);
    const schema = Joi.object({ a: Joi.any(), b: Joi.any() });
    const config = { plainfault: { validatorOptions: { stripUnknown: true } } };
    const content = { 'application/json': { schema } };
    void app.register(plainfault, { validatorOptions: { presence: 'required' } });
    app.post('/', { schema: { body: schema }, config }, echo);
    app.post('/by-type', { schema: { body: { content } }, config }, echo);
    void app.register((inner, _options, done) => {
      void inner.register(plainfault, config.plainfault);
      inner.post('/inner', { schema: { body: schema } }, echo);
      done();
    });

    for (const path of ['/', '/by-type', '/inner']) {
      expect((await send(app, { a: 1 }, path)).statusCode).toBe(400);
      expect((await send(app, { a: 1, b: 2, c: 3 }, path)).json()).toEqual({ a: 1, b: 2 });
    }
  });

  test.each([user, user.refine(() => Promise.resolve(true))])(
    'a route gets the output or a ValidationError, for requests at the same time',
    async (body) => {
      const app = create().setValidatorCompiler(validatorCompiler);
      app.post('/', { schema: { body }, attachValidation: true }, (request) => {
        const error = request.validationError;
        return isValidationError(error) ? error.issues.map(({ code }) => code) : request.body;
      });
      const answers = await Promise.all(
        [{}, { name: ' Al' }, { name: 'A' }].map((each) => send(app, each)),
      );
      expect(answers.map((answer) => answer.json<unknown>())).toEqual([
        ['required'],
        { name: 'Al' },
        ['too_short'],
      ]);
    },
  );

  test.each([
    () => {
      throw new Error('down');
    },
    () => Promise.reject(new Error('down')),
  ])('a schema that throws after an async hook gives a 500, and nothing worse', async (fail) => {
    const { app } = await setUp(create());
    app.addHook('preValidation', () => Promise.resolve());
    app.post('/', { schema: { body: user.refine(fail) } }, echo);
    expect((await send(app, { name: 'Al' })).json()).toMatchObject({
      statusCode: 500,
      message: 'down',
    });
  });

  test('validatorOptions of the plugin, the route and the compiler add up', async () => {
    const app = create().setValidatorCompiler(
      createValidatorCompiler<Joi.Schema>({ validatorOptions: { body: { stripUnknown: true } } }),
    );
    await app.register(plainfault, { validatorOptions: { presence: 'required' } });
    const body = Joi.object({ qty: Joi.number().max(Joi.ref('$stock')) });
    const config = { plainfault: { validatorOptions: { body: { context: { stock: 5 } } } } };
    app.post('/', { schema: { body }, config }, echo);

    expect((await send(app, { qty: 5, admin: true })).json()).toEqual({ qty: 5 });
    expect((await send(app, { qty: 6 })).statusCode).toBe(400);
    expect((await send(app, {})).json()).toMatchObject({ errors: [{ code: 'required' }] });
  });

  test('problemSchema is a response schema, beside which other errors keep their status', async () => {
    const { app } = await setUp(create({ bodyLimit: 30 }));
    const problem = toProblem(safeParse(user, {}));
    const response = { 400: problemSchema, 409: { ...problemSchema, description: 'Taken' } };
    app.post('/', { schema: { body: user, response } }, (_request, reply) =>
      reply.code(409).send(problem),
    );
    app.post('/4xx', { schema: { response: { '4xx': problemSchema } } }, echo);
    app.post('/default', { schema: { response: { default: z.string() } } }, () => 'ok');

    expect((await send(app, {})).json()).toMatchObject({ status: 400 });
    expect((await send(app, { name: 'Al' })).json()).toEqual(problem);
    for (const path of ['/4xx', '/default']) {
      const answer = await send(app, { name: 'A'.repeat(30) }, path);
      expect([answer.statusCode, answer.json()]).toMatchObject([
        413,
        { error: 'Payload Too Large' },
      ]);
    }
  });
});

describe('validatorOptions', () => {
  const body = Joi.object({ role: Joi.valid(Joi.ref('$role')) });

  test('can come from the request', async () => {
    const { app } = await setUp(Fastify(), {
      validatorOptions: { body: ({ headers }) => ({ context: { role: headers['x-role'] } }) },
    });
    app.post('/', { schema: { body } }, echo);
    const as = (role: string) => send(app, { role: 'admin' }).headers({ 'x-role': role });
    expect([(await as('admin')).statusCode, (await as('guest')).statusCode]).toEqual([200, 400]);
  });

  test('reach the serializer', async () => {
    const app = Fastify().setSerializerCompiler(
      createSerializerCompiler<Joi.Schema>({ validatorOptions: { stripUnknown: true } }),
    );
    app.get('/', { schema: { response: { 200: Joi.object({ id: Joi.any() }) } } }, () => ({
      id: 1,
      SECRET,
    }));
    expect((await app.inject('/')).body).toBe('{"id":1}');
  });

  test.each<[string, () => FastifyInstance, unknown, PlainfaultOptions['validatorOptions']]>([
    ['takes no options', Fastify, Compile({ type: 'object' }), { context: {} }],
    ['by part: body', Fastify, body, { querystring: {} }],
    ['by part: body', Fastify, body, { body: {}, context: {} }],
    ['at least 5.12.1', fastify50, body, () => ({})],
  ])('fail at start-up: %s', async (message, create, schema, validatorOptions) => {
    const start = async () => {
      const { app } = await setUp(create());
      app.post(
        '/',
        { schema: { body: schema }, config: { plainfault: { validatorOptions } } },
        echo,
      );
      await app.ready();
    };
    await expect(start()).rejects.toThrow(message);
  });

  test("are refused under Fastify's own Ajv, which would drop them", async () => {
    const config = { plainfault: { validatorOptions: { context: {} } } };
    const withAjv = Fastify();
    await withAjv.register(plainfault);
    withAjv.post('/', { schema: { body: { type: 'object' } }, config }, echo);
    await expect(withAjv.ready()).rejects.toThrow(
      'the validator compiler must be that of plainfault',
    );

    const late = Fastify();
    void late.register(plainfault);
    late.post('/', { schema: { body: { type: 'object' } }, config }, echo);
    expect((await send(late, {})).body).toContain('must be that of plainfault');
  });

  test('of a route need no plugin', async () => {
    const config = { plainfault: { validatorOptions: () => ({ context: { role: 'admin' } }) } };
    const app = Fastify().post('/', { schema: { body }, config, validatorCompiler }, echo);
    expect((await send(app, { role: 'admin' })).statusCode).toBe(200);
  });

  test('that need the request fail at start-up on an old Fastify, awaited or not', async () => {
    const app = fastify50().setValidatorCompiler(validatorCompiler);
    void app.register(plainfault, { validatorOptions: () => ({}) });
    await expect(app.post('/', { schema: { body } }, echo).ready()).rejects.toThrow('5.12.1');
  });

  test('are typed by the kind of schema', () => {
    // @ts-expect-error -- not one of Joi's options
    createValidatorCompiler<Joi.Schema>({ validatorOptions: { strip: true } });
    expect(() => createValidatorCompiler({ validatorOptions: () => ({}) })).toThrow(
      "the plugin's options",
    );
  });
});

describe('a codec in a response', () => {
  const iso = '2030-01-02T03:04:05.000Z';
  const seconds = { decode: (at: number) => new Date(at * 1000), encode: (at: Date) => +at / 1000 };
  const event = z.object({
    at: z.codec(z.iso.datetime(), z.date(), {
      decode: (text) => new Date(text),
      encode: (date) => date.toISOString(),
    }),
    id: z.int().optional(),
  });

  test('is encoded, and what the handler has encoded already is sent as before', async () => {
    const { app } = await setUp(Fastify());
    const schema = { response: { 200: event } };
    app.get('/date', { schema }, () => ({ at: new Date(iso), SECRET }));
    app.get('/text', { schema }, () => ({ at: iso }));
    const response = { 200: mini.codec(mini.number(), mini.date(), seconds) };
    app.get('/mini', { schema: { response } }, () => new Date(5000));
    expect((await app.inject('/date')).json()).toEqual({ at: iso });
    expect((await app.inject('/text')).json()).toEqual({ at: iso });
    expect((await app.inject('/mini')).body).toBe('5');
  });

  test('is not blamed for a fault beside it', () => {
    const serialize = serializerCompiler({ schema: event, method: 'GET', url: '/' });
    expect(() => serialize({ at: new Date(iso), id: 'x' })).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ path: ['id'] })] }),
    );
  });
});

describe("with fastify-type-provider-zod's compilers", () => {
  const body = z.strictObject({
    name: z.string().min(2, 'Give us your whole name'),
    plan: z.enum(['free', 'pro']),
    items: z.array(z.object({ qty: z.int().min(1) })),
    types: z.record(z.string(), z.object({ size: z.number() })),
    pay: z.union([z.object({ iban: z.string() }), z.object({ card: z.string().length(16) })]),
  });

  test.each([
    { name: 'A', plan: 'pro ', items: [{ qty: 0 }, {}], pay: { card: SECRET } },
    { nmae: SECRET, types: { 'image/png': {}, 0: { size: '' } } },
    [],
  ])('the answer to %j is the same as with ours', async (input) => {
    const answers: Problem[] = [];
    for (const compiler of [validatorCompiler, provider.validatorCompiler]) {
      const { app } = await setUp(Fastify(), { locale: de });
      app.post(
        '/',
        { schema: { body }, validatorCompiler: compiler as typeof validatorCompiler },
        echo,
      );
      answers.push((await send(app, input)).json());
    }
    expect(answers[0]?.status).toBe(400);
    expect(answers[1]).toEqual(answers[0]);
  });

  test('a response that fails is logged with its issues', async () => {
    const lines: string[] = [];
    const stream = { write: (line: string) => lines.push(line) };
    const app = Fastify({ logger: { level: 'error', stream } });
    await app.setSerializerCompiler(provider.serializerCompiler).register(plainfault);
    app.get('/', { schema: { response: { 200: z.email() } } }, () => 7);
    expect((await app.inject('/')).json()).toMatchObject({ type: 'about:blank', status: 500 });
    expect(JSON.parse(lines.join())).toMatchObject({ issues: [{ code: 'invalid_type' }] });
  });
});
