import Joi from 'joi';
import { isValidationFailure, parse, safeParse, safeParseAsync, toIssues } from 'plainfault';
import { joiAdapter } from 'plainfault/adapters';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as y from 'yup';
import * as z from 'zod';
import { thrownBy } from '../support/thrown-by.js';

const CANARY = 'CANARY-7f3a';
const ALL = { abortEarly: false };
const day = new Date('2030-01-02');
const text = Joi.string();
const number = Joi.number();
const list = Joi.array().items(number);
const either = (...schemas: Joi.Schema[]) => Joi.alternatives(schemas);
const tagged = (via: string, keys: Joi.SchemaMap) =>
  Joi.object({ via: Joi.valid(via).required(), ...keys });
const delivery = either(
  tagged('post', { zip: text.required() }),
  tagged('locker', { box: number.required() }),
);
const deliveries = z.discriminatedUnion('via', [
  z.strictObject({ via: z.literal('post'), zip: z.string() }),
  z.strictObject({ via: z.literal('locker'), box: z.number() }),
]);

// prettier-ignore
const mistakes: [unknown, Joi.Schema, z.ZodType][] = [
  [undefined, text.required(), z.string()],
  [1, text, z.string()],
  [1, text.allow(null), z.string().nullable()],
  [null, number, z.number()],
  [Infinity, number, z.number()],
  ['x', Joi.boolean(), z.boolean()],
  ['x', Joi.date(), z.date()],
  ['01/02/2030', Joi.date().iso(), z.iso.date()],
  [1, list, z.number().array()],
  [1, Joi.object(), z.object({})],
  [1, Joi.forbidden(), z.never()],
  [1.5, number.integer(), z.int()],
  [2 ** 60, number, z.number().max(Number.MAX_SAFE_INTEGER)],
  [70000, number.port(), z.number().max(65535)],
  ['', text, z.string().min(1)],
  ['a', text.min(3), z.string().min(3)],
  ['ab', text.max(1), z.string().max(1)],
  ['a', text.length(2), z.string().length(2)],
  [[], list.min(1), z.number().array().min(1)],
  [[1, 2], list.max(1), z.number().array().max(1)],
  [[1], list.length(2), z.number().array().length(2)],
  [[1, 2], Joi.array().ordered(number), z.tuple([z.number()])],
  [0, number.min(0.5), z.number().min(0.5)],
  [-1, number.max(-2), z.number().max(-2)],
  [0, number.positive(), z.number().positive()],
  [0, number.negative(), z.number().negative()],
  [9, number.less(9), z.number().lt(9)],
  [0, number.greater(1), z.number().gt(1)],
  [3, number.multiple(5), z.number().multipleOf(5)],
  [new Date(0), Joi.date().min(day), z.date().min(day)],
  [day, Joi.date().less(day), z.date().check(z.lt(day))],
  ['x', text.email(), z.email()],
  ['x', text.uri(), z.url()],
  ['x', text.uuid(), z.uuid()],
  ['x', text.isoDate(), z.iso.datetime({ local: true, offset: true })],
  ['x', text.isoDuration(), z.iso.duration()],
  ['x', text.ip({ version: 'ipv4' }), z.ipv4()],
  ['!', text.hostname(), z.hostname()],
  ['!', text.base64(), z.base64()],
  ['X', text.lowercase().strict(), z.string().lowercase()],
  ['x', text.pattern(/^a/i), z.string().regex(/^a/i)],
  ['gren', text.valid('green', 'blue'), z.enum(['green', 'blue'])],
  [1, text.valid('a', 'b'), z.enum(['a', 'b'])],
  ['', text.valid('a', 'b'), z.enum(['a', 'b'])],
  [false, Joi.valid(true), z.literal(true)],
  [{ a: 1, b: 1 }, Joi.object({}), z.strictObject({})],
  [{ 'a.b': { 0: ['x'] } }, Joi.object().pattern(text, Joi.object({ 0: list })), z.record(z.string(), z.object({ 0: z.number().array() }))],
  [true, either(number, text), z.number().or(z.string())],
  [3, either(Joi.valid(1), Joi.valid(2)), z.literal(1).or(z.literal(2))],
  ['x', either(number, text.email()), z.number().or(z.email())],
  ['x', either(text.email(), text.uuid()), z.email().or(z.uuid())],
  ['x', either(number, text.email()).match('one'), z.number().or(z.email())],
  [{ via: 'locker' }, delivery, deliveries],
  [{ via: 'post' }, delivery, deliveries],
  [{ via: 'locker', box: 'x' }, delivery, deliveries],
  [{ via: 'pots' }, delivery, deliveries],
  [{ via: 'locker', box: 'x' }, either(number, delivery), z.number().or(deliveries)],
  [{ a: 1, b: 1 }, either(Joi.object({ a: text, b: text }), Joi.object({ c: text.required() })), z.strictObject({ a: z.string(), b: z.string() }).or(z.strictObject({ c: z.string() }))],
  ['x', text.min(2).message('Too short'), z.string().min(2, 'Too short')],
  ['x', text.min(2).messages({ '*': '{#label} is too short' }), z.string().min(2, '"field" is too short')],
  ['x', text.min(2).label('Your name'), z.string().min(2)],
  ['x', text.custom((_, helpers) => helpers.message({ custom: 'Taken' }, { i18n: 'taken', n: 1 })), z.string().refine(() => false, { error: 'Taken', params: { key: 'taken', n: 1 } })],
];

