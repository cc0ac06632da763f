import { safeParse, toIssues, toMessage, type Issue } from 'plainfault';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import * as older from 'zod3/v4';
import { isVague } from '../support/vague.js';

type Zod = typeof z;
type Make = (...args: unknown[]) => unknown;
type Parser = z.ZodType | z3.ZodTypeAny;

/** A rule, made with or without an author's message, and a value that breaks it. */
type Case = readonly [make: (message?: string) => unknown, input: unknown];

const OWN = 'Our own words';
const file = new File(['text'], 'a.txt', { type: 'text/plain' });

function issuesOf([make, input]: Case, message?: string): Issue[][] {
  const schema = make(message) as Parser;
  return [safeParse(schema, input).issues ?? [], toIssues(schema.safeParse(input), { input })];
}

/** Each way of reading a failure rewords the default in specific words, and keeps an author's. */
function expectBothWays(each: Case, isExempt = false) {
  for (const issues of issuesOf(each)) {
    expect(issues).not.toEqual([]);
    expect(issues.filter(({ authored }) => authored)).toEqual([]);
    if (!isExempt) expect(issues.filter(isVague)).toEqual([]);
  }
  for (const [issue] of issuesOf(each, OWN))
    expect(issue).toMatchObject({ message: OWN, authored: true });
}

