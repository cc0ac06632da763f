import Joi from 'joi';
import { parse, parseAsync, safeParse, safeParseAsync } from 'plainfault';
import { describe, expect, test, vi } from 'vitest';

const CANARY = 'CANARY-7f3a';
const text = Joi.string();
const number = Joi.number();
const either = (...schemas: Joi.Schema[]) => Joi.alternatives(schemas);

/** The issues of both wrappers, which must be the same. */
async function issuesOf(
  schema: Joi.Schema,
  input: unknown,
  validatorOptions?: Joi.ValidationOptions,
) {
  const { issues } = safeParse(schema, input, { validatorOptions });
  expect((await safeParseAsync(schema, input, { validatorOptions })).issues).toEqual(issues);
  return issues;
}

describe('validatorOptions', () => {
  const schema = Joi.object({ a: number, b: number });

  test('reach Joi, and win over ours', async () => {
    expect(parse(schema, { a: '1', c: 1 }, { validatorOptions: { stripUnknown: true } })).toEqual({
      a: 1,
    });
    expect(await issuesOf(schema, { a: '1' }, { convert: false })).toMatchObject([
      { code: 'invalid_type' },
    ]);
    expect(await issuesOf(schema, {}, { presence: 'required' })).toHaveLength(2);
    expect(await issuesOf(schema, {}, { presence: 'required', abortEarly: true })).toHaveLength(1);
  });

  test('do not wrap the data when they ask for warnings', async () => {
    const validatorOptions = { warnings: true } as Joi.ValidationOptions;
    expect(await parseAsync(schema, { a: '1' }, { validatorOptions })).toEqual({ a: 1 });
  });

  test.each([
    [number.max(Joi.ref('$max')), 9, { code: 'too_big', params: { max: 5, inclusive: true } }],
    [number.max(Joi.x('{$max + 1}') as Joi.Reference), 9, { code: 'too_big', params: { max: 6 } }],
    [number.multiple(Joi.ref('$max')), 9, { code: 'not_multiple', params: { divisor: 5 } }],
    [Joi.date().min(Joi.ref('$day')), 0, { params: { min: '2030-01-02T00:00:00.000Z' } }],
    // A value to equal may well be a token.
    [Joi.valid(Joi.ref('$day')), 9, { code: 'invalid', params: { vendorCode: 'any.only' } }],
  ])('give a bound from the context: $2', async (bounded, input, issue) => {
    const context = { max: 5, day: '2030-01-02' };
    expect(await issuesOf(bounded, input, { context })).toMatchObject([issue]);
  });
});

describe('a throw in custom', () => {
  class Refusal extends Error {
    override name = 'Refusal';
  }

  test.each([new Error('Unknown code'), new Refusal('Unknown code'), 'Unknown code'])(
    'is one issue with its text, whatever is thrown (%#)',
    async (thrown: unknown) => {
      const code = text.custom(() => {
        throw thrown;
      });
      expect(await issuesOf(Joi.object({ code }), { code: 'x' })).toMatchObject([
        { code: 'check_failed', path: ['code'], message: 'Unknown code', authored: true },
      ]);
    },
  );

  test('is left out where it only follows from an earlier rule', async () => {
    const schema = text.uri().custom((value: string) => new URL(value).href);
    expect(await issuesOf(schema, 'nope')).toMatchObject([{ params: { format: 'url' } }]);
  });
});

describe("an author's error()", () => {
  const error = new Error('Give a name');
  const name = text.required().error(error);
  const made = (message: string) => text.error(() => new Error(message));
  const checked = name.custom((value: string) => value);

  // prettier-ignore
  test.each<[Joi.Schema, unknown, unknown[]]>([
    [name, 1, []],
    [Joi.object({ user: { name } }), { user: {} }, ['user', 'name']],
    [Joi.object({ first: name, last: name }), { first: 'a', last: 1 }, ['last']],
    [Joi.array().items({ name }), [{ name: 'a' }, {}], [1, 'name']],
    [Joi.object({ a: made('Other'), b: made('Give a name') }), { a: 'a', b: 1 }, ['b']],
    [Joi.object({ a: number, b: text.when('a', { is: 1, then: name }) }), { a: 1 }, ['b']],
    [Joi.object({ user: { first: checked, last: checked } }), { user: { first: 'a' } }, ['user']],
  ])('is one issue, as near its field as can be known: $1 at $2', async (schema, input, path) => {
    expect(await issuesOf(schema, input)).toMatchObject([
      { code: 'check_failed', path, message: 'Give a name', authored: true },
    ]);
  });

  test('is the original, and shows no input', () => {
    expect(safeParse(name, 1).error?.original).toBe(error);
    const quoting = text
      .email()
      .error(([report]) => new Error(`${String(report?.value)} is no address`));
    expect(safeParse(quoting, CANARY).issues).toMatchObject([
      { message: '[redacted] is no address' },
    ]);
    expect(safeParse(name.min(2), 'a').issues).toMatchObject([{ message: 'Give a name' }]);
  });

  test('keeps its text inside a union', () => {
    const { issues } = safeParse(either(name, number), true, { unions: 'all' });
    expect(issues).toMatchObject([{ params: { branches: [[{ message: 'Give a name' }], [{}]] } }]);
  });
});

