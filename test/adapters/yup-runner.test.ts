import { parse, safeParse, safeParseAsync } from 'plainfault';
import { describe, expect, test } from 'vitest';
import * as y from 'yup';

const CANARY = 'CANARY-7f3a';
const text = y.string();
const number = y.number();

/** The issues of both wrappers, which must be the same. */
async function issuesOf(schema: y.Schema, input: unknown, validatorOptions?: y.ValidateOptions) {
  const { issues } = safeParse(schema, input, { validatorOptions });
  expect((await safeParseAsync(schema, input, { validatorOptions })).issues).toEqual(issues);
  return issues;
}

describe('validatorOptions', () => {
  test('reach Yup, win over ours, and are not written to', async () => {
    const schema = y.object({ a: number, b: number });
    const validatorOptions = Object.freeze({ stripUnknown: true });
    expect(parse(schema, { a: '1', c: 1 }, { validatorOptions })).toEqual({ a: 1 });
    expect(await issuesOf(schema, { a: '1', b: '1' }, { strict: true })).toHaveLength(2);
    expect(await issuesOf(schema, { a: 'x', b: 'x' }, { abortEarly: true })).toHaveLength(1);
  });

  test.each([
    number.when('$max', ([max]: number[], base) => (max ? base.max(max) : base)),
    number.max(y.ref('$max')),
  ])('give a bound from the context, %#', async (field) => {
    const issue = { code: 'too_big', params: { max: 5, inclusive: true } };
    const options = { context: { max: 5 } };
    expect(await issuesOf(field, 9, options)).toMatchObject([issue]);
    expect(await issuesOf(y.object({ field }), { field: 9 }, options)).toMatchObject([issue]);
  });
});

test('a bound that `when` takes from a sibling names it, and not its value', async () => {
  const schema = y.object({
    start: y.date(),
    end: y.date().when('start', ([start]: Date[], end) => (start ? end.min(start) : end)),
  });
  expect(await issuesOf(schema, { start: '2031-05-06', end: '2030-01-01' })).toMatchObject([
    { code: 'must_be_greater', params: { other: ['start'], inclusive: true, measure: 'date' } },
  ]);
});

test("where only collecting every issue throws, Yup's default call decides", async () => {
  const schema = text.url().test((value = '') => new URL(value).protocol === 'https:');
  expect(await issuesOf(schema, 'nope')).toMatchObject([{ params: { format: 'url' } }]);
});

test("Yup's own error is a failure, wherever it is thrown", async () => {
  const refuse = () => {
    throw new y.ValidationError('Unknown kind');
  };
  for (const schema of [text.transform(refuse), y.lazy(refuse) as unknown as y.Schema])
    expect(await issuesOf(schema, 'x')).toMatchObject([{ message: 'Unknown kind' }]);
});

test.each([
  text.min(8, 'Password is too short'),
  text.label('Password').min(8, '${path} is too short'),
  text.test('long', 'Password is too short', () => false),
])('fixed text is never scrubbed, %#', async (password) => {
  expect(await issuesOf(y.object({ password }), { password: 'Pass' })).toMatchObject([
    { message: 'Password is too short' },
  ]);
});

test("fixed text stays though a sibling's value is in it by chance", async () => {
  const schema = y.object({ a: number, b: number.moreThan(y.ref('a'), 'Add at least 1') });
  expect(await issuesOf(schema, { a: 1, b: 0 })).toMatchObject([{ message: 'Add at least 1' }]);
});

test.each([
  text.email('${value} is no address'),
  text.email(({ value }) => `${String(value)} is no address`),
])('computed text is scrubbed, %#', async (schema) => {
  expect(await issuesOf(schema, CANARY)).toMatchObject([{ message: '[redacted] is no address' }]);
});

test('a schema that builds itself without end is read only as far as the input goes', async () => {
  const code = text.matches(/^(\w+-)+\d$/).meta({ examples: ['ab-1'] });
  const tree = (): y.Schema =>
    y.object({ code, next: y.lazy(() => tree().default(undefined) as y.Schema) });
  expect(await issuesOf(tree(), { next: { code: 'x' } })).toMatchObject([
    { path: ['next', 'code'], params: { example: 'ab-1' } },
  ]);
});
