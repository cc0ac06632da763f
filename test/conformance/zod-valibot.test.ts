import { safeParse, toIssues } from 'plainfault';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

const day = new Date('2030-01-02');
const text = v.string();
const number = v.number();
const numbers = v.array(number);

// prettier-ignore
const mistakes = [
  [undefined, z.string(), z3.string(), text, 'required', {}, 'Must be provided'],
  [undefined, z.string().or(z.number()), z3.string().or(z3.number()), v.union([text, number]), 'required', {}, 'Must be provided'],
  [1, z.string(), z3.string(), text, 'invalid_type', { expected: ['string'] }, 'Must be text'],
  [1, z.string().nullable(), z3.string().nullable(), v.nullable(text), 'invalid_type', { expected: ['string'] }, 'Must be text'],
  [null, z.number(), z3.number(), number, 'invalid_type', { expected: ['number'] }, 'Must be a number'],
  [NaN, z.number(), z3.number(), number, 'invalid_type', { expected: ['number'] }, 'Must be a number'],
  [Infinity, z.number(), z3.number().finite(), v.pipe(number, v.finite()), 'invalid_type', { expected: ['number'] }, 'Must be a number'],
  ['x', z.boolean(), z3.boolean(), v.boolean(), 'invalid_type', { expected: ['boolean'] }, 'Must be true or false'],
  ['x', z.bigint(), z3.bigint(), v.bigint(), 'invalid_type', { expected: ['bigint'] }, 'Must be a whole number'],
  [new Date(NaN), z.date(), z3.date(), v.date(), 'invalid_type', { expected: ['date'] }, 'Must be a date'],
  [1, z.array(z.number()).min(1), z3.array(z3.number()).min(1), numbers, 'invalid_type', { expected: ['array'] }, 'Must be a list'],
  [1, z.tuple([z.number()]), z3.tuple([z3.number()]), v.tuple([number]), 'invalid_type', { expected: ['array'] }, 'Must be a list'],
  [1, z.record(z.string(), z.number()), z3.record(z3.number()), v.record(text, number), 'invalid_type', { expected: ['object'] }, 'Must be a group of fields'],
  [1, z.null(), z3.null(), v.null(), 'invalid_type', { expected: ['null'] }, 'Must be empty'],
  [1, z.never(), z3.never(), v.never(), 'invalid_type', { expected: ['undefined'] }, 'Must be left out'],
  [true, z.number().or(z.string()), z3.number().or(z3.string()), v.union([number, text]), 'invalid_type', { expected: ['string', 'number'] }, 'Must be text or a number'],
  [1.5, z.int(), z3.number().int(), v.pipe(number, v.integer()), 'not_integer', {}, 'Must be a whole number'],
  ['a', z.string().min(3), z3.string().min(3), v.pipe(text, v.minLength(3)), 'too_short', { min: 3 }, 'Must be at least 3 characters'],
  ['', z.string().min(1), z3.string().min(1), v.pipe(text, v.nonEmpty()), 'too_short', { min: 1 }, 'Must not be empty'],
  ['ab', z.string().max(1), z3.string().max(1), v.pipe(text, v.maxLength(1)), 'too_long', { max: 1 }, 'Must be at most 1 character'],
  ['a', z.string().length(2), z3.string().length(2), v.pipe(text, v.length(2)), 'wrong_length', { length: 2 }, 'Must be exactly 2 characters'],
  [[], z.number().array().min(1), z3.number().array().min(1), v.pipe(numbers, v.minLength(1)), 'too_few', { min: 1 }, 'Must have at least 1 item'],
  [new Set(), z.set(z.number()).min(2), z3.set(z3.number()).min(2), v.pipe(v.set(number), v.minSize(2)), 'too_few', { min: 2 }, 'Must have at least 2 items'],
  [[1, 2, 3], z.number().array().max(2), z3.number().array().max(2), v.pipe(numbers, v.maxLength(2)), 'too_many', { max: 2 }, 'Must have at most 2 items'],
  [[1, 2], z.tuple([z.number()]), z3.tuple([z3.number()]), v.strictTuple([number]), 'too_many', { max: 1 }, 'Must have at most 1 item'],
  [[1], z.number().array().length(2), z3.number().array().length(2), v.pipe(numbers, v.length(2)), 'wrong_count', { count: 2 }, 'Must have exactly 2 items'],
  [0, z.number().min(0.00025), z3.number().min(0.00025), v.pipe(number, v.minValue(0.00025)), 'too_small', { min: 0.00025, inclusive: true }, 'Must be at least 0.00025'],
  [0, z.number().positive(), z3.number().positive(), v.pipe(number, v.gtValue(0)), 'too_small', { min: 0, inclusive: false }, 'Must be more than 0'],
  [1n, z.bigint().min(10n ** 20n), z3.bigint().min(10n ** 20n), v.pipe(v.bigint(), v.minValue(10n ** 20n)), 'too_small', { min: '100000000000000000000', inclusive: true }, 'Must be at least 100,000,000,000,000,000,000'],
  [9, z.number().lt(9), z3.number().lt(9), v.pipe(number, v.ltValue(9)), 'too_big', { max: 9, inclusive: false }, 'Must be less than 9'],
  [new Date(0), z.date().min(day), z3.date().min(day), v.pipe(v.date(), v.minValue(day)), 'too_early', { min: day.toISOString(), inclusive: true }, 'Must be January 2, 2030 or later'],
  [new Date(9e12), z.date().max(day), z3.date().max(day), v.pipe(v.date(), v.maxValue(day)), 'too_late', { max: day.toISOString(), inclusive: true }, 'Must be January 2, 2030 or earlier'],
  [3, z.number().multipleOf(5), z3.number().multipleOf(5), v.pipe(number, v.multipleOf(5)), 'not_multiple', { divisor: 5 }, 'Must be a multiple of 5'],
  ['x', z.email(), z3.string().email(), v.pipe(text, v.email()), 'invalid_format', { format: 'email' }, 'Must be an email address'],
  ['x', z.url(), z3.string().url(), v.pipe(text, v.url()), 'invalid_format', { format: 'url' }, 'Must be a URL'],
  ['x', z.uuid(), z3.string().uuid(), v.pipe(text, v.uuid()), 'invalid_format', { format: 'uuid' }, 'Must be a UUID'],
  ['x', z.iso.date(), z3.string().date(), v.pipe(text, v.isoDate()), 'invalid_format', { format: 'date' }, 'Must be a date, like 2030-12-31'],
  ['x', z.iso.datetime(), z3.string().datetime(), v.pipe(text, v.isoTimestamp()), 'invalid_format', { format: 'datetime' }, 'Must be a date and time'],
  ['x', z.ulid(), z3.string().ulid(), v.pipe(text, v.ulid()), 'invalid_format', { format: 'ulid' }, 'Must be in the right format'],
  ['x', z.string().startsWith('a'), z3.string().startsWith('a'), v.pipe(text, v.startsWith('a')), 'missing_prefix', { prefix: 'a' }, 'Must start with "a"'],
  ['x', z.string().endsWith('a'), z3.string().endsWith('a'), v.pipe(text, v.endsWith('a')), 'missing_suffix', { suffix: 'a' }, 'Must end with "a"'],
  ['x', z.string().includes('a'), z3.string().includes('a'), v.pipe(text, v.includes('a')), 'missing_substring', { substring: 'a' }, 'Must contain "a"'],
  ['x', z.enum(['a', 'b | c']), z3.enum(['a', 'b | c']), v.picklist(['a', 'b | c']), 'invalid_value', { allowed: ['a', 'b | c'] }, 'Must be "a" or "b | c"'],
  [1, z.enum(['a', 'b']), z3.enum(['a', 'b']), v.picklist(['a', 'b']), 'invalid_value', { allowed: ['a', 'b'] }, 'Must be "a" or "b"'],
  [3, z.literal(1).or(z.literal(2)), z3.literal(1).or(z3.literal(2)), v.union([v.literal(1), v.literal(2)]), 'invalid_value', { allowed: [1, 2] }, 'Must be 1 or 2'],
  [false, z.literal(true), z3.literal(true), v.literal(true), 'invalid_value', { allowed: [true] }, 'Must be checked'],
  ['x', z.string().refine(() => false), z3.string().refine(() => false), v.pipe(text, v.check(() => false)), 'check_failed', {}, 'Does not meet the requirements'],
] as const;

describe.each(mistakes)('mistake %#', (value, zod, zod3, valibot, code, params, message) => {
  const input = value === undefined ? {} : { field: value };
  const expected = { code, path: ['field'], params, message };
  const zodObject = z.object({ field: zod });
  const zod3Object = z3.object({ field: zod3 });
  const valibotObject = v.object({ field: valibot });
  const results = [
    zodObject.safeParse(input),
    zod3Object.safeParse(input),
    v.safeParse(valibotObject, input),
  ];

  test(`${code} from the error alone`, () => {
    expect(results.map((result) => toIssues(result))).toStrictEqual(results.map(() => [expected]));
  });

  test(`${code} with the input, and through the parse wrappers`, () => {
    const schemas = [zodObject, mini.object({ field: zod }), zod3Object, valibotObject];
    const all = [
      ...results.map((result) => toIssues(result, { input })),
      ...schemas.map((schema) => safeParse(schema, input).issues),
    ];
    expect(all[0]).toMatchObject([expected]);
    expect(all).toStrictEqual(all.map(() => all[0]));
  });
});