describe.each([
  ['Zod 4', z],
  ['Zod Mini', mini as unknown as Zod],
  ['Zod 4.0', older as unknown as Zod],
])('every rule of %s', (_name, zod) => {
  const exported = { ...zod.iso, ...zod } as unknown as Record<string, Make>;
  const call = (name: string, ...args: unknown[]) => exported[name]?.(...args);
  const text = zod.string();
  const on =
    (base: z.ZodType, input: unknown, ...args: unknown[]) =>
    (name: string): Case => [(own) => base.check(call(name, ...args, own) as never), input];
  const of =
    (input: unknown, ...args: unknown[]) =>
    (name: string): Case => [(own) => call(name, ...args, own), input];
  const a = zod.object({ kind: zod.literal('a') });

  // Whatever is in neither list is called with no argument, and given a text that fits nothing.
  // prettier-ignore
  const cases: Record<string, (name: string) => Case> = {
    string: of(1), stringFormat: of('X', 'sku', /^\d$/), array: of(1, text), tuple: of(1, [text]),
    hash: () => [(error) => zod.hash('sha256', { ...(error && { error }) }), 'X'],
    object: of(1, {}), looseObject: of(1, {}), strictObject: of({ b: 1 }, {}),
    record: of(1, text, text), partialRecord: of(1, text, text), looseRecord: of(1, text, text),
    map: of({}, text, text), set: of([], text), enum: of('c', ['a', 'b']), nativeEnum: of(3, { A: 1, B: 2 }),
    literal: of(1, 'a'), templateLiteral: of('X', ['id-', zod.number()]), instanceof: () => [(error) => zod.instanceof(URL, ...(error ? [{ error }] : [])), 1],
    union: of(null, [text, zod.number()]), xor: of(null, [text, zod.number()]),
    discriminatedUnion: of({ kind: 'c' }, 'kind', [a, zod.object({ kind: zod.literal('b') })]),
    nonoptional: of(undefined, zod.optional(text)),
    lt: on(zod.number(), 1, 0), lte: on(zod.number(), 1, 0), maximum: on(zod.number(), 1, 0),
    gt: on(zod.number(), 1, 2), gte: on(zod.number(), 1, 2), minimum: on(zod.number(), 1, 2),
    positive: on(zod.number(), -1), nonnegative: on(zod.number(), -1),
    negative: on(zod.number(), 1), nonpositive: on(zod.number(), 1), multipleOf: on(zod.number(), 1, 2),
    minSize: on(zod.file(), file, 9), maxSize: on(zod.file(), file, 1), size: on(zod.set(text), new Set(), 1),
    mime: on(zod.file(), file, ['image/png']),
    minLength: on(text, 'X', 2), maxLength: on(text, 'XXX', 2), length: on(text, 'X', 2),
    regex: on(text, 'X', /^\d{5}$/), lowercase: on(text, 'X'), uppercase: on(text, 'x'),
    includes: on(text, 'X', 'a'), startsWith: on(text, 'X', 'a'), endsWith: on(text, 'X', 'a'),
  };
  // What wraps, changes or describes a schema, accepts anything, runs the author's code, or is a tool.
  const NO_RULE =
    /^(?:_|(?:safe)?(?:parse|encode|decode|validate)(?:Async)?$|.*(?:Error|ErrorMap|JSONSchema)$|(?:any|unknown|optional|exactOptional|nullable|nullish|prefault|success|catch|catchall|pipe|codec|invertCodec|readonly|lazy|promise|function|intersection|keyof|transform|preprocess|check|custom|refine|superRefine|property|properties|overwrite|normalize|trim|toLowerCase|toUpperCase|slugify|json|describe|meta|registry|config|memoizer|clone|toZod|compile|withParser|getDiscriminatedOption|deepPartial|input|output|extend|safeExtend|merge|pick|omit|partial|exactPartial|required)$)/i;
  const rules = Object.keys(exported).filter(
    (name) => /^[a-z]/.test(name) && typeof exported[name] === 'function' && !NO_RULE.test(name),
  );

  test.each(rules)('%s', (name) => {
    // Before 4.4, only the schema has the right tags.
    const isExempt = name === 'templateLiteral' || (name === 'discriminatedUnion' && !zod.xor);
    expectBothWays((cases[name] ?? of('X !'))(name), isExempt);
  });

  test.each(['date', 'time', 'datetime', 'duration'] as const)('iso.%s', (name) => {
    expectBothWays([(own) => zod.iso[name](own), 'X']);
  });

  test('a wrong tag is told the right ones', () => {
    const schema = zod.discriminatedUnion('kind', [a, zod.object({ kind: zod.enum(['b', 'c']) })]);
    expect(safeParse(schema, { kind: 1 }).issues).toMatchObject([
      { code: 'invalid_value', path: ['kind'], params: { allowed: ['a', 'b', 'c'] } },
    ]);
  });

  test.each([
    [zod.iso.datetime(), { zone: 'utc' }],
    [zod.iso.datetime({ offset: true }), { zone: 'offset' }],
    [zod.iso.datetime({ local: true }), { zone: 'none' }],
    [zod.iso.datetime({ local: true, offset: true }), {}],
    [zod.iso.datetime({ precision: 3 }), { zone: 'utc', precision: 3 }],
    [zod.iso.datetime({ precision: 0, offset: true }), { zone: 'offset', precision: 0 }],
    [zod.iso.datetime({ precision: -1, offset: true }), { zone: 'offset', precision: -1 }],
    [zod.iso.datetime({ precision: -1, local: true }), { zone: 'none', precision: -1 }],
    [zod.iso.time(), {}],
    [zod.iso.time({ precision: -1 }), { precision: -1 }],
    [zod.iso.time({ precision: 0 }), { precision: 0 }],
    [zod.iso.time({ precision: 6 }), { precision: 6 }],
    [zod.uuid(), {}],
    [zod.uuidv7(), { versions: [7] }],
    [zod.url({ protocol: /^https$/ }), { protocols: ['https'] }],
    [zod.url({ protocol: /^(?:https?|wss)$/ }), { protocols: ['http', 'https', 'wss'] }],
    [zod.url({ protocol: /^postgres(ql)?$/ }), { protocols: ['postgres', 'postgresql'] }],
  ])('the variant $1 is in the params, with or without the schema', (schema, variant) => {
    for (const [issue] of issuesOf([() => schema, 'ftp://example.com']))
      expect(issue?.params).toStrictEqual({ format: expect.any(String) as string, ...variant });
  });
});

