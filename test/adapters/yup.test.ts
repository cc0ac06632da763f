import {
  isValidationFailure,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  toIssues,
} from 'plainfault';
import { yupAdapter } from 'plainfault/adapters';
import Joi from 'joi';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as y from 'yup';
import * as z from 'zod';
import { thrownBy } from '../support/thrown-by.js';

const CANARY = 'CANARY-7f3a';
const day = new Date('2030-01-02');
const text = y.string().strict();
const number = y.number();
const list = y.array(number);
const errorOf = (schema: y.Schema, input: unknown, abortEarly = false) =>
  thrownBy(() => schema.validateSync(input, { abortEarly })) as y.ValidationError;

// prettier-ignore
const mistakes: [unknown, y.Schema, z.ZodType][] = [
  [undefined, text.required(), z.string()],
  [undefined, number.defined(), z.number()],
  [1, text, z.string()],
  ['x', number, z.number()],
  ['x', y.boolean(), z.boolean()],
  ['x', y.date(), z.date()],
  [1, list, z.number().array()],
  [1, y.object(), z.object({})],
  [1, y.tuple([number]), z.tuple([z.number()])],
  [[1, 2], y.tuple([number]), z.tuple([z.number()])],
  [[1], y.tuple([number, number]), z.tuple([z.number(), z.number()])],
  [1.5, number.integer(), z.int()],
  ['a', text.min(3), z.string().min(3)],
  ['ab', text.max(1), z.string().max(1)],
  ['a', text.length(2), z.string().length(2)],
  [[], list.min(1), z.number().array().min(1)],
  [[1, 2], list.max(1), z.number().array().max(1)],
  [[1], list.length(2), z.number().array().length(2)],
  [0, number.min(0.5), z.number().min(0.5)],
  [2000, number.max(1000), z.number().max(1000)],
  [0, number.positive(), z.number().positive()],
  [0, number.negative(), z.number().negative()],
  [900, number.lessThan(900), z.number().lt(900)],
  [0, number.moreThan(1), z.number().gt(1)],
  [new Date(0), y.date().min(day), z.date().min(day)],
  [new Date(9e12), y.date().max(day.toISOString()), z.date().max(day)],
  ['x', text.email(), z.email()],
  ['x', text.url(), z.url()],
  ['x', text.uuid(), z.uuid()],
  ['x', text.datetime({ precision: 3 }), z.iso.datetime({ precision: 3 })],
  ['Xy', text.lowercase(), z.string().lowercase()],
  ['Xy', text.uppercase(), z.string().uppercase()],
  ['x', text.matches(/^a/i), z.string().regex(/^a/i)],
  ['gren', text.oneOf(['green', 'b, c']), z.enum(['green', 'b, c'])],
  [1, text.oneOf(['a', 'b']), z.enum(['a', 'b'])],
  [false, y.boolean().isTrue(), z.literal(true)],
  [{ a: 1, 'b, c': 1 }, y.object().exact(), z.strictObject({})],
  [{ a: 1 }, y.object().noUnknown().strict(), z.strictObject({})],
  [{ 'a.b': [{ 0: 'x' }] }, y.object({ 'a.b': y.array(y.object({ 0: number })) }), z.object({ 'a.b': z.object({ 0: z.number() }).array() })],
  ['x', text.test(() => false), z.string().refine(() => false)],
  ['x', text.test({ name: 'min', params: { n: 1 }, test: () => false }), z.string().refine(() => false, { params: { n: 1, key: 'min' } })],
  ['x', text.min(2, 'Too short'), z.string().min(2, 'Too short')],
  ['a', number.typeError('Give a number'), z.number('Give a number')],
  ['x', text.label('Your name').min(2), z.string().min(2)],
];

test.each(mistakes)('gives the same issues as Zod for $0 (%#)', (value, yup, zod) => {
  const input = value === undefined ? {} : { field: value };
  const schema = y.object({ field: yup });
  const reference = z.object({ field: zod });
  const expected = safeParse(reference, input).issues;
  expect(toIssues(errorOf(schema, input))).toStrictEqual(toIssues(reference.safeParse(input)));
  expect(toIssues(errorOf(schema, input), { input })).toStrictEqual(expected);
  expect(safeParse(schema, input).issues).toStrictEqual(expected);
});