test.each(mistakes)('gives the same issues as Zod for $0 (%#)', (value, joi, zod) => {
  const input = value === undefined ? {} : { field: value };
  const schema = Joi.object({ field: joi });
  const reference = z.object({ field: zod });
  const expected = safeParse(reference, input).issues;
  const alone = toIssues(reference.safeParse(input));
  expect(toIssues(schema.validate(input, ALL))).toStrictEqual(alone);
  expect(toIssues(schema.validate(input))).toStrictEqual(alone.slice(0, 1));
  expect(toIssues(schema.validate(input, ALL), { input })).toStrictEqual(expected);
  expect(safeParse(schema, input).issues).toStrictEqual(expected);
});

const pair = Joi.object({ a: number, b: number });

// prettier-ignore
test.each<[Joi.Schema, unknown, object]>([
  [list.unique(), [1, 1, 1], { code: 'not_unique', path: [] }],
  [text.invalid('x'), 'x', { code: 'forbidden_value', params: { forbidden: ['x'] } }],
  [text.max(1, 'utf8'), 'é', { code: 'too_long', params: { max: 1, unit: 'bytes' } }],
  [Joi.object().min(1), {}, { code: 'too_few', params: { min: 1 } }],
  [Joi.date().min('now'), 0, { code: 'too_early', params: { min: expect.stringMatching(/^\d{4}-/) as unknown } }],
  [pair.and('a', 'b'), { a: 1 }, { code: 'required', path: ['b'], params: { other: ['a'] } }],
  [pair.with('a', 'b'), { a: 1 }, { code: 'required', path: ['b'], params: { other: ['a'] } }],
  [pair.without('a', 'b'), { a: 1, b: 1 }, { code: 'conflicts_with', path: ['b'], params: { other: ['a'] } }],
  [pair.nand('a', 'b'), { a: 1, b: 1 }, { code: 'conflicts_with', path: ['b'], params: { other: ['a'] } }],
  [pair.xor('a', 'b'), { a: 1, b: 1 }, { code: 'conflicts_with', path: ['b'], params: { other: ['a'] } }],
  [pair.or('a', 'b'), {}, { code: 'no_match', params: { branches: [[{ path: ['a'] }], [{ path: ['b'] }]] } }],
  [list.sort().strict(), [2, 1], { code: 'not_sorted', params: { order: 'ascending' } }],
  [text.pattern(/^a/, 'code'), 'x', { code: 'pattern_mismatch', params: { pattern: '^a', name: 'code' } }],
  [text.custom((_, helpers) => helpers.error('later.code')), 'x', { code: 'invalid', params: { vendorCode: 'later.code' } }],
])('maps what Zod has no check for: $1 gives $2', (schema, input, issue) => {
  const found = [toIssues(schema.validate(input)), safeParse(schema, input).issues];
  expect(found).toMatchObject([[issue], [issue]]);
  expect(JSON.stringify(found)).not.toContain('authored');
});

