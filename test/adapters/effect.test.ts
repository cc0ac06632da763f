import { type } from 'arktype';
import { Effect, Result, Schema as S, SchemaGetter, SchemaParser } from 'effect';
import { Effect as Effect3, Either, ParseResult, Schema as S3 } from 'effect3';
import {
  isValidationFailure,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  toIssues,
} from 'plainfault';
import { effectAdapter } from 'plainfault/adapters';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as z from 'zod';
import type { EffectInput, EffectOutput } from '../../src/adapters/effect/types.js';
import { thrownBy } from '../support/thrown-by.js';

type Schema4 = S.Codec<unknown, unknown>;
type Schema3 = S3.Schema.AnyNoContext;

const CANARY = 'CANARY-7f3a';
const ALL = { errors: 'all', onExcessProperty: 'error' } as const;
const day = new Date('2030-01-02');
const decoder4 = (schema: Schema4) => S.decodeUnknownResult(schema, ALL);
const decoder3 = (schema: Schema3) => S3.decodeUnknownEither(schema, ALL);

const delivery4 = S.Union([
  S.Struct({ via: S.Literal('post'), zip: S.String }),
  S.Struct({ via: S.Literal('locker'), box: S.Number }),
]);
const delivery3 = S3.Union(
  S3.Struct({ via: S3.Literal('post'), zip: S3.String }),
  S3.Struct({ via: S3.Literal('locker'), box: S3.Number }),
);
const delivery = z.discriminatedUnion('via', [
  z.object({ via: z.literal('post'), zip: z.string() }),
  z.object({ via: z.literal('locker'), box: z.number() }),
]);
const [numbers4, numbers3, numbers] = [S.Array(S.Number), S3.Array(S3.Number), z.number().array()];

type Mistake = [value: unknown, effect4: Schema4, effect3: Schema3 | undefined, zod: z.ZodType];

