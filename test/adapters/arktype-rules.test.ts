import * as ark3 from 'arktype';
import { en } from 'arktype/locales/en';
import * as ark2 from 'arktype2';
import { safeParse, safeParseAsync, toIssues, toMessage, type Issue } from 'plainfault';
import { describe, expect, test } from 'vitest';
import { isVague } from '../support/vague.js';

type Type = ark3.Type;

/** Between them, these fail every keyword that can fail. */
const INPUTS = [' CANARY e\u0301\u212B! ', '9'.repeat(18), 0.5, 1e300, -1e300, { a: Symbol }, null];

/** A type and an input for each of ArkType's error codes. */
const CODES: Record<string, [definition: unknown, input: unknown]> = {
  min: ['number > 1', 0],
  max: ['number < 1', 2],
  minLength: ['string > 3', 'a'],
  maxLength: ['string < 2', 'abc'],
  exactLength: ['string == 2', 'a'],
  after: ["Date > d'2030-01-02'", new Date(0)],
  before: ["Date < d'1960-01-02'", new Date(0)],
  notEqual: ['number != 1', 1],
  notEqualLength: ['string != 1', 'a'],
  domain: ['string', 1],
  unit: ['"a"', 'b'],
  proto: ['Date', 1],
  union: ['string.email | string.uuid', 'a'],
  divisor: ['number % 5', 1],
  pattern: [/^\d{5}$/, 'a'],
  predicate: ['string.url', 'a'],
  discriminant: ['string | number', true],
};

test('every code of ArkType 3 has a case', () => {
  const codes = Object.entries(en).flatMap(([name, writers]: [string, unknown]) =>
    typeof writers === 'object' && writers && 'expected' in writers ? name : [],
  );
  expect(codes.sort()).toEqual([...Object.keys(CODES), 'required', 'undeclared'].sort());
});

