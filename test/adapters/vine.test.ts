import vine, { SimpleErrorReporter, SimpleMessagesProvider } from '@vinejs/vine';
import { messages as defaults } from '@vinejs/vine/defaults';
import type { SchemaTypes } from '@vinejs/vine/types';
import {
  isValidationFailure,
  safeParse,
  safeParseAsync,
  toIssues,
  toMessage,
  type Issue,
} from 'plainfault';
import { afterEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import { vineOutline } from '../../src/adapters/vine/outline.js';
import type { Fields } from '../../src/model/guards.js';
import { isVague } from '../support/vague.js';

const text = () => vine.string();
const number = () => vine.number();
const date = () => vine.date();
const list = () => vine.array(vine.any());
const record = () => vine.record(vine.any());
const file = new File(['abc'], 'note.txt', { type: 'text/plain' });

/** Reports as Vine's `activeUrl` does, without its look-up in the DNS. */
const unreachable = vine.createRule((_value, _options, field) => {
  field.report(defaults.activeUrl, 'activeUrl', field);
});

const validatorOf = (field: SchemaTypes) => vine.create({ field, other: vine.any().optional() });
const inputOf = (field: unknown) => ({ field, other: '2030-06-15' });

async function issuesOf(field: SchemaTypes, value: unknown, messages = {}): Promise<Issue[]> {
  const validatorOptions = { messagesProvider: new SimpleMessagesProvider(messages) };
  const result = await safeParseAsync(validatorOf(field), inputOf(value), { validatorOptions });
  return result.issues ?? [];
}

type Row = readonly [schema: SchemaTypes, value: unknown, code: string, params?: object];

const isFormat = (schema: SchemaTypes, format: string): Row => [
  schema,
  '€',
  'invalid_format',
  { format },
];
const other = ['other'];
const day = '2030-06-15T00:00:00.000Z';

// prettier-ignore
const RULES: Record<keyof typeof defaults, Row> = {
  required: [text(), undefined, 'required'],
  string: [text(), 1, 'invalid_type', { expected: ['string'] }],
  email: isFormat(text().email(), 'email'),
  mobile: isFormat(text().mobile(), 'phone'),
  creditCard: isFormat(text().creditCard({ provider: ['visa'] }), 'credit_card'),
  passport: isFormat(text().passport({ countryCode: ['US'] }), 'passport_number'),
  postalCode: isFormat(text().postalCode(), 'postal_code'),
  regex: [text().regex(/^a/).regex(/^[a-z]{5}$/i), 'a', 'pattern_mismatch', { pattern: '^[a-z]{5}$', flags: 'i' }],
  ascii: isFormat(text().ascii(), 'ascii'),
  iban: isFormat(text().iban(), 'iban'),
  jwt: isFormat(text().jwt(), 'jwt'),
  coordinates: isFormat(text().coordinates(), 'lat_long'),
  url: [text().url({ protocols: ['https'] }), 'ftp://a.test', 'invalid_format', { protocols: ['https'] }],
  activeUrl: isFormat(text().use(unreachable()), 'active_url'),
  alpha: isFormat(text().alpha(), 'alpha'),
  alphaNumeric: [text().alphaNumeric({ allowDashes: true }), '€', 'pattern_mismatch', { pattern: '^[a-zA-Z0-9-]+$' }],
  minLength: [text().minLength(2), 'a', 'too_short', { min: 2 }],
  maxLength: [text().maxLength(1), 'ab', 'too_long', { max: 1 }],
  fixedLength: [text().fixedLength(2), 'a', 'wrong_length', { length: 2 }],
  confirmed: [text().confirmed({ as: 'other' }), 'a', 'must_match', { other: ['field'] }],
  endsWith: [text().endsWith('b'), 'a', 'missing_suffix', { suffix: 'b' }],
  startsWith: [text().startsWith('b'), 'a', 'missing_prefix', { prefix: 'b' }],
  sameAs: [text().sameAs('other'), 'a', 'must_match', { other }],
  notSameAs: [text().notSameAs('other'), '2030-06-15', 'must_differ', { other }],
  in: [text().in(['b', 'c']), 'a', 'invalid_value', { allowed: ['b', 'c'] }],
  notIn: [text().notIn(['a']), 'a', 'forbidden_value', { forbidden: ['a'] }],
  ipAddress: isFormat(text().ipAddress(6), 'ipv6'),
  vat: isFormat(text().vat({ countryCode: ['DE'] }), 'vat'),
  uuid: [text().uuid({ version: [4] }), 'a', 'invalid_format', { format: 'uuid', versions: [4] }],
  ulid: isFormat(text().ulid(), 'ulid'),
  hexCode: isFormat(text().hexCode(), 'hex_color'),
  boolean: [vine.boolean(), 'a', 'invalid_type', { expected: ['boolean'] }],
  number: [number(), 'a', 'invalid_type', { expected: ['number'] }],
  'number.in': [number().in([1, 2]), 3, 'invalid_value', { allowed: [1, 2] }],
  min: [number().min(2), 1, 'too_small', { min: 2, inclusive: true }],
  max: [number().max(2), 3, 'too_big', { max: 2, inclusive: true }],
  range: [number().range([1, 5]), '6', 'too_big', { max: 5, inclusive: true }],
  positive: [number().positive(), 0, 'too_small', { min: 0, inclusive: false }],
  negative: [number().negative(), 0, 'too_big', { max: 0, inclusive: false }],
  nonNegative: [number().nonNegative(), -1, 'too_small', { min: 0, inclusive: true }],
  nonPositive: [number().nonPositive(), 1, 'too_big', { max: 0, inclusive: true }],
  decimal: [number().decimal([0, 2]), 1.234, 'not_multiple', { divisor: 0.01 }],
  withoutDecimals: [number().withoutDecimals(), 1.5, 'not_integer'],
  accepted: [vine.accepted(), 'no', 'invalid_value', { allowed: [true] }],
  enum: [vine.enum(() => ['b', 'c']), 'a', 'invalid_value', { allowed: ['b', 'c'] }],
  literal: [vine.literal('b'), 'a', 'invalid_value', { allowed: ['b'] }],
  object: [vine.object({}), 1, 'invalid_type', { expected: ['object'] }],
  array: [list(), 1, 'invalid_type', { expected: ['array'] }],
  'array.minLength': [list().minLength(1), [], 'too_few', { min: 1 }],
  'array.maxLength': [list().maxLength(1), [1, 2], 'too_many', { max: 1 }],
  'array.fixedLength': [list().fixedLength(1), [], 'wrong_count', { count: 1 }],
  notEmpty: [list().notEmpty(), [], 'too_few', { min: 1 }],
  distinct: [list().distinct(), [1, 1], 'not_unique'],
  record: [record(), 1, 'invalid_type', { expected: ['object'] }],
  'record.minLength': [record().minLength(1), {}, 'too_few', { min: 1 }],
  'record.maxLength': [record().maxLength(0), { a: 1 }, 'too_many', { max: 0 }],
  'record.fixedLength': [record().fixedLength(1), {}, 'wrong_count', { count: 1 }],
  tuple: [vine.tuple([text()]), 1, 'invalid_type', { expected: ['array'] }],
  union: [vine.union([vine.union.if(() => false, text())]), 1, 'invalid_type', { expected: ['string'] }],
  unionGroup: [vine.object({}).merge(vine.group([vine.group.if(() => false, { a: text() })])), {}, 'required'],
  unionOfTypes: [vine.unionOfTypes([text(), list()]), 1, 'invalid_type', { expected: ['string', 'array'] }],
  date: [vine.date({ formats: ['DD/MM/YYYY'] }), '2030-06-15', 'invalid_format', { name: 'DD/MM/YYYY' }],
  'date.equals': [date().equals('2030-06-15'), '2030-01-01', 'invalid_value', { allowed: ['2030-06-15'] }],
  'date.after': [date().after('2030-06-15'), '2030-01-01', 'too_early', { min: day, inclusive: false }],
  'date.before': [date().before('2030-06-15'), '2031-01-01', 'too_late', { max: day, inclusive: false }],
  'date.afterOrEqual': [date().afterOrEqual('2030-06-15'), '2030-01-01', 'too_early', { min: day, inclusive: true }],
  'date.beforeOrEqual': [date().beforeOrEqual('2030-06-15'), '2031-01-01', 'too_late', { max: day, inclusive: true }],
  'date.sameAs': [date().sameAs('other'), '2030-01-01', 'must_match', { other }],
  'date.notSameAs': [date().notSameAs('other'), '2030-06-15', 'must_differ', { other }],
  'date.afterField': [date().afterField('other'), '2030-01-01', 'must_be_greater', { other, inclusive: false }],
  'date.afterOrSameAs': [date().afterOrSameAs('other'), '2030-01-01', 'must_be_greater', { other, inclusive: true }],
  'date.beforeField': [date().beforeField('other'), '2031-01-01', 'must_be_less', { other, inclusive: false }],
  'date.beforeOrSameAs': [date().beforeOrSameAs('other'), '2031-01-01', 'must_be_less', { other, inclusive: true }],
  'date.weekend': [date().weekend(), '2030-06-14', 'invalid', { vendorCode: 'date.weekend' }],
  'date.weekday': [date().weekday(), '2030-06-15', 'invalid', { vendorCode: 'date.weekday' }],
  nativeFile: [vine.nativeFile(), 'a', 'invalid_type', { expected: ['file'] }],
  'nativeFile.minSize': [vine.nativeFile().minSize(9), file, 'file_too_small', { min: 9 }],
  'nativeFile.maxSize': [vine.nativeFile().maxSize(1), file, 'file_too_big', { max: 1 }],
  'nativeFile.mimeTypes': [vine.nativeFile().mimeTypes(['image/png']), file, 'invalid_file_type', { allowed: ['image/png'] }],
};

/** The rules that report under another's name. */
const REPORTED_AS: Record<string, string> = { 'number.in': 'in', record: 'object', tuple: 'array' };

describe.each(Object.keys(defaults) as (keyof typeof defaults)[])('the rule %s', (name) => {
  const [schema, value, code, params = {}] = RULES[name];

  test("has a code of its own and our words, or else keeps Vine's", async () => {
    const issues = await issuesOf(schema, value);
    expect(issues).toMatchObject([{ code, params }]);
    expect(issues.filter(isVague)).toEqual([]);
    expect(issues[0]?.authored ?? false).toBe(code === 'invalid');
  });

  test("keeps an author's message, from the error alone too", async () => {
    const messages = { [REPORTED_AS[name] ?? name]: 'The {{ field }} field needs a look' };
    const messagesProvider = new SimpleMessagesProvider(messages);
    const raw = await validatorOf(schema).tryValidate(inputOf(value), { messagesProvider });
    for (const issues of [await issuesOf(schema, value, messages), toIssues(raw)])
      expect(issues[0]?.message).toMatch(/^The \w+ field needs a look$/);
  });
});

const signUp = vine.create({
  name: text().minLength(3),
  tags: vine.array(text()).optional(),
});
const bad = { name: 'a', tags: [1] };
const MESSAGE = 'name: Must be at least 3 characters; tags[0]: Must be text';

afterEach(() => vi.useRealTimers());

test('every form of a failure is a source, and a success holds no issues', async () => {
  const pair = await signUp.tryValidate(bad);
  const messages: unknown = pair[0]?.messages;
  const standard = await signUp['~standard'].validate(bad);
  for (const source of [pair, pair[0], messages, { errors: messages }, standard])
    expect(toMessage(source)).toBe(MESSAGE);
  expect(toIssues(await signUp.tryValidate({ name: 'Ada' }))).toEqual([]);
});

test('a failure beside a null is not taken for a success', async () => {
  const [error] = await signUp.tryValidate(bad);
  expect(() => toIssues([null, error])).toThrow('the source must be');
});

test('a default under a name that the app chose is reworded', async () => {
  const messagesProvider = new SimpleMessagesProvider(defaults, { name: 'full name' });
  expect(toMessage(await signUp.tryValidate(bad, { messagesProvider }))).toBe(MESSAGE);
});

test('a message that only starts as a default does is kept', async () => {
  const messages = { min: 'The {{ field }} field must be at least {{ min }} years' };
  const [issue] = await issuesOf(number().min(18), 1, messages);
  expect(issue?.message).toBe('The field field must be at least 18 years');
});

test('a fixed message is never scrubbed, and a computed one is', async () => {
  const messagesProvider = new SimpleMessagesProvider({ minLength: 'Password is too short' });
  const taken = vine.createRule((value, _options, field) => {
    field.report(`${String(value)} is taken`, 'unique', field);
  });
  const validator = vine.create({ password: text().minLength(8), user: text().use(taken()) });
  const input = { password: 'Pass', user: 'ada@example.com' };
  const result = await safeParseAsync(validator, input, { validatorOptions: { messagesProvider } });
  expect(toMessage(result)).toBe('password: Password is too short; user: [redacted] is taken');
  expect(result.issues?.[1]).toMatchObject({ code: 'check_failed', params: { key: 'unique' } });
});

test("another field's value is not shown, even by an author's template", async () => {
  const messages = { 'date.afterField': 'Must follow {{ expectedValue }}' };
  const issues = await issuesOf(date().afterField('other'), '2030-01-01', messages);
  expect(issues).toMatchObject([{ code: 'must_be_greater' }]);
  expect(JSON.stringify(issues)).not.toContain('2030');
});

test('"today" is the day on which Vine ran', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2030, 5, 15, 23, 30) });
  const issues = await issuesOf(date().afterOrEqual('today'), '2030-06-14');
  expect(toMessage(issues)).toBe('field: Must be June 15, 2030 or later');
});