test('maps what Zod has no check for', () => {
  const schema = y.object({
    a: text.required(),
    b: text.trim(),
    c: text.notOneOf(['x']),
    d: y.mixed((_): _ is 1 => false),
  });
  expect(safeParse(schema, { a: '', b: ' ', c: 'x', d: 1 }).issues).toMatchObject([
    { code: 'required', message: 'Must be provided' },
    { code: 'invalid_format', params: { format: 'trimmed' } },
    { code: 'forbidden_value', params: { forbidden: ['x'] } },
    { code: 'check_failed', message: 'Does not meet the requirements' },
  ]);
});

test('the wrappers know what was wanted in place of null, and the known keys', () => {
  const schema = y.object({ a: number, b: text.oneOf(['x', 'y']), colour: text }).exact();
  const input = { a: null, b: null, color: 1 };
  expect(toIssues(errorOf(schema, input)).map(({ code }) => code)).toEqual([
    'required',
    'required',
    'unknown_key',
  ]);
  expect(safeParse(schema, input).issues).toMatchObject([
    { code: 'invalid_type', params: { expected: ['number'], received: 'null' } },
    { code: 'invalid_value', params: { allowed: ['x', 'y'] } },
    { code: 'unknown_key', params: { suggestion: 'colour' } },
  ]);
});

test("keeps an author's words, also as an object or in an error made by hand", () => {
  const schema = y.object({
    a: text.min(2, '${path} is too short'),
    b: text.min(2, () => ({ key: 'short' })),
  });
  expect(safeParse(schema, { a: 'x', b: 'x' }).issues).toMatchObject([
    { message: 'a is too short', authored: true },
    { message: 'short', authored: true },
  ]);
  expect(toIssues(new y.ValidationError('Is taken', CANARY, 'users[0].name'))).toStrictEqual([
    {
      code: 'check_failed',
      path: ['users', 0, 'name'],
      params: {},
      message: 'Is taken',
      authored: true,
    },
  ]);
});

describe('references', () => {
  const both = (schema: y.Schema, input: unknown) => [
    toIssues(errorOf(schema, input)),
    safeParse(schema, input).issues,
  ];

  test.each([
    [text.oneOf([y.ref('a')]), 'x', 'must_match', { other: ['in', 'a'] }],
    [y.mixed().oneOf([y.ref('a'), undefined]), 'x', 'must_match', { other: ['in', 'a'] }],
    [text.oneOf([y.ref('a'), 'none']), 'x', 'invalid_value', { allowed: ['none'] }],
    [text.oneOf([y.ref('$a')]), 'x', 'invalid', { vendorCode: 'oneOf' }],
    [text.notOneOf([y.ref('c'), y.ref('a')]), CANARY, 'must_differ', { other: ['in', 'a'] }],
    [text.notOneOf([y.ref('a'), 'x']), 'x', 'forbidden_value', { forbidden: ['x'] }],
  ])('to a sibling give $2 and do not show its value (%#)', (b, value, code, params) => {
    const found = both(y.object({ in: y.object({ a: text, b }) }), { in: { a: CANARY, b: value } });
    expect(found).toMatchObject([[{ code, params }], [{ code, params }]]);
    expect(JSON.stringify(found)).not.toContain(CANARY);
  });

  test.each([
    [number, number.min(y.ref('a')), 987654, 1, { inclusive: true }],
    [number, number.moreThan(y.ref('a'), 'Above ${more}'), '987654', 987654, { inclusive: false }],
    [
      y.date(),
      y.date().min(y.ref('a')),
      '2031-05-06T00:00:00Z',
      day,
      { inclusive: true, measure: 'date' },
    ],
  ])('as a limit name the sibling and do not show its value $2', (a, b, limit, value, params) => {
    const issue = { code: 'must_be_greater', path: ['b'], params: { other: ['a'], ...params } };
    const found = both(y.object({ a, b }), { a: limit, b: value });
    expect(found).toMatchObject([[issue], [issue]]);
    expect(JSON.stringify(found)).not.toMatch(/987654|2031/);
  });

  test('the wrappers need not guess', () => {
    const schema = y.object({
      a: number,
      b: number.when('a', ([a], base) => (a ? base.max(y.ref('a')) : base)),
      c: number.max(500),
      d: number.test({ name: 'own', params: { other: y.ref('a'), n: 1 }, test: () => false }),
    });
    expect(safeParse(schema, { a: 7, b: 500, c: 501 }).issues?.map(({ params }) => params)).toEqual(
      [
        { other: ['a'], inclusive: true },
        { max: 500, inclusive: true },
        { key: 'own', n: 1 },
      ],
    );
  });
});

