import { parse, safeParse, safeParseAsync, toIssues, toMessage } from 'plainfault';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import * as older from 'zod3/v4';
import { thrownBy } from '../support/thrown-by.js';

const brief = (source: unknown, options = {}) =>
  toIssues(source, options).map(({ code, path, params }) => [code, path, params]);

describe('Zod 4', () => {
  afterEach(() => z.config({ ...z.locales.en(), customError: undefined }));

  test.each([
    [z.guid(), 'uuid'],
    [z.e164(), 'phone'],
    [z.ipv4(), 'ipv4'],
    [z.cidrv6(), 'cidrv6'],
    [z.jwt(), 'jwt'],
    [z.iso.time(), 'time'],
    [z.iso.duration(), 'duration'],
    [z.base64(), 'base64'],
    [z.emoji(), 'emoji'],
    [z.hostname(), 'hostname'],
    [z.hex(), 'hex'],
    [z.string().lowercase(), 'lowercase'],
    [z.stringFormat('sku', /^\d$/), 'sku'],
  ])('a format has its portable name $1, and our message', (schema, format) => {
    const [issue] = toIssues(schema.safeParse('X !'));
    expect(issue).toMatchObject({ code: 'invalid_format', params: { format } });
    expect(issue?.authored).toBeUndefined();
  });

  test('a pattern is its bare source', () => {
    expect(
      toIssues(
        z
          .string()
          .regex(/^a\/b$/i)
          .safeParse('x'),
      ),
    ).toMatchObject([
      {
        code: 'pattern_mismatch',
        path: [],
        params: { pattern: '^a\\/b$', flags: 'i' },
      },
    ]);
  });

  test('files', () => {
    const schema = z
      .file()
      .max(2 * 1024 * 1024)
      .min(1500)
      .mime(['image/png', 'image/jpeg']);
    const file = new File(['x'], 'a.txt', { type: 'text/plain' });
    const message = 'Must be 1.5 kB or larger; Must be a file of type PNG or JPEG';
    expect(toMessage(schema.safeParse(file))).toBe(message);
    expect(toMessage(safeParse(schema, file))).toBe(message);
    expect(
      toMessage(safeParse(schema, new File([new Uint8Array(3e6)], 'a', { type: 'image/png' }))),
    ).toBe('Must be 2 MB or smaller');
    expect(toMessage(safeParse(z.enum(['text/html', 'text/csv']), 'x'))).toBe(
      'Must be "text/html" or "text/csv"',
    );
  });

  test('keys of records and Maps, members of Sets, symbols', () => {
    expect(toIssues(z.record(z.string().min(2), z.number()).safeParse({ a: 1 }))).toMatchObject([
      { code: 'too_short', path: ['a'], target: 'key' },
    ]);
    expect(brief(safeParse(z.map(z.number(), z.string().min(2)), new Map([[7, 'a']])))).toEqual([
      ['too_short', ['7'], { min: 2 }],
    ]);
    expect(
      brief(z.map(z.object({}), z.string().min(2)).safeParse(new Map([[{ secret: 1 }, 'a']]))),
    ).toEqual([['too_short', ['?'], { min: 2 }]]);
    expect(brief(z.set(z.string().min(2)).safeParse(new Set(['a'])))).toEqual([
      ['too_short', [], { min: 2 }],
    ]);
    expect(brief(z.record(z.symbol(), z.null()).safeParse({ [Symbol('s')]: 1 }))).toEqual([
      ['invalid_type', ['Symbol(s)'], { expected: ['null'] }],
    ]);
  });

  test('a custom check keeps its params, made JSON-safe, and its key', () => {
    const params = { i18n: { key: 'tooOld', values: { years: 3n } }, at: new Date(0) };
    expect(
      brief(
        z
          .string()
          .refine(() => false, { params })
          .safeParse(''),
      ),
    ).toEqual([
      ['check_failed', [], { key: 'tooOld', years: '3', at: '1970-01-01T00:00:00.000Z' }],
    ]);
  });

  test('a code that is not known keeps its name', () => {
    const schema = z
      .string()
      .check((context) => void context.issues.push({ code: 'later', input: '' } as never));
    expect(brief(schema.safeParse(''))).toEqual([['invalid', [], { vendorCode: 'later' }]]);
  });

  test('an exclusive union that matches twice', () => {
    expect(toMessage(z.xor([z.string(), z.string()]).safeParse(''))).toBe(
      'Must match exactly one of the options',
    );
  });

  test('missing is told from wrong under an authored message or coercion, given the input', () => {
    const schema = z.object({
      a: z.string('Say a'),
      b: z.coerce.number(),
      c: z.enum(['x', 'y']),
      d: z.coerce.date(),
      e: z.unknown().nonoptional(),
    });
    for (const issues of [
      toIssues(schema.safeParse({}), { input: {} }),
      safeParse(schema, {}).issues,
    ]) {
      expect(issues?.map(({ code }) => code)).toEqual(Array(5).fill('required'));
      expect(issues?.[0]?.message).toBe('Say a');
    }
  });

  test('a path that a transform made is not taken for missing', () => {
    const schema = z.preprocess(() => ({ n: 'x' }), z.object({ n: z.number() }));
    expect(toIssues(schema.safeParse({}), { input: {} })[0]?.code).toBe('invalid_type');
    expect(safeParse(schema, {}).issues?.[0]?.code).toBe('invalid_type');
  });

  test("Zod's own translations are defaults, and a global error map is an author", () => {
    const schema = z.object({
      a: z.string(),
      b: z.number(),
      c: z.email(),
      d: z.string().min(2, 'Mehr!'),
    });
    z.config(z.locales.de());
    expect(toMessage(schema.safeParse({ b: 'x', c: 'x', d: '' }))).toBe(
      'a: Must be provided; b: Must be a number; c: Must be an email address; d: Mehr!',
    );
    z.config({ customError: () => 'House style' });
    expect(toMessage(safeParse(z.string(), 1))).toBe('House style');
  });

  test('an older copy of Zod 4 beside a newer one keeps the text of its own global error map', () => {
    older.config({ customError: () => 'House style' });
    onTestFinished(() => void older.config({ customError: undefined }));
    expect(toMessage(safeParse(older.string(), 1))).toBe('House style');
    expect(toMessage(safeParse(z.string(), 1))).toBe('Must be text');
  });

  test.each([
    ['this version', z],
    ['one before 4.4', older as unknown as typeof z],
  ])('the wrappers tell a short default from the same words of an author, in %s', (_name, zod) => {
    const schema = zod.strictObject({
      plain: zod.email(),
      own: zod.email('Invalid email address'),
      either: zod.union([zod.number(), zod.null()]),
      nested: zod.record(zod.email(), zod.string()),
      nickname: zod.string().optional(),
    });
    const input = { plain: '', own: '', either: '', nested: { a: '' }, nicknme: '' };
    expect(safeParse(schema, input).issues?.map(({ message }) => message)).toEqual([
      'Must be an email address',
      'Invalid email address',
      'Must be a number',
      'Must be an email address',
      'Is not a known field. Did you mean "nickname"?',
    ]);
  });

  test('without a locale, as in mini alone, defaults are still known', () => {
    const before = z
      .object({ a: z.email(), b: z.string().min(2) })
      .safeParse({ a: '', b: '' }).error;
    z.config({ localeError: undefined });
    expect(toIssues(before).some(({ authored }) => authored)).toBe(false);
    expect(toMessage(mini.string().check(mini.minLength(2)).safeParse(''))).toBe(
      'Must be at least 2 characters',
    );
    expect(toMessage(mini.string('Invalid name').safeParse(1))).toBe('Invalid name');
  });

  test("the wrappers fall back on Zod's public API", async () => {
    const schema = z.object({ a: z.email('Invalid email address'), b: z.email() });
    const opaque = {
      _zod: { def: schema.def },
      '~standard': schema['~standard'],
      safeParse: schema.safeParse.bind(schema),
      safeParseAsync: schema.safeParseAsync.bind(schema),
    };
    const input = { a: '', b: '' };
    expect(safeParse(opaque, input).issues).toEqual(safeParse(schema, input).issues);
    expect((await safeParseAsync(opaque, input)).issues).toEqual(safeParse(schema, input).issues);
  });

  test('an error map that throws is not hidden', () => {
    const broken = new Error('map');
    const error = () => {
      throw broken;
    };
    expect(() => parse(z.string({ error }), 1)).toThrow(broken);
  });

  test.each([undefined, 'Wrong'])("`original` is Zod's own error (%s)", (message) => {
    const schema = z.strictObject({
      a: z.string(message),
      b: z.union([z.number(), z.strictObject({ c: z.union([z.null(), z.boolean()]) })]),
      d: z.record(z.email(), z.string()),
    });
    const input = { b: { c: 'secret', e: 1 }, d: { f: '' }, g: 1 };
    const original = safeParse(schema, input).error?.original;
    expect(original).toBeInstanceOf(z.ZodError);
    expect((original as z.ZodError).issues).toStrictEqual(schema.safeParse(input).error?.issues);
  });

  test('`error` can be read however deep the unions are', () => {
    let issue: z.core.$ZodIssue = { code: 'custom', path: [], message: 'Wrong' };
    for (let depth = 0; depth < 20_000; depth++) {
      issue = { code: 'invalid_union', path: [], message: 'Invalid input', errors: [[issue]] };
    }
    const schema = z.any().check(({ issues }) => void issues.push(issue as z.core.$ZodRawIssue));
    expect(safeParse(schema, 1).error?.issues[0]?.code).toBe('no_match');
  });

  describe("Zod's default texts", () => {
    const schema = z.object({ name: z.string().min(3) });
    const input = { name: 'a' };
    const text = 'Too small: expected string to have >=3 characters';

    test('are there for `keepMessages`', () => {
      expect(toMessage(safeParse(schema, input, { keepMessages: true }))).toBe(`name: ${text}`);
    });

    test("are there for an app's adapter", () => {
      const extract = vi.fn();
      safeParse(schema, input, { adapters: [{ name: 'spy', extract, convert: () => [] }] });
      expect(extract.mock.calls).toMatchObject([[{ issues: [{ message: text }] }]]);
    });

    test('give way to an error map that is set after the first parse', () => {
      safeParse(schema, input);
      z.config({ customError: () => 'House style' });
      expect(toMessage(safeParse(schema, input))).toBe('name: House style');
    });
  });
});