describe('every rule of Zod 3', () => {
  const methodsOf = (schema: object) =>
    Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(schema)))
      .filter(
        ([name, { value }]) =>
          typeof value === 'function' && !/^(?:_|constructor|to|trim)/.test(name),
      )
      .map(([name]) => name);
  const epoch = new Date(0);

  /** For each type: the arguments of its checks, and values of which one breaks each check. */
  // prettier-ignore
  const types: [string, Parser, Record<string, unknown>, unknown[]][] = [
    ['string', z3.string(), { regex: /^\d{5}$/, includes: 'a', startsWith: 'a', endsWith: 'a', min: 2, max: 2, length: 2 }, ['X !', '']],
    ['number', z3.number(), { gte: 2, gt: 2, lte: 2, lt: 2, multipleOf: 2 }, [-1.5, 3, Infinity, 2 ** 60]],
    ['bigint', z3.bigint(), { gte: 2n, gt: 2n, lte: 2n, lt: 2n, multipleOf: 2n }, [-1n, 3n]],
    ['date', z3.date(), { min: epoch, max: epoch }, [new Date(-1), new Date(1)]],
    ['array', z3.array(z3.any()), { min: 1, max: 1, length: 1 }, [[], [1, 2]]],
    ['set', z3.set(z3.any()), { min: 1, max: 1, size: 1 }, [new Set(), new Set([1, 2])]],
  ];

  describe.each(types)('%s', (_type, base, args, inputs) => {
    test.each(methodsOf(base).filter((name) => name !== 'setLimit'))('%s', (name) => {
      const method = (base as unknown as Record<string, Make>)[name];
      const make = (message?: string) =>
        method?.call(
          base,
          ...(name in args ? [args[name]] : []),
          message && (name === 'date' ? message : { message }),
        ) as Parser;
      const input = inputs.find((each) => !make().safeParse(each).success);
      // The error alone does not have the pattern.
      expectBothWays([make, input], name === 'regex');
      expect(safeParse(make(), input).issues?.filter(isVague)).toEqual([]);
    });
  });

  const params = (message?: string) => (message ? { errorMap: () => ({ message }) } : undefined);
  const tagged = [
    z3.object({ kind: z3.literal('a') }),
    z3.object({ kind: z3.literal('b') }),
  ] as const;
  // prettier-ignore
  const byCode: Record<string, Case | undefined> = {
    invalid_type: [(own) => z3.string(params(own)), 1],
    invalid_literal: [(own) => z3.literal('a', params(own)), 1],
    custom: [(own) => z3.instanceof(Date, own ? { message: own } : undefined), 1],
    invalid_union: [(own) => z3.union([z3.string(), z3.number()], params(own)), null],
    invalid_union_discriminator: [(own) => z3.discriminatedUnion('kind', tagged, params(own)), { kind: 1 }],
    invalid_enum_value: [(own) => z3.enum(['a', 'b'], params(own)), 'c'],
    unrecognized_keys: [(own) => z3.object({}).strict(own), { a: 1 }],
    invalid_date: [(own) => z3.date(params(own)), new Date(NaN)],
    invalid_string: [(own) => z3.string().email(own), ''],
    too_small: [(own) => z3.tuple([z3.any()], params(own)), []],
    too_big: [(own) => z3.tuple([], params(own)), [1]],
    not_multiple_of: [(own) => z3.number().step(2, own), 1],
    not_finite: [(own) => z3.number().finite(own), Infinity],
    invalid_intersection_types: [(own) => z3.intersection(z3.any(), z3.any().transform(String), params(own)), 1],
  };
  // These two come of calling a function, not of a parse.
  const codes = Object.keys(z3.ZodIssueCode).filter((code) => !/arguments|return/.test(code));

  test.each(codes)('code %s', (code) => {
    expect(byCode).toHaveProperty(code);
    // Two transforms that disagree are the author's mistake, which no input can mend.
    expectBothWays(byCode[code] ?? [String, ''], code === 'invalid_intersection_types');
  });

  test.each([
    [z3.string().datetime(), { format: 'datetime', zone: 'utc' }],
    [
      z3.string().datetime({ offset: true, precision: 3 }),
      { format: 'datetime', zone: 'offset', precision: 3 },
    ],
    [z3.string().datetime({ local: true }), { format: 'datetime', zone: 'none' }],
    [z3.string().time({ precision: 0 }), { format: 'time', precision: 0 }],
    [z3.string().pipe(z3.string().ip({ version: 'v6' })), { format: 'ipv6' }],
    [z3.string().cidr({ version: 'v4' }), { format: 'cidrv4' }],
    [z3.string().jwt({ alg: 'HS256' }), { format: 'jwt', name: 'HS256 JWT' }],
  ])('the wrappers find the variant $1 in the schema', (schema, expected) => {
    expect(safeParse(schema, 'X').issues?.[0]?.params).toStrictEqual(expected);
  });
});