test('every code of Joi gives an issue, whatever its context lacks', () => {
  const schemas = Object.values(Joi.types()) as unknown as { _definition: { messages: object } }[];
  const codes = new Set(schemas.flatMap((schema) => Object.keys(schema._definition.messages)));
  expect(codes.size).toBeGreaterThan(100);
  for (const type of codes)
    expect(toIssues([{ type, message: type, path: ['a'], context: {} }]), type).toHaveLength(1);
});

test.each([
  { label: false },
  { label: 'key' },
  { wrap: { label: false } },
  { render: false },
  { escapeHtml: true },
] as const)('knows a default message under %j', (errors) => {
  const schema = Joi.object({ in: Joi.object({ a: text.min(20).pattern(/^(a|b+)+c/) }) });
  expect(
    toIssues(schema.validate({ in: { a: CANARY } }, { ...ALL, errors })).map(
      ({ message }) => message,
    ),
  ).toEqual(['Must be at least 20 characters', 'Must be in the right format']);
});

test.each([
  [text.valid(Joi.ref('a')), 'x', 'must_match', { other: ['in', 'a'] }],
  [text.valid(Joi.ref('a', { render: true })), 'x', 'must_match', { other: ['in', 'a'] }],
  [text.valid(Joi.ref('/in.a')), 'x', 'must_match', { other: ['in', 'a'] }],
  [text.valid(Joi.ref('a'), 'none'), 'x', 'invalid_value', { allowed: ['none'] }],
  [text.valid(Joi.ref('$a')), 'x', 'invalid', { vendorCode: 'any.only' }],
  [text.invalid(Joi.ref('a')), CANARY, 'must_differ', { other: ['in', 'a'] }],
  [number.min(Joi.ref('n')), 1, 'must_be_greater', { other: ['in', 'n'], inclusive: true }],
  [number.min(Joi.x('{n + 0}') as Joi.Reference), 1, 'invalid', { vendorCode: 'number.min' }],
  [number.multiple(Joi.ref('n')), 1, 'invalid', { vendorCode: 'number.multiple' }],
  [Joi.date().min(Joi.ref('n')), 1, 'must_be_greater', { other: ['in', 'n'], measure: 'date' }],
  [number.min(Joi.ref('a')), 1, 'invalid_type', { expected: ['number'] }],
])('a reference gives $2 and does not show the sibling (%#)', (b, value, code, params) => {
  const schema = Joi.object({ in: Joi.object({ a: text, n: number, b }) });
  const input = { in: { a: CANARY, n: 987654, b: value } };
  const issues = [toIssues(schema.validate(input)), safeParse(schema, input).issues];
  expect(issues).toMatchObject([[{ code, params }], [{ code, params }]]);
  const kept = toIssues(schema.validate(input), { keepMessages: true, reveal: value !== CANARY });
  expect(JSON.stringify([issues, kept])).not.toMatch(/CANARY|987654|authored.*authored/);
});

test('reads every kind of source, and shows no input', async () => {
  const schema = Joi.object({
    a: number,
    b: text.pattern(/^\d+$/),
    c: text.pattern(/C/, { invert: true, name: 'upper' }),
    d: text.email({ multiple: true }),
    e: Joi.array().unique(),
    f: delivery,
    g: text.custom((_, helpers) => helpers.message({ custom: 'No' })),
  });
  const input = {
    a: CANARY,
    b: CANARY,
    c: CANARY,
    d: CANARY,
    e: [CANARY, CANARY],
    f: { via: CANARY },
    g: CANARY,
    x: CANARY,
  };
  const result = schema.validate(input, ALL);
  const expected = toIssues(result);
  const sources = [
    result.error,
    result.error?.details,
    await schema.validateAsync(input, ALL).catch((error: unknown) => error),
  ];
  expect(expected).toHaveLength(8);
  expect(sources.map((source) => toIssues(source))).toStrictEqual(sources.map(() => expected));

  const standard = toIssues(await schema['~standard'].validate(input, { libraryOptions: ALL }));
  expect(standard).toHaveLength(8);
  expect(JSON.stringify([expected, standard, safeParse(schema, input).error])).not.toContain(
    CANARY,
  );
  expect(toIssues(schema.validate({}))).toEqual([]);
});