describe('Zod 3', () => {
  test('Map and Set paths follow the input', () => {
    const schema = z3.object({
      m: z3.map(z3.string().min(2), z3.number()),
      s: z3.set(z3.number()),
    });
    expect(
      toMessage(
        safeParse(schema, {
          m: new Map([
            ['a', 1],
            ['bb', 'x'],
          ] as never),
          s: new Set(['x']),
        }),
      ),
    ).toBe(
      'm.a (field name): Must be at least 2 characters; m.bb: Must be a number; s: Must be a number',
    );
  });

  test('the wrappers find the pattern in the schema', () => {
    const schema = z3.object({ a: z3.string().regex(/^\d$/).optional() });
    expect(brief(schema.safeParse({ a: 'x' }))).toEqual([['pattern_mismatch', ['a'], {}]]);
    expect(brief(safeParse(schema, { a: 'x' }))).toEqual([
      ['pattern_mismatch', ['a'], { pattern: '^\\d$' }],
    ]);
  });

  test('function arguments, intersections and numeric enums', () => {
    const fn = z3
      .function()
      .args(z3.string())
      .implement(() => 1);
    expect(toMessage(thrownBy(() => fn(1 as never)))).toBe('[0]: Must be text');
    const both = z3.intersection(
      z3.string(),
      z3.string().transform(() => 'other'),
    );
    expect(brief(both.safeParse('a'))).toEqual([
      ['invalid', [], { vendorCode: 'invalid_intersection_types' }],
    ]);
    expect(toMessage(z3.nativeEnum({ A: 1, B: 2 }).safeParse(true))).toBe('Must be 1 or 2');
  });

  test('the rejected value of an enum is not shown', () => {
    expect(JSON.stringify(toIssues(z3.enum(['a', 'b']).safeParse('CANARY')))).not.toContain(
      'CANARY',
    );
  });
});