test("a rule that no code can say keeps Vine's sentence", async () => {
  expect(toMessage(await issuesOf(number().decimal(2), 1.5))).toBe(
    'field: The field field must have 2 decimal places',
  );
  const alone = await vine.create({ age: number().range([1, 5]) }).tryValidate({ age: 6 });
  expect(toMessage(alone)).toBe('age: The age field must be between 1 and 5');
});

test('paths start at a list, and keep the dots in a key', async () => {
  const validator = vine.create(vine.array(vine.record(vine.object({ 'db.port': number() }))));
  const { issues } = await safeParseAsync(validator, [{ 'a.b': {} }, 1]);
  expect(issues?.map(({ path }) => path)).toEqual([[0, 'a.b', 'db.port'], [1]]);
});

describe('where no branch is chosen, the schema says why', () => {
  const payment = (by: string, fields: Record<string, SchemaTypes>) =>
    vine.group.if((data) => data.by === by, { by: vine.literal(by), ...fields });
  const group = (...branches: ReturnType<typeof payment>[]) =>
    vine.create(vine.object({}).merge(vine.group(branches)));

  test('a tag', async () => {
    const validator = group(payment('card', { number: text() }), payment('bank', { iban: text() }));
    expect(toMessage(await safeParseAsync(validator, { by: 'crad' }))).toBe(
      'by: Must be "card" or "bank". Did you mean "card"?',
    );
  });

  test('one of several fields', async () => {
    const having = (key: string) => vine.group.if((data) => key in data, { [key]: text() });
    const validator = vine.create(vine.object({}).merge(vine.group([having('a'), having('b')])));
    expect((await safeParseAsync(validator, {})).issues).toMatchObject([
      { params: { branches: [[{ code: 'required', path: ['a'] }], [{ path: ['b'] }]] } },
    ]);
  });

  test('unless a branch seems to fit', async () => {
    const union = vine.union([vine.union.if((value: unknown) => value === 'b', text())]);
    expect(await issuesOf(union, 'a')).toMatchObject([{ params: { vendorCode: 'union' } }]);
  });
});

