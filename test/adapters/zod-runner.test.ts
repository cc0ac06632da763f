import { parse, safeParse, safeParseAsync, toMessage } from 'plainfault';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import * as older from 'zod3/v4';

const z40 = older as unknown as typeof z;
const repeat = (run: () => unknown) => Array.from({ length: 150 }, run);

describe('a schema that builds itself without end', () => {
  const tree = (zod: typeof z, item: z.ZodType): z.ZodType =>
    zod.object({
      value: item,
      get children() {
        return zod.array(tree(zod, item)).optional();
      },
    });
  const tree3 = (): z3.ZodTypeAny =>
    z3.object({ value: z3.number(), children: z3.array(z3.lazy(tree3)).optional() });

  test.each([tree(z, z.number()), tree(z40, z40.number()), tree3()])(
    'passes good input and reports a nested mistake (%#)',
    (schema) => {
      const input = { value: 1, children: [{ value: 2 }] };
      for (const data of repeat(() => parse(schema, input))) expect(data).toEqual(input);
      expect(toMessage(safeParse(schema, { value: 1, children: [{ value: '' }] }))).toBe(
        'children[0].value: Must be a number',
      );
    },
  );
});

describe.each([
  ['Zod 4', z],
  ['Zod Mini', mini as unknown as typeof z],
  ['Zod 4.0', z40],
  ['Zod 3', z3 as unknown as typeof z],
])('a replaced method of %s', (_name, zod) => {
  test('is used, even if it came after the first parse', async () => {
    const schema = zod.string();
    expect(parse(schema, 'a')).toBe('a');
    schema.safeParse = () => ({ success: true, data: 'sync' });
    schema.safeParseAsync = () => Promise.resolve({ success: true, data: 'async' });
    expect(parse(schema, 1)).toBe('sync');
    expect((await safeParseAsync(schema, 1)).data).toBe('async');
  });

  test('is called once, and its error is the original', () => {
    const schema = zod.string();
    const spy = vi.spyOn(schema, 'safeParse');
    const result = safeParse(schema, 1);
    expect(toMessage(result)).toBe('Must be text');
    expect(spy).toHaveBeenCalledOnce();
    expect(result.error?.original).toBe((spy.mock.results[0]?.value as typeof result).error);
  });

  test("may be another schema's", () => {
    const other: unknown = Reflect.get(zod.number(), 'safeParse');
    expect(parse(Object.assign(zod.string(), { safeParse: other }), 1)).toBe(1);
  });
});

describe('nothing is written', () => {
  test('to a schema of Zod 4', async () => {
    const schema = z.object({ a: z.string('Mine').refine(Boolean), b: z.number() });
    // Zod's own first run exchanges that step.
    await schema['~standard'].validate({});
    const run: unknown = Reflect.get(schema._zod, 'run');
    const set = vi.fn();
    Object.defineProperty(schema._zod, 'run', { get: () => run, set });
    expect(toMessage(safeParse(schema, {}))).toBe('a: Mine; b: Must be provided');
    expect((await safeParseAsync(schema, {})).error?.original).toBeInstanceOf(z.ZodError);
    expect(set).not.toHaveBeenCalled();
  });

  test("to Zod 3's classes, for a schema without refinements", () => {
    const method = (): unknown => Reflect.get(z3.ZodEffects.prototype, '_parse');
    const schema = z3.object({ a: z3.unknown().default(method) });
    expect(parse(schema, {}).a).toBe(method());
  });
});

test('a compiled schema gives the same issues', () => {
  const schema = z.object({ a: z.email(), b: z.email('Invalid email address') });
  const input = { a: '', b: '' };
  expect(safeParse(z.compile(schema), input).issues).toEqual(safeParse(schema, input).issues);
});

describe('under a sync wrapper, the rejection of an async check is handled', () => {
  const reject = () => Promise.reject(new Error('Offline'));
  const endless3 = (): z3.ZodTypeAny =>
    z3.object({
      a: z3.lazy(() => z3.any().refine((a) => !a || reject())),
      b: z3.lazy(endless3).optional(),
    });

  test.each([
    z.object({ a: z.string().refine(reject).optional() }),
    z.object({ a: z.string().check(reject).optional() }),
    z.object({ a: z.lazy(() => z.string().transform(reject)).optional() }),
    z.object({ a: z.codec(z.string(), z.any(), { decode: reject, encode: String }).optional() }),
    z40.object({ a: z40.string().refine(reject).optional() }),
    z3.object({ a: z3.string().transform(reject).optional() }),
    endless3(),
  ])('however often the schema has passed before (%#)', async (schema) => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => void process.off('unhandledRejection', unhandled));
    repeat(() => parse(schema, {}));
    expect(() => safeParse(schema, { a: 'x' })).toThrow(/^plainfault: this schema is async/);
    await new Promise(setImmediate);
    expect(unhandled).not.toHaveBeenCalled();
  });

  test('and Zod 3 is left as it was', () => {
    const method = (): unknown => Reflect.get(z3.ZodEffects.prototype, '_parse');
    const before = method();
    expect(() => safeParse(z3.any().refine(reject), 1)).toThrow(TypeError);
    expect(method()).toBe(before);
  });

  test('a Zod 3 schema without `refine` still runs', () => {
    expect(parse(Object.assign(z3.string(), { refine: undefined }), 'a')).toBe('a');
  });
});