test.each([z.email('Invalid email address'), z3.string().email('Invalid email')])(
  'the wrappers keep a message that reads like the default (%#)',
  (schema) => {
    expect(safeParse(schema, 'x').issues).toMatchObject([
      { authored: true, message: expect.stringMatching(/^Invalid email/) as string },
    ]);
  },
);

test.each([
  z.strictObject({ colour: z.string().optional(), size: z.string() }),
  mini.strictObject({ colour: mini.optional(mini.string()), size: mini.string() }),
  z3.object({ colour: z3.string().optional(), size: z3.string() }).strict(),
])('the wrappers suggest a known key that is not in use (%#)', (schema) => {
  expect(toMessage(safeParse(schema, { color: '', size: '', sise: '' }))).toBe(
    'color: Is not a known field. Did you mean "colour"?; sise: Is not a known field',
  );
});

describe.each([
  ['Zod 4', z.object({ id: z.union([z.number(), z.null()]), name: z.string().min(3) })],
  ['Zod Mini', mini.object({ id: mini.number(), name: mini.string().check(mini.minLength(3)) })],
  ['Zod 3', z3.object({ id: z3.union([z3.number(), z3.null()]), name: z3.string().min(3) })],
])('an error of %s that came through JSON', (_name, schema) => {
  const result = schema.safeParse({ id: '', name: '' });
  const { name, message } = result.error ?? {};

  test.each([
    ['alone', result.error],
    ['in its result', result],
    ['as its name and message', { name, message }],
  ])('is a source %s', (_form, sent) => {
    expect(toMessage(JSON.parse(JSON.stringify(sent)))).toBe(
      'id: Must be a number; name: Must be at least 3 characters',
    );
  });
});

test.each(['Oops', '[1]', '{}'])('a ZodError whose message is %s is no source', (message) => {
  expect(() => toIssues({ name: 'ZodError', message })).toThrow(TypeError);
});