test('what a custom rule throws is its message, unless the engine threw it', () => {
  const taken = text.custom((value: string) => {
    throw new Error(`${value} is taken`);
  });
  const json = text.custom((value: string): unknown => JSON.parse(value));
  expect(
    toIssues(Joi.object({ taken, json }).validate({ taken: CANARY, json: CANARY }, ALL)),
  ).toMatchObject([
    { code: 'check_failed', params: {}, message: '[redacted] is taken' },
    { code: 'check_failed', params: {}, message: 'Does not meet the requirements' },
  ]);
});

test("claims nobody else's source", () => {
  const other = Object.assign(new Error('x'), { details: text.validate(1).error?.details });
  const sources = [
    thrownBy(() => y.number().validateSync('x')),
    z.string().safeParse(1).error?.issues,
    other,
    [],
    {},
  ];
  expect(sources.map((source) => joiAdapter.extract(source))).toEqual(sources.map(() => undefined));
  expect(isValidationFailure(other)).toBe(false);
});

describe('the wrappers', () => {
  test('give the converted output, and infer it', () => {
    const output = parse(Joi.object<{ n: number }>({ n: number }), { n: '1' });
    expect(output).toEqual({ n: 1 });
    expectTypeOf(output).toEqualTypeOf<{ n: number }>();
  });

  test('know where a branch ends', () => {
    const open = (via: string, keys: Joi.SchemaMap) => tagged(via, keys).unknown();
    const schema = either(
      open('a', { a: text.required() }),
      open('b', { b: text.required(), c: text.required() }),
      open('c', {}),
    );
    const { issues } = safeParse(Joi.array().items(schema), [{ via: 'b' }]);
    expect(issues?.map(({ path }) => path)).toEqual([
      [0, 'b'],
      [0, 'c'],
    ]);
  });

  test('follow a recursive union', () => {
    const tree = either(
      Joi.object({ n: number.required() }),
      Joi.object({ kids: Joi.array().items(Joi.link('#tree')).required() }),
    ).id('tree');
    const input = { kids: [{ kids: [{ n: 'x' }] }] };
    const expected = [{ code: 'invalid_type', path: ['kids', 0, 'kids', 0, 'n'] }];
    expect(safeParse(tree, input).issues).toMatchObject(expected);
    expect(toIssues(tree.validate(input, ALL))).toMatchObject(expected);
  });

  test('suggest a key that the schema knows', () => {
    const schema = Joi.object({ color: text, in: Joi.object({ colour: text }) });
    expect(safeParse(schema, { in: { color: 'red' } }).issues).toMatchObject([
      { params: { suggestion: 'colour' } },
    ]);
  });

  test('run an external rule once, and refuse it in a sync call', async () => {
    const check = vi.fn((_: unknown, helpers: Joi.ExternalHelpers) =>
      Promise.resolve(helpers.message({ external: 'Is taken' })),
    );
    const schema = Joi.object({ a: text.external(check) });
    expect((): unknown => parse(schema, { a: 'x' })).toThrow(/parseAsync/);
    expect((await safeParseAsync(schema, { a: 'x' })).issues).toMatchObject([
      { code: 'check_failed', message: 'Is taken' },
    ]);
    expect(check).toHaveBeenCalledOnce();
  });
});

test('a list that lacks a required item is no short tuple, even inside a tuple', () => {
  const schema = Joi.array().ordered(Joi.array().items(Joi.any().required()));
  expect(safeParse(schema, [[]]).issues).toMatchObject([{ code: 'missing_item', path: [0] }]);
});