describe('validatorOptions', () => {
  const input = { a: 1, b: 1, c: 'x' };
  const expected = 'a: Invalid input; b: Mine; c: Must be an email address';

  test.each([z, z40])("Zod 4's error map gives an author's text (%#)", async (zod) => {
    const schema = zod.object({ a: zod.string(), b: zod.string('Mine'), c: zod.email() });
    const error: z.core.$ZodErrorMap = ({ code }) =>
      code === 'invalid_type' ? 'Invalid input' : undefined;
    const options = { validatorOptions: { error, reportInput: true } };
    for (const result of [
      safeParse(schema, input, options),
      await safeParseAsync(schema, input, options),
    ]) {
      expect(toMessage(result)).toBe(expected);
      expect((result.error?.original as z.ZodError).issues).toEqual(
        schema.safeParse(input, options.validatorOptions).error?.issues,
      );
    }
  });

  test("so does Zod 3's", async () => {
    const schema = z3.object({
      a: z3.string(),
      b: z3.number().min(2, 'Mine'),
      c: z3.string().email(),
    });
    const errorMap: z3.ZodErrorMap = ({ code }, { defaultError }) => ({
      message: code === 'invalid_type' ? 'Invalid input' : defaultError,
    });
    const options = { validatorOptions: { errorMap } };
    expect(toMessage(safeParse(schema, input, options))).toBe(expected);
    expect(toMessage(await safeParseAsync(schema, input, options))).toBe(expected);
  });

  test('the text of an error map is scrubbed', () => {
    const schema = z.object({ password: z.string().min(8) });
    const validatorOptions = {
      error: (issue: { input?: unknown }) => `Not ${String(issue.input)}`,
    };
    expect(toMessage(safeParse(schema, { password: 'hunter2' }, { validatorOptions }))).toBe(
      'password: Not [redacted]',
    );
  });
});

describe('a message that holds the secret', () => {
  const TEXT = 'Password is too short';
  const input = { password: 'Pass' };
  const short = () => false;
  const fields = (zod: typeof z) => ({
    text: zod.string().min(8, TEXT),
    option: zod.string().min(8, { error: TEXT }),
    type: zod.number({ error: TEXT }),
    refined: zod.string().refine(short, TEXT),
    piped: zod.string().pipe(zod.string().min(8, TEXT)).optional(),
  });
  const messagesOf = async (schema: z.ZodType | z3.ZodTypeAny) =>
    [safeParse(schema, input), await safeParseAsync(schema, input)].map(
      ({ issues }) => issues?.find(({ authored }) => authored)?.message,
    );
  /** In a union that no branch survives, Zod words the issues before the runner sees them. */
  const inUnion = (zod: typeof z, password: z.ZodType) =>
    zod.union([zod.object({ password, id: zod.number() }), zod.null()]);

  test.each([
    ...[z, z40].flatMap((zod) =>
      Object.values(fields(zod)).flatMap((password) => [
        zod.object({ password }),
        inUnion(zod, password),
      ]),
    ),
    z.object({ password: z.string() }).refine(short, { error: TEXT, path: ['password'] }),
    z.compile(
      z.object({ password: z.string() }).refine(short, { error: TEXT, path: ['password'] }),
    ),
    z3.object({ password: z3.string().min(8, TEXT) }),
    z3.object({ password: z3.string().pipe(z3.string().min(8, TEXT)) }),
    z3.object({ password: z3.number({ invalid_type_error: TEXT, required_error: 'Other' }) }),
    z3.object({ password: z3.enum(['a'], { message: TEXT }) }),
  ])('by chance stays whole (%#)', async (schema) => {
    expect(await messagesOf(schema)).toEqual([TEXT, TEXT]);
  });

  let lastSeen = '';
  const remember = (value: string) => ((lastSeen = value), false);
  const quote = (issue: { input?: unknown }) => `No ${String(issue.input)}!`;

  test.each([
    ...[
      z.string().min(8, { error: quote }),
      z
        .string()
        .overwrite((text) => btoa(text))
        .min(9, { error: quote }),
      z.string().refine(remember, { error: () => `No ${lastSeen}!` }),
      z.string().superRefine((value, context) => {
        context.addIssue(`No ${value}!`);
      }),
    ].flatMap((password) => [z.object({ password }), inUnion(z, password)]),
    z3.object({ password: z3.string().refine(short, (value) => ({ message: `No ${value}!` })) }),
    z3.object({
      password: z3.number({ errorMap: (_, { data }) => ({ message: `No ${String(data)}!` }) }),
    }),
  ])('because a function put it there is scrubbed (%#)', async (schema) => {
    expect(await messagesOf(schema)).toEqual(['No [redacted]!', 'No [redacted]!']);
  });
});

test("an author's short text is not taken for a default", () => {
  const schema3 = z3.object({ a: z3.string({ required_error: 'Required' }), b: z3.string() });
  expect(toMessage(safeParse(schema3, {}))).toBe('a: Required; b: Must be provided');
  expect(toMessage(z.string().refine(Boolean, 'Invalid URL').safeParse(''))).toBe('Invalid URL');
  expect(toMessage(z.email('Invalid email').safeParse(''))).toBe('Invalid email');
});
