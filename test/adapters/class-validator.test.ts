import * as cv from 'class-validator';
import { toIssues, toMessage, safeParse } from 'plainfault';
import { classValidatorAdapter } from 'plainfault/adapters';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { isVague } from '../support/vague.js';

/** An instance of a new class, whose `field` has the decorators. */
function modelOf(decorators: PropertyDecorator[], fields: object): object {
  class Model {
    declare field: unknown;
  }
  for (const decorate of decorators) decorate(Model.prototype, 'field');
  return Object.assign(new Model(), fields);
}

const errorsOf = (decorators: PropertyDecorator[], field: unknown, options?: cv.ValidatorOptions) =>
  cv.validateSync(modelOf(decorators, { field }), options);
const BARE = { validationError: { target: false, value: false } };
const day = new Date('2030-01-02');

// prettier-ignore
test.each<[PropertyDecorator[], z.ZodType, unknown]>([
  [[cv.MinLength(3), cv.IsString()], z.string(), undefined],
  [[cv.IsEmail()], z.email(), undefined],
  [[cv.IsDefined()], z.string(), undefined],
  [[cv.MinLength(3), cv.IsString()], z.string(), 1],
  [[cv.IsNotEmpty(), cv.IsString()], z.string(), null],
  [[cv.IsEmail()], z.email(), 1],
  [[cv.Min(1)], z.number(), 'x'],
  [[cv.IsNumber()], z.number(), NaN],
  [[cv.IsBoolean()], z.boolean(), 1],
  [[cv.IsDate()], z.date(), 1],
  [[cv.IsArray(), cv.ArrayMinSize(1)], z.array(z.any()), 1],
  [[cv.IsObject()], z.object({}), 1],
  [[cv.ValidateNested()], z.object({}), 1],
  [[cv.IsInstance(URL)], z.instanceof(URL), 1],
  [[cv.IsInt(), cv.Min(5)], z.int().min(5), 1.5],
  [[cv.IsInt()], z.int(), 'x'],
  [[cv.Min(1.5)], z.number().min(1.5), 0],
  [[cv.Max(-1)], z.number().max(-1), 0],
  [[cv.IsPositive()], z.number().positive(), 0],
  [[cv.IsNegative()], z.number().negative(), 0],
  [[cv.IsDivisibleBy(5)], z.number().multipleOf(5), 3],
  [[cv.MinDate(day)], z.date().min(day), new Date(0)],
  [[cv.MaxDate(day)], z.date().max(day), new Date(+day + 1)],
  [[cv.IsNotEmpty()], z.string().min(1), ''],
  [[cv.MinLength(3)], z.string().min(3), 'a'],
  [[cv.MaxLength(1)], z.string().max(1), 'ab'],
  [[cv.Length(2, 3)], z.string().min(2), 'a'],
  [[cv.Length(2, 3)], z.string().max(3), 'abcd'],
  [[cv.Matches(/^a+$/i)], z.string().regex(/^a+$/i), 'b'],
  [[cv.Matches(/a/), cv.Matches(/b/)], z.string().regex(/a/), 'b'],
  [[cv.Contains('a')], z.string().includes('a'), 'b'],
  [[cv.IsEmail()], z.email(), 'x'],
  [[cv.IsUrl()], z.url(), 'x'],
  [[cv.IsUUID()], z.uuid(), 'x'],
  [[cv.IsRFC3339()], z.iso.datetime({ offset: true }), 'x'],
  [[cv.IsBase64()], z.base64(), '!'],
  [[cv.IsLowercase()], z.string().lowercase(), 'A'],
  [[cv.IsJWT()], z.jwt(), 'x'],
  [[cv.Equals(true)], z.literal(true), false],
  [[cv.IsIn([1, 2])], z.literal([1, 2]), 3],
  [[cv.IsEnum({ A: 'draft', B: 'sent' })], z.enum(['draft', 'sent']), 'drafd'],
  [[cv.ArrayMinSize(2)], z.array(z.any()).min(2), []],
  [[cv.ArrayMaxSize(1)], z.array(z.any()).max(1), [1, 2]],
  [[cv.ArrayNotEmpty()], z.array(z.any()).min(1), []],
])('gives the same issues as Zod for $2 (%#)', (decorators, zodField, field) => {
  const input = { field };
  const expected = safeParse(z.object({ field: zodField }), input).issues ?? 'a failure';
  expect(toIssues(errorsOf(decorators, field), { input })).toStrictEqual(expected);
  expect(toIssues(errorsOf(decorators, field, BARE), { input })).toStrictEqual(expected);
});