// prettier-ignore
const mistakes: Mistake[] = [
  [undefined, S.String, S3.String, z.string()],
  [1, S.String, S3.String, z.string()],
  [1, S.NullOr(S.String), S3.NullOr(S3.String), z.string().nullable()],
  [null, S.Number, S3.Number, z.number()],
  [Infinity, S.Finite, S3.Finite, z.number()],
  ['x', S.FiniteFromString, S3.NumberFromString, z.number()],
  ['x', S.Boolean, S3.Boolean, z.boolean()],
  [1, S.BigInt, S3.BigIntFromSelf, z.bigint()],
  [1, S.Date, S3.DateFromSelf, z.date()],
  [new Date(NaN), S.Date, S3.ValidDateFromSelf, z.date()],
  [1, S.File, undefined, z.file()],
  [1, numbers4, numbers3, numbers],
  [1, S.Struct({ a: S.String }), S3.Struct({ a: S3.String }), z.object({})],
  [1, S.Null, S3.Null, z.null()],
  [1, S.Never, S3.Never as unknown as Schema3, z.never()],
  [1.5, S.Int, S3.Int, z.int()],
  ['a', S.String.check(S.isMinLength(3)), S3.String.pipe(S3.minLength(3)), z.string().min(3)],
  ['', S.NonEmptyString, S3.NonEmptyString, z.string().min(1)],
  ['ab', S.String.check(S.isMaxLength(1)), S3.String.pipe(S3.maxLength(1)), z.string().max(1)],
  ['a', S.String.check(S.isBetweenLength(2, 2)), S3.String.pipe(S3.length(2)), z.string().length(2)],
  [[], numbers4.check(S.isMinLength(2)), numbers3.pipe(S3.minItems(2)), numbers.min(2)],
  [[], S.NonEmptyArray(S.Number), S3.NonEmptyArray(S3.Number), numbers.min(1)],
  [[1, 2], numbers4.check(S.isMaxLength(1)), numbers3.pipe(S3.maxItems(1)), numbers.max(1)],
  [[1], numbers4.check(S.isBetweenLength(2, 2)), numbers3.pipe(S3.itemsCount(2)), numbers.length(2)],
  [[1, 2, 3], S.Tuple([S.Number]), S3.Tuple(S3.Number), z.tuple([z.number()])],
  [[], S.Tuple([S.Number, S.Number]), S3.Tuple(S3.Number, S3.Number), z.tuple([z.number(), z.number()])],
  [new Set([1]), S.ReadonlySet(S.Number).check(S.isMinSize(2)), undefined, z.set(z.number()).min(2)],
  [0, S.Number.check(S.isGreaterThan(0)), S3.Positive, z.number().positive()],
  [9, S.Number.check(S.isLessThanOrEqualTo(8)), S3.Number.pipe(S3.lessThanOrEqualTo(8)), z.number().max(8)],
  [1n, S.BigInt.check(S.isGreaterThanOrEqualToBigInt(2n)), S3.BigIntFromSelf.pipe(S3.greaterThanOrEqualToBigInt(2n)), z.bigint().min(2n)],
  [new Date(0), S.Date.check(S.isGreaterThanOrEqualToDate(day)), S3.DateFromSelf.pipe(S3.greaterThanOrEqualToDate(day)), z.date().min(day)],
  [day, S.Date.check(S.isLessThanDate(day)), S3.DateFromSelf.pipe(S3.lessThanDate(day)), z.date().check(z.lt(day))],
  [3, S.Number.check(S.isMultipleOf(5)), S3.Number.pipe(S3.multipleOf(5)), z.number().multipleOf(5)],
  ['x', S.String.check(S.isUUID()), S3.UUID, z.uuid()],
  ['X', S.String.check(S.isLowercased()), S3.Lowercased, z.string().lowercase()],
  ['x', S.URLFromString, S3.URL, z.url()],
  ['x', S.String.check(S.isPattern(/^a/i)), S3.String.pipe(S3.pattern(/^a/i)), z.string().regex(/^a/i)],
  ['x', S.String.check(S.isStartingWith('a')), S3.String.pipe(S3.startsWith('a')), z.string().startsWith('a')],
  ['x', S.String.check(S.isEndingWith('a')), S3.String.pipe(S3.endsWith('a')), z.string().endsWith('a')],
  ['x', S.String.check(S.isIncluding('a')), S3.String.pipe(S3.includes('a')), z.string().includes('a')],
  ['gren', S.Literals(['green', 'blue']), S3.Literal('green', 'blue'), z.enum(['green', 'blue'])],
  ['x', S.Enum({ A: 'a', B: 'b' }), S3.Enums({ A: 'a', B: 'b' }), z.enum(['a', 'b'])],
  [false, S.Literal(true), S3.Literal(true), z.literal(true)],
  [{ 0: ['x'] }, S.Record(S.String, numbers4), S3.Record({ key: S3.String, value: numbers3 }), z.record(z.string(), numbers)],
  [true, S.Union([S.Number, S.String]), S3.Union(S3.Number, S3.String), z.number().or(z.string())],
  [{ via: 'locker' }, delivery4, delivery3, delivery],
  [{ via: 'pots' }, delivery4, delivery3, delivery],
  [{ via: 'locker' }, S.NullOr(delivery4), S3.NullOr(delivery3), delivery.nullable()],
  [{ a: 1 }, S.Union([S.Struct({ a: S.String }), S.Struct({ b: S.String })]), S3.Union(S3.Struct({ a: S3.String }), S3.Struct({ b: S3.String })), z.object({ a: z.string() }).or(z.object({ b: z.string() }))],
  ['x', S.String.check(S.makeFilter(() => false)), S3.String.pipe(S3.filter(() => false)), z.string().refine(() => false)],
  ['x', S.String.check(S.makeFilter(() => 'Taken')), S3.String.pipe(S3.filter(() => 'Taken')), z.string().refine(() => false, 'Taken')],
  ['x', S.String.check(S.makeFilter(() => false, { key: 'k', n: 1, title: 'T' })), S3.String.pipe(S3.filter(() => false, { key: 'k', n: 1, title: 'T' })), z.string().refine(() => false, { params: { key: 'k', n: 1 } })],
  [{ a: 1 }, S.Struct({ a: S.Number }).check(S.makeFilter(() => ({ path: ['a'], issue: 'No' }))), S3.Struct({ a: S3.Number }).pipe(S3.filter(() => ({ path: ['a'], message: 'No' }))), z.object({}).refine(() => false, { path: ['a'], error: 'No' })],
  ['x', S.String.check(S.isMinLength(2, { message: 'Short' })), S3.String.pipe(S3.minLength(2, { message: () => 'Short' })), z.string().min(2, 'Short')],
  [1, S.String.check(S.isMinLength(2, { message: 'Short' })), S3.String.pipe(S3.minLength(2, { message: () => 'Short' })), z.string().min(2, 'Short')],
];