// prettier-ignore
test.each<[Parser, unknown, string]>([
  [z.string().regex(/[A-Z]/).regex(/\d/), 'x', 'Must contain a capital letter; Must contain a digit'],
  [z3.string().regex(/[A-Z]/).regex(/\d/), 'x', 'Must contain a capital letter; Must contain a digit'],
  [z.string().regex(/^[A-Z]{2}-\d+(?:\/\d+)*$/).meta({ examples: ['AB-1234'] }), 'x', 'Must be in the right format, like AB-1234'],
  [z.iso.datetime(), '2030-01-01T00:00:00+01:00', 'Must be a date and time in UTC, like 2030-12-31T14:30:00Z'],
  [z.url({ protocol: /^https$/ }), 'http://example.com', 'Must be a URL that starts with https://'],
  [z.url({ protocol: /^https$/ }), 'example', 'Must be a URL that starts with https://'],
  [z.url({ hostname: /^example\.com$/ }), 'https://example.org', 'Must be a URL at example.com'],
  [z.url({ hostname: /\.(?:com|net)$/ }), 'https://example.org', 'Must be in the right format'],
  [z.httpUrl(), 'example.com', 'Must be a URL that starts with http:// or https://'],
  [z.httpUrl(), 'http://localhost', 'Must be a URL, like https://example.com'],
  [z.uuidv7(), '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d', 'Must be a UUID (v7)'],
  [z.mac({ delimiter: '-' }), '00:1A:2B:3C:4D:5E', 'Must be a MAC address, like 00-1A-2B-3C-4D-5E'],
  [z.nanoid({ length: 10 }), 'x', 'Must be in Nano ID format, like V1StGXR8_Z'],
  [z.jwt({ alg: 'HS256' }), 'x', 'Must be in HS256 JWT format'],
  [z.bigint(), 5, 'Must be a whole number (BigInt)'],
  [z.literal(5n), 5, 'Must be a whole number (BigInt)'],
  [z3.literal(5n), 5, 'Must be a whole number (BigInt)'],
  [z.set(z.string()), ['a'], 'Must be a list (Set)'],
  [z.number(), Infinity, 'Must be a finite number'],
  [z.number().multipleOf(0.01), 0.001, 'Must have at most 2 decimal places'],
  [z.stringbool(), 'maybe', 'Must be "true" or "false"'],
  [z.stringbool({ truthy: ['ja'], falsy: ['nein'] }), 'maybe', 'Must be "ja" or "nein"'],
  [z3.instanceof(Date), 1, 'Must be a date'],
  [z.union([z.string(), z.boolean()]), 1, 'Must be text, true, or false'],
  [z.object({ firstName: z.string() }), { first_name: 'Ada' }, 'firstName: Must be provided. Found "first_name" instead'],
  [z.codec(z.iso.date(), z.date(), { decode: (iso) => new Date(iso), encode: String }), 'x', 'Must be a date, like 2030-12-31'],
  [z.string().pipe(z.coerce.date()), 'x', 'Must be a date'],
  [z.string().transform(Number).pipe(z.number()), 'x', 'Must be a number'],
  [z3.string().pipe(z3.coerce.date()), 'x', 'Must be a date'],
  [z.union([z.enum(['fast', 'slow']), z.string().regex(/^x-/)]), 'fsat', 'Must be "fast" or "slow", or must start with "x-". Did you mean "fast"?'],
  [z3.union([z3.enum(['fast', 'slow']), z3.string().regex(/^x-/)]), 'fsat', 'Must be "fast" or "slow", or must start with "x-". Did you mean "fast"?'],
  [z.url().or(z.literal('')), 'x', 'Must be a URL'],
  [z.url().or(z.literal('none')), 'x', 'Must be "none" or a URL'],
  [z.union([z.enum(['always', 'never']), z.object({})]), 'alwys', 'Must be "always", "never", or a group of fields. Did you mean "always"?'],
  [z.union(Array.from('abcdefghijkl').map((each) => z.literal(each))).or(z.string()), 7, 'Must be text, "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", or one of 2 other values'],
  [z.union([z.object({ file: z.string() }), z.object({ url: z.string() })]), {}, 'Must have file or url'],
  [z3.union([z3.object({ file: z3.string() }), z3.object({ url: z3.string() })]), {}, 'Must have file or url'],
  [z.union([z.strictObject({ file: z.string() }), z.strictObject({ url: z.string() })]), { fiel: 'a' }, 'fiel: Is not a known field. Did you mean "file"?'],
  [z.object({ version: z.number().optional() }).catchall(z.object({})), { verison: 1 }, 'verison: Is not a known field. Did you mean "version"?'],
  [z.record(z.string().regex(/^[a-z]+$/), z.string()), { 'A b': 'x' }, '["A b"] (field name): Must contain only lowercase letters (a-z)'],
  [z.object({ old: z.never().optional() }), { old: 1 }, 'old: Must be left out'],
])('the message for $1 says what to type: $2', (schema, input, message) => {
  expect(toMessage(safeParse(schema, input))).toBe(message);
});