// prettier-ignore
test.each<[PropertyDecorator[], z.ZodType, unknown]>([
  [[cv.MinLength(3, { message: 'Enter a name' })], z.string().min(3, 'Enter a name'), 'a'],
  [[cv.MinLength(3, { message: 'More' }), cv.IsString()], z.string().min(3, 'More'), undefined],
  [[cv.MinLength(3), cv.IsString({ message: 'Enter text' })], z.string('Enter text'), undefined],
  [[cv.IsJWT({ message: '$property must be a token' })], z.jwt('field must be a token'), 'x'],
  [[cv.Length(3, 3)], z.string().length(3), 'a'],
  [[cv.IsIP(4)], z.ipv4(), 'x'],
  [[cv.Equals('1')], z.literal('1'), 2],
  [[cv.IsIn(['a, b', 1])], z.literal(['a, b', 1]), 'x'],
  [[cv.IsEmail({}, { each: true })], z.array(z.email()), ['a@example.com', 'x', 1]],
])('gives the same issues as Zod for $2, through the decorators (%#)', (decorators, zodField, field) => {
  const input = { field };
  const expected = safeParse(z.object({ field: zodField }), input).issues ?? 'a failure';
  expect(toIssues(errorsOf(decorators, field), { input })).toStrictEqual(expected);
});

describe('every built-in decorator', () => {
  // prettier-ignore
  const ARGS: Record<string, unknown[]> = {
    Equals: [1], NotEquals: ['é!'], IsIn: [[1]], IsNotIn: [['é!']], IsEnum: [{ A: 'a' }], IsInstance: [Date], ArrayUnique: [(item: unknown) => item],
    Min: [1], Max: [1], IsDivisibleBy: [2], MinDate: [day], MaxDate: [day], Contains: ['x'], NotContains: ['!'],
    Length: [3, 4], MinLength: [3], MaxLength: [1], IsByteLength: [5, 6], Matches: [/x/], IsHash: ['md5'],
    IsPostalCode: ['any'], IsPassportNumber: ['US'], IsIdentityCard: ['any'], ArrayContains: [[1]],
    ArrayNotContains: [[1]], ArrayMinSize: [1], ArrayMaxSize: [1],
  };
  const decorators = Object.entries(cv).filter(
    ([name]) => /^Is(?!Optional)[A-Z][a-zA-Z\d]*$|^Array[A-Z]/.test(name) || name in ARGS,
  );

  const VALUES = [
    'é!',
    'Ａ',
    'a',
    'A',
    1.5,
    -1,
    new Date(0),
    new Date(+day * 2),
    [],
    [1, 1],
    {},
    null,
  ];

  test.each(decorators)('%s is specific, and keeps a message', (name, factory) => {
    const build = factory as (...args: unknown[]) => PropertyDecorator;
    const args = ARGS[name] ?? [];
    const issuesOf = (decorator: PropertyDecorator, values: unknown[], options = {}) =>
      values.flatMap((value) => toIssues(errorsOf([decorator], value, options)));

    const issues = issuesOf(build(...args), VALUES);
    expect(issues).not.toEqual([]);
    expect(issues.filter(isVague)).toEqual([]);
    const bare = issuesOf(build(...args), VALUES, BARE);
    expect(
      [...issues, ...bare].filter((each) => each.authored ?? each.code === 'check_failed'),
    ).toEqual([]);

    // The options come last. `IsNumber` has a default argument, which its length does not count.
    const before = Array.from(
      { length: Math.max(build.length, name === 'IsNumber' ? 2 : 1) - 1 },
      (_, at) => args[at],
    );
    const worded = issuesOf(build(...before, { message: 'Mine' }), [...VALUES, undefined]);
    expect(new Set(worded.map(({ message }) => message))).toEqual(new Set(['Mine']));
  });
});

// prettier-ignore
test.each<[PropertyDecorator, unknown, object[]]>([
  [cv.IsNumber({ maxDecimalPlaces: 2 }), 1.234, [{ code: 'not_multiple', params: { divisor: 0.01 } }]],
  [cv.IsNumber({ maxDecimalPlaces: 0 }), 1.5, [{ code: 'not_integer' }]],
  [cv.IsUUID(['4', '7']), 'x', [{ params: { format: 'uuid', versions: [4, 7] } }]],
  [cv.IsUrl({ protocols: ['https'] }), 'http://example.com', [{ params: { protocols: ['https'] } }]],
  [cv.IsHash('sha256'), 'x', [{ params: { format: 'hash', name: 'SHA256' } }]],
  [cv.IsBase64({ urlSafe: true }), 'a+b/', [{ params: { format: 'base64url' } }]],
  [cv.Matches('^a+$', 'i'), 'b', [{ params: { pattern: '^a+$', flags: 'i' } }]],
  [cv.NotContains('admin'), 'admin', [{ code: 'forbidden_content', params: { values: ['admin'] } }]],
  [cv.ArrayContains(['a', 'b', 'c']), ['b'], [{ code: 'missing_item', params: { values: ['a'] } }, { params: { values: ['c'] } }]],
  [cv.IsStrongPassword({ minNumbers: 2 }), 'Abcdefg!1', [{ params: { format: 'strong_password', needs: { digit: 2 } } }]],
  [cv.IsPostalCode('US'), 'x', [{ params: { format: 'postal_code', region: 'US' } }]],
  [cv.ArrayNotContains([0]), [0], [{ code: 'forbidden_content', params: { values: [0] } }]],
  [cv.IsStrongPassword(), 'pass!', [{ code: 'invalid_format', message: 'Must be at least 8 characters. Must contain a capital letter. Must contain a digit' }]],
  [cv.IsStrongPassword({ minLength: 2, minUppercase: 0, minNumbers: 0 }), 'pass', [{ params: { needs: { symbol: 1 } } }]],
  [cv.IsEmail({}, { each: true }), new Set(['x']), [{ path: ['field'], params: { format: 'email' } }]],
  [cv.IsEmail({}, { each: true }), new Map([['home', 'x']]), [{ path: ['field', 'home'] }]],
])('a decorator that refuses $1 gives the details of its rule (%#)', (decorator, value, issues) => {
  expect(toIssues(errorsOf([decorator], value))).toMatchObject(issues);
});