// The majors share the syntax that is used here, so the newer one's types stand for both.
describe.each([
  [3, ark3],
  [2, ark2 as unknown as typeof ark3],
])('ArkType %i', (major, { type, scope }) => {
  /** The types in a module of keywords. Generics are functions too, but no schemas. */
  function keywordsIn(module: object, prefix = ''): [name: string, schema: Type][] {
    return Object.entries(module).flatMap(([key, member]: [string, object]) => {
      if (typeof member !== 'function') return keywordsIn(member, `${prefix}${key}.`);
      return '~standard' in member ? [[prefix + key, member as unknown as Type]] : [];
    });
  }

  const keywords = keywordsIn(type.keywords);
  const codes = Object.entries(CODES)
    .filter(([code]) => major === 3 || !code.startsWith('notEqual'))
    .map(([code, [definition, input]]) => [code, type.raw(definition), input] as const);

  /** The issues from the wrapper, and from the error alone. */
  function bothWays(schema: Type, input: unknown): Issue[] {
    const { issues } = safeParse(schema, input);
    return issues ? [...issues, ...toIssues(schema(input))] : [];
  }

  test('the list of keywords is found', () => {
    expect(keywords.length).toBeGreaterThan(90);
  });

  test.each(keywords)('%s is reworded, says what is wanted and shows no input', (name, schema) => {
    const issues = INPUTS.flatMap((input) => bothWays(schema, input));
    expect(issues.length > 0 || name.startsWith('unknown')).toBe(true);
    expect(issues.filter(({ authored }) => authored)).toEqual([]);
    expect(JSON.stringify(issues)).not.toContain('CANARY');
    // In ArkType 2 these fail as an unnamed predicate and a bare pattern, as an author's own would.
    const isUnnamed = major === 2 && /^(?:string\.normalize|Array\.index)/.test(name);
    expect(isUnnamed ? [] : issues.filter(isVague)).toEqual([]);
  });

  test.each(codes)('%s is reworded, unless an author wrote its words', (code, schema, input) => {
    const issues = bothWays(schema, input);
    expect(issues).toHaveLength(2);
    expect(issues.filter((issue) => issue.authored ?? isVague(issue))).toEqual([]);
    const messagesWith = (meta: object) =>
      bothWays(schema.configure(meta), input).map(({ message }) => message);
    expect(messagesWith({ message: 'Look again' })).toEqual(['Look again', 'Look again']);
    // ArkType 2 itself never calls a function that is set on a union of types.
    if (major === 2 && code === 'discriminant') return;
    expect(messagesWith({ message: () => 'Look again' })).toEqual(['Look again', 'Look again']);
  });

  // ArkType 2 itself ignores both where it tells the branches of a union apart.
  test.each(codes.filter(([code]) => major === 3 || code !== 'discriminant'))(
    '%s takes its phrase from describe and expected',
    (_code, schema, input) => {
      const phrased = [schema.describe('a code'), schema.configure({ expected: 'a code' })];
      const issues = phrased.flatMap((each) => bothWays(each, input));
      expect(issues.map(({ message }) => message)).toEqual(Array(4).fill('Must be a code'));
    },
  );

  test('a description names a pattern, and does not replace "Must be provided"', () => {
    const schema = type({ from: type('/^[A-Z]{3}$/').describe('an airport code') });
    expect(toMessage(safeParse(schema, { from: 'x' }))).toBe('from: Must be an airport code');
    expect(toMessage(safeParse(schema, {}))).toBe('from: Must be provided');
  });

  test("keeps a scope's words", () => {
    const worded = scope({}, { minLength: { expected: () => 'longer' } });
    expect(toMessage(safeParse(worded.type('string > 3'), 'x'))).toBe('Must be longer');
  });

  test('fixed text is never scrubbed, and computed text is', () => {
    const messageOf = (password: Type) =>
      safeParse(type.raw({ password }), { password: 'Pass' }).issues?.[0]?.message;
    const long = type('string >= 8');
    expect(messageOf(long.configure({ message: 'Password is short' }))).toBe('Password is short');
    expect(messageOf(long.describe('a longer Password'))).toBe('Must be a longer Password');
    expect(messageOf(type.string.narrow((text, ctx) => ctx.mustBe(`longer than ${text}`)))).toBe(
      'Must be longer than [redacted]',
    );
  });

  // prettier-ignore
  test.each<[unknown, unknown, Partial<Issue>]>([
    ['string.ip', 'x', { code: 'invalid_format', params: { format: 'ip' } }],
    ['string.uuid.v7', crypto.randomUUID(), { code: 'invalid_format', params: { format: 'uuid', versions: [7] } }],
    ['string.integer.parse', '9'.repeat(18), { code: 'too_big', params: { max: 2 ** 53 - 1, inclusive: true } }],
    ['5n', 5, { code: 'invalid_type', params: { expected: ['bigint'], received: 'number' } }],
    ['string.date.parse', 'soon', { code: 'invalid_format', params: { format: 'date' } }],
    [type.string.pipe((text) => new Date(text), type.Date), 'soon', { code: 'invalid_format', params: { format: 'date' } }],
  ])('the rule $0 has its full params: $2', (field, input, { code, params }) => {
    const { issues } = safeParse(type.raw({ field }), { field: input });
    expect(issues?.map((issue) => [issue.code, issue.params])).toStrictEqual([[code, params]]);
  });

  test("a pattern gets the schema's example", () => {
    const plate = type(/^([A-Z])\1-\d+$/).configure({ examples: ['AA-1234'] });
    expect(toMessage(safeParse(plate, 'x'))).toContain('like AA-1234');
  });

  const source = type({ file: 'string', '+': 'reject' }).or({ url: 'string', '+': 'reject' });

  // prettier-ignore
  test.each<[unknown, unknown, RegExp]>([
    ['"fast" | "slow" | /^x-/', 'fsat', /"x-".*Did you mean "fast"/],
    ['"always" | "never" | object', 'alwys', /Did you mean "always"/],
    ['"a" | "b" | "c" | number', true, /^Must be [^(]*"a", "b", (?:or )?"c"/],
    [source, {}, /^Must have file or url$/],
    [source, { fiel: 'a' }, /^[^;]*Did you mean "file"\?$/],
  ])('a union given $1 names what the person meant: $2', (definition, input, message) => {
    expect(toMessage(safeParse(type.raw(definition), input))).toMatch(message);
  });

  test('refuses validatorOptions, and sees past an onFail', () => {
    const validatorOptions = {} as never;
    expect(() => safeParse(type.string, 'a', { validatorOptions })).toThrow(TypeError);
    const lenient = type.string.configure({ onFail: () => 'instead' } as object);
    expect(toMessage(safeParse(lenient, 1))).toBe('Must be text');
  });

  test('reports the input as it was at the call', async () => {
    const input: { a: unknown } = { a: 1 };
    const pending = safeParseAsync(type({ a: 'string' }), input);
    input.a = 'mended';
    expect(toMessage(await pending)).toBe('a: Must be text');
  });
});