// Here one validator's error, without the input, tells more than the other's.
// prettier-ignore
const unevenMistakes: Mistake[] = [
  [{ colour: 1, color: 1 }, S.Struct({ colour: S.Number }), S3.Struct({ colour: S3.Number }), z.strictObject({ colour: z.number() })],
  [undefined, S.String.annotate({ message: 'Name' }), undefined, z.string('Name')],
  [0, S.Number.check(S.isBetween({ minimum: 1, maximum: 3 })), S3.Number.pipe(S3.between(1, 3)), z.number().min(1)],
  [3, S.Number.check(S.isBetween({ minimum: 1, maximum: 3, exclusiveMaximum: true })), undefined, z.number().lt(3)],
  ['abcd', S.String.check(S.isBetweenLength(1, 3)), S3.String.pipe(S3.length({ min: 1, max: 3 })), z.string().max(3)],
  [{}, delivery4, delivery3, delivery],
  [1, delivery4, delivery3, delivery],
  [new Map([['k', 'x']]), S.ReadonlyMap(S.String, S.Number), undefined, z.map(z.string(), z.number())],
  [new Set(['x']), S.ReadonlySet(S.Number), undefined, z.set(z.number())],
];

describe.each([...mistakes, ...unevenMistakes])(
  'the wrong value $0 (%#)',
  (value, effect4, effect3, zod) => {
    const input = value === undefined ? {} : { field: value };
    const reference = z.object({ field: zod });
    const isUneven = unevenMistakes.some((each) => each[1] === effect4 && each[0] === value);
    const decoders = [
      decoder4(S.Struct({ field: effect4 })),
      ...(effect3 ? [decoder3(S3.Struct({ field: effect3 }))] : []),
    ];

    test.each(decoders)('gives the same issues as Zod, with decoder %#', (decode) => {
      const expected = safeParse(reference, input).issues;
      expect(safeParse(decode, input).issues).toStrictEqual(expected);
      expect(toIssues(decode(input), { input })).toStrictEqual(expected);
      if (!isUneven)
        expect(toIssues(decode(input))).toStrictEqual(toIssues(reference.safeParse(input)));
    });
  },
);

test('maps what Zod has no check for', () => {
  const schema = S.Struct({
    a: numbers4.check(S.isUnique()),
    b: S.Record(S.String, S.Number).check(S.isPropertyNames(S.String.check(S.isMinLength(2)))),
    c: S.Union([S.String, S.NonEmptyString], { mode: 'oneOf' }),
    d: S.TemplateLiteral(['a', S.String]),
    e: S.fromJsonString(S.String),
    f: S.Number.check(S.isBetween({ minimum: 1, maximum: 3 })),
    g: S.String.annotateKey({ messageMissingKey: 'Name' }),
  });
  expect(
    toIssues(decoder4(schema)({ a: [1, 1], b: { x: 1 }, c: 'x', d: 'x', e: 'x', f: 0 })),
  ).toMatchObject([
    { code: 'not_unique', path: ['a'] },
    { code: 'too_short', path: ['b', 'x'], target: 'key' },
    { code: 'no_match' },
    { code: 'pattern_mismatch' },
    { code: 'invalid_format', params: { format: 'json' } },
    { code: 'invalid', params: { vendorCode: 'Between' } },
    { code: 'required', message: 'Name' },
  ]);
});

test('Effect 3 words a failed built-in transformation, and an author their own', () => {
  const own = S3.transformOrFail(S3.String, S3.String, {
    decode: (text, _, ast) =>
      ParseResult.fail(new ParseResult.Type(ast, text, `No URL for ${text}`)),
    encode: ParseResult.succeed,
  });
  const schema = S3.Tuple(
    S3.URL,
    S3.parseJson(),
    S3.Uint8ArrayFromBase64,
    S3.Uint8ArrayFromHex,
    S3.BigInt,
    own,
  );
  const issues = toIssues(decoder3(schema)(['JSON', 'URL', '!!!!', 'zz', 'x', CANARY]));
  expect(issues.map(({ params, authored, message }) => (authored ? message : params))).toEqual([
    { format: 'url' },
    { format: 'json' },
    { format: 'base64' },
    { format: 'hex' },
    { expected: ['bigint'] },
    'No URL for [redacted]',
  ]);
});

test('a check from a later version is invalid', () => {
  const later = S.makeFilter(() => false, {
    representation: { id: 'effect/schema/isLater', payload: null },
  });
  expect(toIssues(decoder4(S.String.check(later))('x'))).toMatchObject([
    { code: 'invalid', params: { vendorCode: 'Later' } },
  ]);
});

test('a message on a union wins', () => {
  const decoders = [
    decoder4(S.Union([S.Number, S.NonEmptyString]).annotate({ message: 'Give an id' })),
    decoder3(S3.Union(S3.Number, S3.NonEmptyString).annotations({ message: () => 'Give an id' })),
  ];
  for (const decode of decoders)
    for (const input of [true, ''])
      expect(safeParse(decode, input).issues).toMatchObject([
        { code: 'no_match', message: 'Give an id' },
      ]);
});