describe('the wrappers', () => {
  test("give Vine's data and type, and its error as the original", async () => {
    const result = await safeParseAsync(signUp, { name: 'Ada', extra: 1 });
    expect(result.data).toEqual({ name: 'Ada' });
    expectTypeOf(result.data?.name).toEqualTypeOf<string | undefined>();
    const { error } = await safeParseAsync(signUp, bad);
    expect(error?.original).toMatchObject({ code: 'E_VALIDATION_ERROR' });
  });

  test('need the async call', () => {
    expect(() => safeParse(signUp, bad)).toThrow('use safeParseAsync');
  });

  test('pass `meta` on', async () => {
    const plan = vine.enum((field) => (field.meta as { plans: string[] }).plans);
    const validatorOptions = { meta: { plans: ['free', 'team'] } };
    const result = await safeParseAsync(vine.create({ plan }), { plan: 'x' }, { validatorOptions });
    expect(toMessage(result)).toBe('plan: Must be "free" or "team"');
  });

  test("read a failure whatever error an app's reporter makes", async () => {
    const own = new Error('Refused');
    class Reporter extends SimpleErrorReporter {
      override createError = () => own as never;
    }
    const validatorOptions = { errorReporter: () => new Reporter() };
    const result = await safeParseAsync(signUp, bad, { validatorOptions });
    expect([toMessage(result), result.error?.original]).toEqual([MESSAGE, own]);
    expect(isValidationFailure(own)).toBe(false);
  });
});

test('the outline has keys, kinds, titles and examples, through groups and unions', () => {
  const validator = vine.create(
    vine
      .object({
        rows: vine.array(vine.object({ sku: text().meta({ title: 'SKU', examples: ['A-1'] }) })),
        pair: vine.tuple([text(), vine.literal(1)]).optional(),
        id: vine.unionOfTypes([text(), number()]),
      })
      .merge(vine.group([vine.group.else({ note: vine.any() })])),
  );
  const outline = vineOutline(validator as unknown as Fields);
  expect(outline?.([]).keys).toEqual(['rows', 'pair', 'id', 'note']);
  expect(outline?.(['rows', 3, 'sku'])).toMatchObject({ title: 'SKU', examples: ['A-1'] });
  expect(outline?.(['pair'])).toMatchObject({ kinds: ['array'], isOptional: true });
  const kinds = [['pair', 1], ['id'], ['note'], ['nope']].map((path) => outline?.(path).kinds);
  expect(kinds).toEqual([['number'], ['string', 'number'], ['unknown'], []]);
  expect(vineOutline({})).toBeUndefined();
});
