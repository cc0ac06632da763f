import { inspect } from 'node:util';
import { isValidationError, toIssues, toMessage } from 'plainfault';
import { parseEnv, safeParseEnv, toEnvReport, type EnvError } from 'plainfault/env';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { afterEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';

const CANARY = 'CANARY-7f3a';
const schema = z.object({
  port: z.coerce.number().default(3000),
  db: z.object({ url: z.url(), poolSize: z.coerce.number().min(1).default(5) }),
});
const good = { DB_URL: 'postgres://db/app' };

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('reading', () => {
  test('gives typed output from the process by default', () => {
    vi.stubEnv('APP7_DB_URL', 'postgres://db/app');
    const env = parseEnv(schema, { prefix: 'APP7_' });
    expect(env).toEqual({ port: 3000, db: { url: 'postgres://db/app', poolSize: 5 } });
    expectTypeOf(env).toEqualTypeOf<z.output<typeof schema>>();
  });

  test('works where there is no process, and throws where it cannot exit', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    vi.stubGlobal('process', undefined);
    const [given, none] = [safeParseEnv(schema, { source: good }), safeParseEnv(schema)];
    let thrown: unknown;
    try {
      parseEnv(schema, { onError: 'exit' });
    } catch (error) {
      thrown = error;
    }
    vi.unstubAllGlobals();
    expect(given.success).toBe(true);
    expect(none.error?.message).toBe('DB_URL: Must be provided');
    expect(isValidationError(thrown)).toBe(true);
    expect(log).toHaveBeenCalledOnce();
  });

  test.each([
    ['poolSize', 'POOL_SIZE'],
    ['s3Bucket', 'S3_BUCKET'],
    ['stripeAPIKey', 'STRIPE_API_KEY'],
    ['log-level', 'LOG_LEVEL'],
    ['E2E_URL', 'E2E_URL'],
    ['DB__HOST', 'DB__HOST'],
    ['constructor', 'CONSTRUCTOR'],
  ])('the field %s is the variable %s', (key, name) => {
    const one = z.object({ [key]: z.string() });
    expect(parseEnv(one, { source: { [name]: 'x' } })).toEqual({ [key]: 'x' });
  });

  test('takes a naming rule', () => {
    const variableName = (path: readonly string[]) => path.join('__');
    const source = { x_db__url: 'a://b' };
    expect(parseEnv(schema, { source, variableName, prefix: 'x_' }).db.url).toBe('a://b');
  });

  test.each(['db.url', 'APP_DB_URL'])(
    'reads aliases given for %s, and the main name wins',
    (key) => {
      const options = { prefix: 'APP_', aliases: { [key]: ['DATABASE_URL', 'PG_URL'] } };
      const url = (source: object) => parseEnv(schema, { ...options, source }).db.url;
      expect(url({ PG_URL: 'c://c' })).toBe('c://c');
      expect(url({ PG_URL: 'c://c', DATABASE_URL: 'b://b', APP_DB_URL: '' })).toBe('b://b');
      expect(url({ DATABASE_URL: 'b://b', APP_DB_URL: 'a://a' })).toBe('a://a');
      expect(() => url({})).toThrow('APP_DB_URL, DATABASE_URL, or PG_URL: Must be provided');
    },
  );

  test('an empty variable is not set, unless asked', () => {
    const named = z.object({ NAME: z.string().default('x') });
    expect(parseEnv(named, { source: { NAME: '' } })).toEqual({ NAME: 'x' });
    expect(parseEnv(named, { source: { NAME: '' }, emptyAsUndefined: false })).toEqual({
      NAME: '',
    });
  });

  test('passes on values that are not text, as bundlers and workers give them', () => {
    const source = { DEV: false, STORE: new Map() };
    expect(parseEnv(z.object({ DEV: z.boolean(), STORE: z.any() }), { source })).toEqual(source);
  });

  test('a loose object gets none of the other variables', () => {
    const loose = z.looseObject({ DB_URL: z.string() });
    expect(parseEnv(loose, { source: { ...good, OTHER: CANARY } })).toEqual(good);
  });

  test('a group may come whole, and an unrelated variable of its name is left alone', () => {
    const json = z.preprocess(
      (text): unknown => JSON.parse(String(text)),
      z.object({ a: z.number() }),
    );
    const mixed = z.object({
      flags: json,
      cache: z.union([z.literal('off'), z.object({ ttl: z.string() })]),
      user: z.object({ name: z.string() }).optional(),
    });
    const source = { FLAGS: '{"a":1}', CACHE: 'off', USER: 'root' };
    expect(parseEnv(mixed, { source })).toEqual({ flags: { a: 1 }, cache: 'off' });
    expect(() => parseEnv(mixed, { source: { ...source, FLAGS: '{}' } })).toThrow(
      'FLAGS a: Must be provided',
    );
  });

  test('reads through transforms, unions and recursion, and runs user code once', () => {
    const check = vi.fn(() => true);
    const tree: z.ZodType = z.lazy(() => z.object({ id: z.string(), next: tree.optional() }));
    const store = z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('s3'), bucket: z.string().refine(check) }),
      z.strictObject({ kind: z.literal('disk'), dir: z.string() }),
    ]);
    const all = z.object({ store, tree }).transform((env) => [env.store, env.tree]);
    const source = { STORE_KIND: 's3', STORE_BUCKET: 'b', TREE_ID: '1', TREE_NEXT_ID: '2' };
    expect(parseEnv(all, { source })).toEqual([
      { kind: 's3', bucket: 'b' },
      { id: '1', next: { id: '2' } },
    ]);
    expect(check).toHaveBeenCalledOnce();
  });
});