test('follows a recursive union to the mistake', () => {
  const tree4: Schema4 = S.Union([
    S.Struct({ n: S.Number }),
    S.Struct({ kids: S.Array(S.suspend(() => tree4)) }),
  ]);
  const tree3: Schema3 = S3.Union(
    S3.Struct({ n: S3.Number }),
    S3.Struct({ kids: S3.Array(S3.suspend(() => tree3)) }),
  );
  for (const decode of [decoder4(tree4), decoder3(tree3)])
    expect(toIssues(decode({ kids: [{ kids: [{ n: 'x' }] }] }))).toMatchObject([
      { path: ['kids', 0, 'kids', 0, 'n'] },
    ]);
});

describe('reads every kind of source, and shows no input', () => {
  const input = {
    a: CANARY,
    b: CANARY,
    c: CANARY,
    d: `${CANARY}!`,
    e: { via: CANARY },
    f: CANARY,
    x: CANARY,
  };
  const caught = (promise: Promise<unknown>) => promise.catch((error: unknown) => error);

  function check(sources: unknown[], standard: unknown) {
    const [expected, ...others] = sources.map((source) => toIssues(source));
    expect(expected).toHaveLength(7);
    expect(others).toStrictEqual(others.map(() => expected));
    expect(toIssues(standard).length).toBeGreaterThan(5);
    expect(JSON.stringify([expected, toIssues(standard)])).not.toContain('CANARY');
  }

  test('in Effect 4', async () => {
    const schema = S.Struct({
      a: S.Number,
      b: S.FiniteFromString,
      c: S.fromJsonString(S.String),
      d: S.Uint8ArrayFromBase64,
      e: delivery4,
      f: S.Literal('f'),
    });
    const options = { ...ALL, reportInput: true };
    const result = S.decodeUnknownResult(schema, options)(input);
    check(
      [
        result,
        Result.isFailure(result) && result.failure.issue,
        S.decodeUnknownExit(schema, options)(input),
        thrownBy(() => S.decodeUnknownSync(schema, options)(input)),
        thrownBy(() => SchemaParser.decodeUnknownSync(schema, options)(input)),
        await caught(S.decodeUnknownPromise(schema, options)(input)),
      ],
      S.toStandardSchemaV1(schema, { parseOptions: options })['~standard'].validate(input),
    );
  });

  test('in Effect 3', async () => {
    const schema = S3.Struct({
      a: S3.Number,
      b: S3.NumberFromString,
      c: S3.parseJson(),
      d: S3.Uint8ArrayFromBase64,
      e: delivery3,
      f: S3.Literal('f'),
    });
    const result = S3.decodeUnknownEither(schema, ALL)(input);
    check(
      [
        result,
        Either.isLeft(result) && result.left.issue,
        Effect3.runSyncExit(S3.decodeUnknown(schema, ALL)(input)),
        thrownBy(() => S3.decodeUnknownSync(schema, ALL)(input)),
        await caught(S3.decodeUnknownPromise(schema, ALL)(input)),
      ],
      S3.standardSchemaV1(schema, ALL)['~standard'].validate(input),
    );
    expect(JSON.stringify(safeParse(S3.standardSchemaV1(schema), input).issues)).not.toContain(
      'CANARY',
    );
  });
});

test("knows a success, and claims nobody else's source", () => {
  const successes = [
    decoder4(S.String)('x'),
    decoder3(S3.String)('x'),
    S.decodeUnknownExit(S.String)('x'),
  ];
  expect(successes.map((source) => toIssues(source))).toEqual([[], [], []]);
  const outage = new Error('outage', { cause: thrownBy(() => S.decodeUnknownSync(S.String)(1)) });
  const sources = [
    z.string().safeParse(1).error,
    Result.fail(outage),
    outage,
    { _tag: 'Success' },
    [],
    {},
  ];
  expect(sources.map((source) => effectAdapter.extract(source))).toEqual(
    sources.map(() => undefined),
  );
  expect(isValidationFailure(outage)).toBe(false);
});

