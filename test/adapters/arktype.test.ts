import { scope as scope3, type as type3 } from 'arktype';
import { scope as scope2, type as type2 } from 'arktype2';
import { isValidationFailure, parse, safeParse, safeParseAsync, toIssues } from 'plainfault';
import { arktypeAdapter } from 'plainfault/adapters';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../support/thrown-by.js';

const CANARY = 'CANARY-7f3a';
const day = new Date('2030-01-02');
const post = z.object({ via: z.literal('post'), zip: z.string() });
const locker = z.object({ via: z.literal('locker'), box: z.number() });

// The majors share the syntax that is used here, so the newer one's types stand for both.
describe.each([
  [3, type3, scope3],
  [2, type2 as unknown as typeof type3, scope2 as unknown as typeof scope3],
])('ArkType %i', (major, type, scope) => {
  const delivery = type({ via: '"post"', zip: 'string' }).or({ via: '"locker"', box: 'number' });
  const deliveries = z.discriminatedUnion('via', [locker, post]);

  // prettier-ignore
  const mistakes: [unknown, unknown, z.ZodType][] = [
    [undefined, 'string', z.string()],
    [undefined, 'string | number', z.string().or(z.number())],
    [1, 'string', z.string()],
    [1, 'string | null', z.string().nullable()],
    [null, 'number', z.number()],
    [NaN, 'number', z.number()],
    ['x', 'boolean', z.boolean()],
    [1, 'string | boolean', z.string().or(z.boolean())],
    [true, 'string | number', z.string().or(z.number())],
    ['x', 'bigint', z.bigint()],
    [new Date(NaN), 'Date', z.date()],
    [1, 'File', z.file()],
    [1, 'string[]', z.string().array()],
    [1, { a: 'string' }, z.object({ a: z.string() })],
    [[], { a: 'string' }, z.object({ a: z.string() })],
    [1, 'null', z.null()],
    [1.5, 'number.integer', z.int()],
    [3, 'number % 5', z.number().multipleOf(5)],
    [3, 'number % 5 > 4', z.number().multipleOf(5).gt(4)],
    [0, 'number >= 1', z.number().min(1)],
    [9, 'number < 9', z.number().lt(9)],
    ['a', 'string > 2', z.string().min(3)],
    ['ab', 'string <= 1', z.string().max(1)],
    ['a', 'string == 2', z.string().length(2)],
    [[], 'string[] > 0', z.string().array().min(1)],
    [['a', 'b'], 'string[] < 2', z.string().array().max(1)],
    [[], 'string[] == 2', z.string().array().length(2)],
    [new Date(0), type.Date.atOrAfter(day), z.date().min(day)],
    [day, type.Date.laterThan(day), z.date().check(z.gt(day))],
    [day, type.Date.earlierThan(day), z.date().check(z.lt(day))],
    ['x', 'string.email', z.email()],
    ['x', 'string.url', z.url()],
    ['x', 'string.url.parse', z.url()],
    ['x', 'string.uuid', z.uuid()],
    ['x', 'string.uuid.v4', z.uuidv4()],
    ['x', 'string.ip.v4', z.ipv4()],
    ['x', 'string.date.iso', z.iso.datetime({ local: true, offset: true })],
    ['!', 'string.base64', z.base64()],
    ['X', 'string.lower.preformatted', z.string().lowercase()],
    ['x', /^a/i, z.string().regex(/^a/i)],
    ['gren', '"blue" | "green"', z.enum(['blue', 'green'])],
    ['x', '"a" | "b, c" | "d or e"', z.enum(['a', 'b, c', 'd or e'])],
    [4, '1 | 2 | 3', z.literal([1, 2, 3])],
    [false, 'true', z.literal(true)],
    [{ a: 1, b: 1 }, { '+': 'reject' }, z.strictObject({})],
    [{ 0: [1] }, { '[string]': 'string[]' }, z.record(z.string(), z.string().array())],
    ['x', type.string.narrow(() => false), z.string().refine(() => false)],
    [{ via: 'locker' }, delivery, deliveries],
    [{ via: 'pots' }, delivery, deliveries],
    [1, delivery, deliveries],
    [{ a: 1 }, type({ a: 'string' }).or('null'), z.object({ a: z.string() }).nullable()],
    [{ a: 1 }, type({ a: 'string' }).or({ b: 'string' }), z.object({ a: z.string() }).or(z.object({ b: z.string() }))],
    ['x', 'string.email | number', z.email().or(z.number())],
    ['x', 'string.email | string.uuid', z.email().or(z.uuid())],
  ];

  test.each(mistakes)(
    'gives the same issues as Zod for $0 against $1',
    (value, definition, zod) => {
      const input = value === undefined ? {} : { field: value };
      const schema = type.raw({ field: definition });
      const reference = z.object({ field: zod });
      const expected = safeParse(reference, input).issues;
      expect(toIssues(schema(input))).toStrictEqual(toIssues(reference.safeParse(input)));
      expect(toIssues(schema(input), { input })).toStrictEqual(expected);
      expect(safeParse(schema, input).issues).toStrictEqual(expected);
    },
  );

  // prettier-ignore
  test.each<[unknown, unknown, z.ZodType]>([
    [['a', 'b'], ['string'], z.tuple([z.string()])],
    [['a'], ['string', 'string'], z.tuple([z.string(), z.string()])],
    [1, 'string | string[] | Date', z.union([z.string(), z.string().array(), z.date()])],
    [{}, delivery, deliveries],
    [{ a: 1, b: 1 }, type({ a: 'string', b: 'string' }).or({ c: 'string' }), z.object({ a: z.string(), b: z.string() }).or(z.object({ c: z.string() }))],
  ])('the wrappers complete the issues for $0 from the schema $1', (field, definition, zod) => {
    expect(safeParse(type.raw({ field: definition }), { field }).issues).toStrictEqual(
      safeParse(z.object({ field: zod }), { field }).issues,
    );
  });

  test('suggests a key that the schema knows', () => {
    const schema = type({ 'colour?': 'string', '+': 'reject' }).array();
    expect(safeParse(schema, [{ color: 'red' }]).issues).toMatchObject([
      { code: 'unknown_key', path: [0, 'color'], params: { suggestion: 'colour' } },
    ]);
  });

  test('completes the branch of a union from the schema', () => {
    const schema = type({
      kind: '"a"',
      'colour?': 'string',
      pair: ['string', 'string'],
      '+': 'reject',
    }).or({ kind: '"b"' });
    expect(safeParse(schema, { kind: 'a', pair: ['x'], color: 'red' }).issues).toMatchObject([
      { code: 'too_few', path: ['pair'] },
      { code: 'unknown_key', params: { suggestion: 'colour' } },
    ]);
  });

  test('follows a recursive union to the mistake', () => {
    const { tree } = scope({
      tree: 'leaf | fork',
      leaf: { n: 'number' },
      fork: { kids: 'tree[]' },
    }).export();
    const input = { kids: [{ kids: [{ n: 'x' }] }] };
    const expected = [{ code: 'invalid_type', path: ['kids', 0, 'kids', 0, 'n'] }];
    expect(toIssues(tree(input))).toMatchObject(expected);
    expect(safeParse(tree, input).issues).toMatchObject(expected);
  });

  test("keeps an author's words, and only those", () => {
    const name = type('string > 3');
    const schema = type({
      a: name.configure({ message: 'It must be a string of four' }),
      b: name.configure({ expected: 'longer' }),
      c: name.describe('a name'),
      d: type.string.narrow((_, ctx) => ctx.mustBe('even')),
      e: type.string.narrow((_, ctx) => ctx.reject({ message: 'Is taken' })),
      f: type('string | number').configure({ message: 'Give an id' }),
      g: type.string.configure({ message: 'Give a name' }),
    });
    const { issues } = safeParse(schema, { a: 'x', b: 'x', c: 'x', d: 'x', e: 'x', f: true });
    expect(issues?.map(({ message, authored }) => [message, authored])).toEqual([
      ['It must be a string of four', true],
      ['Must be longer', true],
      ['Must be a name', true],
      ['Must be even', true],
      ['Is taken', true],
      ['Give an id', true],
      ['Give a name', true],
    ]);
  });

  test("a check's params are its author's", () => {
    const reason = { message: 'Is taken', key: 'taken', tries: 2 };
    const schema = type.string.narrow((_, ctx) => ctx.reject(reason));
    expect(toIssues(schema(CANARY))[0]?.params).toStrictEqual({ key: 'taken', tries: 2 });
  });

  test('reads every kind of source, and shows no input', () => {
    const schema = type({
      a: 'number',
      b: 'string.email',
      c: '"x" | "y" | "z"',
      d: type.string.narrow((_, ctx) => ctx.mustBe('even')),
      e: type.string.pipe.try((text): unknown => JSON.parse(text)),
      f: 'string.json.parse',
      g: type({ a: 'number' }).or({ b: 'number' }),
      h: 'string.email < 3',
      missing: 'string',
      '+': 'reject',
    });
    const texts = Object.fromEntries(
      ['a', 'b', 'c', 'd', 'e', 'f', 'h', 'x'].map((key) => [key, CANARY]),
    );
    const input = { ...texts, g: { a: CANARY, b: CANARY } };
    const result = schema(input) as type3.errors;
    const expected = toIssues(result);
    const sources = [
      thrownBy(() => schema.assert(input)),
      [...result.issues],
      schema['~standard'].validate(input),
    ];
    expect(expected.length).toBeGreaterThan(7);
    expect(sources.map((source) => toIssues(source))).toStrictEqual(sources.map(() => expected));
    expect(JSON.stringify([expected, safeParse(schema, input).error])).not.toContain(CANARY);
    expect(toIssues(result, { reveal: ['missing'] }).filter((issue) => 'value' in issue)).toEqual(
      [],
    );
  });

  test('an unknown code is invalid', () => {
    const [issue] = (type('string')(1) as type3.errors).issues;
    const later = {
      ...issue,
      code: 'later',
      path: [],
      expected: 'new',
      actual: '',
      message: 'must be new',
    };
    expect(toIssues([later])).toMatchObject([{ code: 'invalid', params: { vendorCode: 'later' } }]);
  });

  test('runs user code no more often than ArkType does, and lets it throw', async () => {
    const check = vi.fn(() => false);
    const schema = type({ a: type.string.narrow(check) }).or({ b: 'string' });
    toIssues(schema({ a: 'x' }));
    const native = check.mock.calls.length;
    safeParse(schema, { a: 'x' });
    expect(check).toHaveBeenCalledTimes(native * 2);

    const outage = new Error('outage');
    const failing = type.string.pipe(() => {
      throw outage;
    });
    expect(thrownBy(() => safeParse(failing, 'x'))).toBe(outage);
    await expect(safeParseAsync(failing, 'x')).rejects.toBe(outage);
  });

  test('an output that imitates errors is an output', () => {
    expect(safeParse(type.object, { ' arkKind': 'errors' }).success).toBe(true);
  });

  if (major === 3)
    test('maps what is new in 3', () => {
      const schema = type({ a: 'number != 3', b: 'string != 1', c: type.string.label('Name') });
      expect(toIssues(schema({ a: 3, b: 'x', c: 1 }))).toMatchObject([
        { code: 'forbidden_value', params: { forbidden: [3] } },
        { code: 'forbidden_length', params: { length: 1 } },
        { code: 'invalid_type', message: 'Must be text' },
      ]);
    });
});

test("claims nobody else's source", () => {
  const sources = [
    z.string().safeParse(1).error,
    v.safeParse(v.string(), 1),
    new Error('x'),
    [],
    {},
  ];
  expect(sources.map((source) => arktypeAdapter.extract(source))).toEqual(
    sources.map(() => undefined),
  );
  expect(isValidationFailure(type3('string')['~standard'].validate('x'))).toBe(false);
});

test('the wrappers infer the output', () => {
  const output = parse(type3({ n: 'string.numeric.parse' }), { n: '1' });
  expect(output).toEqual({ n: 1 });
  expectTypeOf(output).toEqualTypeOf<{ n: number }>();
  expectTypeOf(parse(type2({ n: 'number' }), output)).toEqualTypeOf<{ n: number }>();
});