describe('the error', () => {
  const source = { PORT: 'eighty', DB_POOL_SIZE: '2' };
  const groups = { server: ['db'], client: [/^PORT$/], unused: ['VITE_*'] };

  test('names each variable and counts them, per group too', () => {
    const { error, issues } = safeParseEnv(schema, { source, groups });
    expect(isValidationError(error)).toBe(true);
    expect(error?.message).toBe('PORT: Must be a number; DB_URL: Must be provided');
    expect(issues?.[1]).toEqual({
      code: 'required',
      path: ['db', 'url'],
      params: {},
      message: 'Must be provided',
      in: 'env',
      variable: 'DB_URL',
    });
    const counts = {
      passed: 1,
      missing: 1,
      invalid: 1,
      groups: {
        server: { passed: 1, missing: 1, invalid: 0 },
        client: { passed: 0, missing: 0, invalid: 1 },
        unused: { passed: 0, missing: 0, invalid: 0 },
      },
    };
    expect(error?.counts).toEqual(counts);
    const sent: unknown = JSON.parse(JSON.stringify(error));
    expect(sent).toMatchObject({ name: 'ValidationError', message: error?.message, counts });
    expect(toIssues(sent)).toEqual(issues);
    expect(toMessage(sent)).toBe(error?.message);
  });

  test('names more than ten variables, in its stack too', () => {
    const many = z.object(
      Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`V${n}`, z.string()])),
    );
    const { error } = safeParseEnv(many, { source: {} });
    for (const text of [error?.message, error?.stack, error?.toJSON().message])
      expect(text).toContain('V29: Must be provided');
    expect(safeParseEnv(many, { source: {}, maxIssues: 1 }).error?.message).toBe(
      'V0: Must be provided; and 29 more',
    );
  });

  test('keeps the variable under a label, a prefix and another language', () => {
    const options = {
      source: {},
      prefix: 'APP_',
      labels: { 'db.url': 'Database' },
      aliases: { 'db.url': 'PG' },
      locale: de,
    };
    const { error } = safeParseEnv(schema, options);
    expect(error?.message).toMatch(/^APP_DB_URL oder PG: /);
    expect(error?.issues[0]?.label).toBe('Database');
  });

  test('speaks of variables inside the message of a union', () => {
    const either = z.union([
      z.object({ dbUrl: z.string() }),
      z.object({ dbFile: z.string(), dbDir: z.string().optional() }),
    ]);
    expect(safeParseEnv(either, { source: {} }).error?.message).toMatch(/DB_URL.*DB_FILE/);
  });

  test('carries no value, however it is printed', () => {
    const quoting = v.pipe(
      v.string(),
      v.url((issue) => `Bad: ${issue.input}`),
    );
    const strict = v.object({ TOKEN: v.number(), signing: quoting, NAME: v.number() });
    const result = safeParseEnv(strict, {
      source: { TOKEN: CANARY, OLD_SECRET: `${CANARY}-2`, NAME: 'plain-value', OTHER: CANARY },
      aliases: { signing: 'OLD_SECRET' },
    });
    const printed = [
      inspect(result, { depth: null, showHidden: true }),
      JSON.stringify(result),
      toEnvReport(result),
    ];
    expect(printed.join()).not.toMatch(/CANARY|plain-value/);
    expect(result.error?.original).toBeDefined();
  });

  test.each([
    ['its field', 'password', { variableName: () => 'A' }],
    ['its name', 'a', { prefix: 'SECRET_' }],
    ['an alias', 'a', { aliases: { a: 'OLD_TOKEN' } }],
    ['a listed name', 'a', { secrets: ['A'] }],
    ['a listed field', 'a', { secrets: ['a'] }],
    ['a RegExp on its name', 'a', { secrets: [/^A$/] }],
  ])('never reveals a variable that is a secret by %s', (_how, key, options) => {
    const result = safeParseEnv(v.object({ [key]: v.number() }), {
      ...options,
      source: { A: CANARY, SECRET_A: CANARY },
      reveal: true,
      keepMessages: true,
    });
    expect(result.error?.counts.invalid).toBe(1);
    expect(inspect(result, { depth: null }) + toEnvReport(result)).not.toContain(CANARY);
  });
});