describe('the wrappers', () => {
  test('give the decoded output, and infer it', async () => {
    const outputs = [
      parse(S.decodeUnknownResult(S.FiniteFromString), '1'),
      parse(S.decodeUnknownExit(S.FiniteFromString), '1'),
      parse(S.toStandardSchemaV1(S.FiniteFromString), '1'),
      parse(S3.decodeUnknownEither(S3.NumberFromString), '1'),
      await parseAsync(S.decodeUnknownPromise(S.FiniteFromString), '1'),
    ] as const;
    expect(outputs).toEqual([1, 1, 1, 1, 1]);
    expectTypeOf(outputs).toEqualTypeOf<readonly [number, number, number, number, number]>();
    const others = [
      type('string'),
      z.string(),
      Object.assign(() => Promise.resolve(1), { $async: true }),
    ] as const;
    expectTypeOf<EffectInput<(typeof others)[number]>>().toBeNever();
    expectTypeOf<EffectOutput<(typeof others)[number]>>().toBeNever();
    expect(others).toHaveLength(3);
  });

  test('say what to pass in place of a bare schema', () => {
    // @ts-expect-error It cannot run without Effect.
    expect(() => parse(S.String, 'x')).toThrow(/decodeUnknownResult/);
    // @ts-expect-error It gives the value, not a result.
    expect(() => parse(S.decodeUnknownSync(S.String), 'x')).toThrow(/decodeUnknownResult/);
  });

  test('run an async schema once, and refuse it in a sync call', async () => {
    const look = vi.fn((text: string) => Promise.resolve(text));
    const schema4 = S.String.pipe(
      S.decodeTo(S.NonEmptyString, {
        decode: SchemaGetter.transformEffect((text: string) => Effect.promise(() => look(text))),
        encode: SchemaGetter.passthrough(),
      }),
    );
    const schema3 = S3.transformOrFail(S3.String, S3.NonEmptyString, {
      decode: (text) => Effect3.promise(() => look(text)),
      encode: ParseResult.succeed,
    });
    for (const decode of [S.decodeUnknownPromise(schema4), S3.decodeUnknownPromise(schema3)]) {
      look.mockClear();
      expect((await safeParseAsync(decode, '')).issues).toMatchObject([{ code: 'too_short' }]);
      expect(look).toHaveBeenCalledOnce();
      expect(() => parse(decode, '')).toThrow(/parseAsync/);
    }
    for (const decode of [decoder4(schema4), decoder3(schema3)]) {
      expect((): unknown => parse(decode, '')).toThrow(/parseAsync/);
      await expect(parseAsync(decode, '')).rejects.toThrow(/decodeUnknownPromise/);
    }
  });

  test('pass `validatorOptions` to the decoder, over their own', () => {
    const input = { a: 1, b: 1, c: 1 };
    const decoders = [
      S.decodeUnknownResult(S.Struct({ a: S.String, b: S.String })),
      S3.decodeUnknownEither(S3.Struct({ a: S3.String, b: S3.String })),
    ];
    for (const decode of decoders) {
      const count = (validatorOptions: typeof ALL | { errors?: 'first' }) =>
        safeParse(decode, input, { validatorOptions }).issues?.length;
      expect([count({}), count(ALL), count({ errors: 'first' })]).toEqual([2, 3, 1]);
    }
  });

  test('refuse `validatorOptions` for a Standard Schema, which would ignore them', () => {
    const schema = S.toStandardSchemaV1(S.Struct({}));
    const schemas = [schema, { '~standard': schema['~standard'] }, S3.standardSchemaV1(S3.String)];
    for (const each of schemas)
      expect(() => safeParse(each, {}, { validatorOptions: ALL })).toThrow(/validatorOptions/);
  });

  test('report the first issue when a later check throws on the refused value', async () => {
    const hasHost = (url: string) => !!new URL(url).host;
    const link4 = S.String.check(S.isStartingWith('http'), S.makeFilter(hasHost));
    const link3 = S3.Tuple(S3.Number, S3.String.pipe(S3.filter(hasHost)));
    for (const decode of [S.decodeUnknownResult(link4), S.decodeUnknownPromise(link4)])
      expect((await safeParseAsync(decode, 'nope')).issues).toMatchObject([
        { code: 'missing_prefix' },
      ]);
    for (const decode of [S3.decodeUnknownEither(link3), S3.decodeUnknownPromise(link3)])
      expect((await safeParseAsync(decode, ['x', 'nope'])).issues).toMatchObject([{ path: [0] }]);
  });

  test('let an exception through', async () => {
    const outage = new Error('outage');
    const fail = () => {
      throw outage;
    };
    const schema4 = S.String.check(S.makeFilter(fail));
    const schema3 = S3.String.pipe(S3.filter(fail));
    const decoders = [
      decoder4(schema4),
      decoder3(schema3),
      S.decodeUnknownExit(schema4),
      S.decodeUnknownPromise(schema4),
      S3.decodeUnknownPromise(schema3),
    ];
    for (const decode of decoders) await expect(safeParseAsync(decode, 'x')).rejects.toBe(outage);
    expect(() => safeParse(S.toStandardSchemaV1(schema4), 'x')).toThrow(/outage/);
  });
});