test('what Joi lets through stays an exception', async () => {
  const outage = new Error('outage');
  const fail = () => {
    throw outage;
  };
  expect((): unknown => parse(Joi.array().unique(fail), [1, 2])).toThrow(outage);
  await expect(parseAsync(text.external(fail).error(new Error('Other')), 'x')).rejects.toBe(outage);
});

test("where only collecting every issue throws, Joi's default call decides", async () => {
  const rows = Joi.array()
    .items(Joi.object())
    .unique((a: object, b: object) => 'id' in a && 'id' in b);
  expect(await issuesOf(rows, [1, 2])).toMatchObject([{ code: 'invalid_type', path: [0] }]);
});

test.each([
  text.min(8).message('Password is too short'),
  text.min(8).messages({ 'string.min': 'Password is too short' }),
  text
    .min(8)
    .label('Password')
    .messages({ '*': '{#label} is too short' })
    .prefs({ errors: { wrap: { label: false } } }),
])('fixed text is never scrubbed, %#', async (password) => {
  expect(await issuesOf(Joi.object({ password }), { password: 'Pass' })).toMatchObject([
    { message: 'Password is too short' },
  ]);
});

test('a template that names the value is scrubbed', async () => {
  expect(await issuesOf(text.email().message('{#value} is no address'), CANARY)).toMatchObject([
    { message: '[redacted] is no address' },
  ]);
});

describe('the schema runs as it was written', () => {
  test('with one schema under one id in two places', () => {
    const point = Joi.object({ x: number }).id('point');
    const schema = Joi.object({
      from: point,
      to: either(point, text),
      via: Joi.link('#point'),
    }).shared(point);
    expect(safeParse(schema, { via: { x: 1, X: 1 } }).issues).toMatchObject([
      { path: ['via', 'X'] },
    ]);
  });

  test('with its cache, and each custom rule once', () => {
    const check = vi.fn((_: unknown, helpers: Joi.CustomHelpers) => helpers.error('any.invalid'));
    const schema = Joi.array().items(number, text.custom(check).cache());
    safeParse(schema, ['x', 'x']);
    safeParse(schema, ['x']);
    expect(check).toHaveBeenCalledOnce();
  });

  test("with an extension's types and messages", () => {
    const extended = Joi.extend({
      type: 'even',
      base: number,
      messages: { 'even.odd': '{{#label}} must be even' },
      validate: (value: number, { error }) => ({
        value,
        errors: value % 2 ? error('even.odd') : undefined,
      }),
    }) as { even: () => Joi.Schema };
    expect(safeParse(extended.even(), 1).issues).toMatchObject([
      { message: '"value" must be even' },
    ]);
  });
});

describe('unions', () => {
  const closed = (key: string) => Joi.object({ [key]: text.required() });
  const branchesOf = (schema: Joi.Schema, input: unknown) => {
    const [issue] = safeParse(schema, input, { unions: 'all' }).issues ?? [];
    const branches = issue?.code === 'no_match' ? issue.params.branches : [];
    return branches.map((branch) => branch.map(({ code, path }) => [code, ...path].join(' ')));
  };

  test('tell a value from the name of a type', () => {
    const schema = either(Joi.valid('string'), Joi.valid('number'), Joi.boolean());
    const { issues } = safeParse(schema, 5);
    expect(issues?.[0]?.message).toMatch(/"string".*"number".*true/);
  });

  test('name the types of a union inside another', () => {
    expect(safeParse(either(Joi.boolean(), either(text, number)), []).issues).toMatchObject([
      { params: { expected: ['string', 'number', 'boolean'] } },
    ]);
  });

  test('leave out a condition that hangs on a wrong tag', () => {
    const size = Joi.alternatives().conditional('kind', { is: 'box', then: number });
    const schema = Joi.object({ size, kind: Joi.valid('box', 'bag') });
    expect(safeParse(schema, { kind: 'x', size: 1 }).issues).toMatchObject([{ path: ['kind'] }]);
    expect(safeParse(schema, { kind: 'bag', size: 1 }).issues).toMatchObject([{ path: ['size'] }]);
  });

  test('give each branch its own issues', () => {
    const schema = either(
      Joi.object({ a: text.required() }).unknown(),
      Joi.object({ a: text.required(), b: text.min(5) }).unknown(),
      Joi.object({ b: text.email(), c: number.required() }).unknown(),
    );
    expect(branchesOf(schema, { b: 'x' })).toEqual([
      ['required a'],
      ['required a', 'too_short b'],
      ['invalid_format b', 'required c'],
    ]);
  });

  // prettier-ignore
  test.each<[Joi.Schema, unknown, string]>([
    [either(Joi.valid('fast', 'slow'), text.pattern(/^x-/)), 'fsat', '"suggestion":"fast"'],
    [either(Joi.valid('always', 'never'), Joi.object()), 'alwys', '"suggestion":"always"'],
    [either(closed('file'), closed('url')), { fiel: 'a' }, '"suggestion":"file"'],
    [Joi.object({ file: text, url: text }).or('file', 'url'), {}, 'Must have file or url'],
  ])('suggest from every branch: $1 gives $2', (schema, input, expected) => {
    expect(JSON.stringify(safeParse(schema, input).issues)).toContain(expected);
  });
});