describe('onError', () => {
  test('log prints the report and gives nothing', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const env = parseEnv(schema, { source: {}, onError: 'log' });
    expect(env).toBeUndefined();
    expect(log.mock.calls).toEqual([[toEnvReport(safeParseEnv(schema, { source: {} }))]]);
    expectTypeOf(env).toEqualTypeOf<z.output<typeof schema> | undefined>();
  });

  test('a function gets the error and gives the result', () => {
    const env = parseEnv(schema, { source: {}, onError: (error) => error.counts.missing });
    expect(env).toBe(1);
    expectTypeOf(env).toEqualTypeOf<z.output<typeof schema> | number>();
    const rethrow = (error: EnvError): never => {
      throw error;
    };
    expectTypeOf(parseEnv(schema, { source: good, onError: rethrow })).toEqualTypeOf<
      z.output<typeof schema>
    >();
  });
});

describe('misuse', () => {
  test.each([
    { source: 'A=1' },
    { prefix: 1 },
    { aliases: { port: 1 } },
    { aliases: { prot: 'P' } },
    { variableName: () => 1 },
    { emptyAsUndefined: 'no' },
    { groups: { server: 'db' } },
    { onError: 'warn' },
    { secrets: 'A' },
  ])('%o is refused', (options) => {
    expect(() => parseEnv(schema, { source: good, ...options } as object)).toThrow(
      /^plainfault: .*option/,
    );
  });

  test('an async schema, or none, is refused', () => {
    const slow = z.object({ DB_URL: z.string().refine(() => Promise.resolve(true)) });
    expect(() => parseEnv(slow, { source: good })).toThrow('must be free of async checks');
    // @ts-expect-error: no schema
    expect(() => parseEnv(undefined)).toThrow('the schema must be');
  });
});