test('reads every kind of source, and shows no input', async () => {
  const fields = {
    a: number,
    b: text.email(),
    c: y.tuple([number]),
    d: text.test(() => false),
    e: y.mixed((_): _ is 1 => false),
    f: text.oneOf(['x']),
  };
  const schema = y.object(fields).exact();
  const input = {
    a: CANARY,
    b: CANARY,
    c: [CANARY, CANARY],
    d: CANARY,
    e: { CANARY },
    f: CANARY,
    x: CANARY,
  };
  const error = errorOf(schema, input);
  const bare = await schema
    .validate(input, { abortEarly: false, disableStackTrace: true })
    .catch((caught: unknown) => caught);
  const expected = toIssues(error);
  expect(expected).toHaveLength(7);
  expect([toIssues(error.inner), toIssues(bare)]).toStrictEqual([expected, expected]);

  const first = toIssues(errorOf(schema, input, true));
  const standard = toIssues(await schema['~standard'].validate(input));
  expect(first).toHaveLength(1);
  expect(standard).toHaveLength(7);
  expect(standard[0]).toStrictEqual(expected[0]);
  expect(JSON.stringify([expected, first, standard, safeParse(schema, input).error])).not.toContain(
    CANARY,
  );
});

test("claims nobody else's source", () => {
  const named = Object.assign(new Error('x'), { name: 'ValidationError', errors: [] });
  const sources = [Joi.string().validate(1).error, z.string().safeParse(1).error, named, [], {}];
  expect(sources.map((source) => yupAdapter.extract(source))).toEqual(sources.map(() => undefined));
  expect(isValidationFailure(named)).toBe(false);
});

describe('the wrappers', () => {
  test('give the cast output, and infer it', () => {
    const output = parse(y.object({ n: number.required() }), { n: '1' });
    expect(output).toEqual({ n: 1 });
    expectTypeOf(output).toEqualTypeOf<{ n: number }>();
    expect(
      parse(
        y.lazy(() => number.required()),
        '2',
      ),
    ).toBe(2);
  });

  test("keep Yup's own error as the original", () => {
    const { error } = safeParse(y.object({ a: number, b: number }), { a: 'x', b: 'x' });
    expect(y.ValidationError.isError(error?.original) && error.original.inner).toHaveLength(2);
  });

  test('run an async test once, and refuse it in a sync call', async () => {
    const check = vi.fn(() => Promise.resolve(false));
    expect((await safeParseAsync(text.test('free', check), 'x')).issues).toMatchObject([
      { params: { key: 'free' } },
    ]);
    expect(check).toHaveBeenCalledOnce();
    const rejecting = text.test(() => Promise.reject(new Error('outage')));
    expect(() => parse(rejecting, 'x')).toThrow(/parseAsync/);
    await expect(parseAsync(rejecting, 'x')).rejects.toThrow('outage');
  });

  test.each([new Error('outage'), thrownBy(() => parse(z.string(), 1))])(
    'let an exception through',
    async (exception) => {
      const schema = y.object({
        a: text.test(() => {
          throw exception;
        }),
      });
      expect(thrownBy(() => safeParse(schema, {}))).toBe(exception);
      await expect(safeParseAsync(schema, {})).rejects.toBe(exception);
    },
  );
});