test('an absent field keeps the message that suits it best', () => {
  const email = () => cv.IsEmail({}, { message: 'Enter an email address' });
  const messageOf = (...decorators: PropertyDecorator[]) =>
    toMessage(errorsOf(decorators, undefined));
  expect(messageOf(email())).toBe('field: Enter an email address');
  expect(messageOf(cv.IsNotEmpty(), cv.IsString(), email())).toBe('field: Enter an email address');
  expect(messageOf(email(), cv.IsNotEmpty({ message: 'Needed' }))).toBe('field: Needed');
});

test('a fixed message stays whole beside a secret, and `$value` does not show it', () => {
  const messageOf = (...decorators: PropertyDecorator[]) =>
    toIssues(errorsOf(decorators, 'Pass'), { secrets: ['field'] })[0]?.message;
  const message = 'Password needs a digit';
  expect(messageOf(cv.Matches(/\d/, { message }))).toBe(message);
  expect(messageOf(cv.Matches(/\d/, { message }), cv.Matches(/[a-z]/))).toBe(message);
  expect(messageOf(cv.Matches(/\d/, { message: '$value is weak' }))).toBe('[redacted] is weak');
});

test('what the error alone cannot tell is `invalid`', () => {
  const issueOf = (decorator: PropertyDecorator, value: unknown) =>
    toIssues(errorsOf([decorator], value, BARE))[0];
  expect(issueOf(cv.MinLength(3, { message: 'More' }), 'a')).toMatchObject({
    params: { vendorCode: 'minLength' },
    message: 'More',
  });
  expect(issueOf(cv.IsString({ each: true }), [1])).toMatchObject({
    path: ['field'],
    params: { vendorCode: 'isString' },
  });
});

test('a custom constraint is a check with its name, context and text', () => {
  const validator = { validate: () => false, defaultMessage: () => '$value is taken' };
  const free = cv.ValidateBy({ name: 'isFree', validator }, { context: { status: 409 } });
  expect(toIssues(errorsOf([free], 'CANARY'))).toStrictEqual([
    {
      code: 'check_failed',
      path: ['field'],
      params: { key: 'isFree', status: 409 },
      message: '[redacted] is taken',
      authored: true,
    },
  ]);
});

test('nested models, unknown keys and a trip through JSON', async () => {
  const item = modelOf([cv.IsOptional(), cv.IsString()], { feild: 'CANARY' });
  const order = modelOf([cv.ValidateNested()], {
    field: [item, modelOf([cv.IsString()], {}), {}],
    7: 'CANARY',
  });
  const strict = { whitelist: true, forbidNonWhitelisted: true };
  const errors = await cv.validateOrReject(order, strict).catch((thrown: unknown) => thrown);
  expect(toMessage(errors, { input: order })).toBe(
    '["7"]: Is not a known field; field[0].feild: Is not a known field. Did you mean "field"?; ' +
      'field[1].field: Must be provided; field[2]: Is not an accepted value',
  );
  const copy = toIssues(JSON.parse(JSON.stringify(errors)));
  expect(copy.map(({ code }) => code)).toEqual([
    'unknown_key',
    'unknown_key',
    'required',
    'invalid',
  ]);
  expect(JSON.stringify(copy)).not.toContain('CANARY');
});

test('one error, and errors without default messages', () => {
  const [error] = errorsOf([cv.MinLength(3)], 'a', { dismissDefaultMessages: true });
  expect(toMessage(error)).toBe('field: Must be at least 3 characters');
});

test.each([
  [[{ property: 'a', children: [] }]],
  [[{ property: 'a', constraints: { min: 1 } }]],
  [[{ constraints: { min: 'x' } }]],
  [Object.assign(new Error('x'), { property: 'a', constraints: { unique: 'x' } })],
])('the adapter does not claim the lookalike %j', (source) => {
  expect(classValidatorAdapter.extract(source)).toBeUndefined();
});
