import { BigDecimal, Schema as S, type SchemaAST } from 'effect';
import {
  BigDecimal as BigDecimal3,
  Duration,
  Effect as Effect3,
  ParseResult,
  Schema as S3,
} from 'effect3';
import { safeParse, type Issue } from 'plainfault';
import { describe, expect, test } from 'vitest';
import { isVague } from '../support/vague.js';

type Schema4 = S.Codec<unknown, unknown>;
type Schema3 = S3.Schema.AnyNoContext;
type Factory<Result> = (...args: unknown[]) => Result;

const issues4 = (schema: Schema4, input: unknown): readonly Issue[] =>
  safeParse(S.decodeUnknownResult(schema, { onExcessProperty: 'error' }), input).issues ?? [];
const issues3 = (schema: Schema3, input: unknown): readonly Issue[] =>
  safeParse(S3.decodeUnknownEither(schema), input).issues ?? [];
const messagesOf = (issues: readonly Issue[]) => issues.map(({ message }) => message);

const [day, later] = [new Date('2030-01-02'), new Date('2030-02-02')];

/** The filters whose name matches, the schema that they go on, and values of which one fails. */
type Family<Schema> = [names: RegExp, base: Schema, low: unknown, high: unknown, values: unknown[]];

function familyOf<Schema>(families: Family<Schema>[], name: string): Family<Schema> {
  const family = families.find(([names]) => names.test(name));
  if (!family) throw new Error(`No sample for ${name}`);
  return family;
}

describe('every filter of Effect 4', () => {
  const decimal = BigDecimal.fromStringUnsafe;
  const numbers = S.Array(S.Number);
  // prettier-ignore
  const families: Family<Schema4>[] = [
    [/BigDecimal$/, S.BigDecimal, decimal('1.5'), decimal('2.5'), [decimal('0'), decimal('9')]],
    [/[^g]BigInt$/, S.BigInt, 2n, 3n, [0n, 9n]],
    [/Date$/, S.Date, day, later, [new Date(0), new Date(+later * 2)]],
    [/Size$/, S.ReadonlySet(S.Number), 1, 2, [new Set(), new Set([1, 2, 3])]],
    [/Properties$/, S.Record(S.String, S.Number), 1, 2, [{}, { a: 1, b: 2, c: 3 }]],
    [/PropertyNames/, S.Record(S.String, S.Number), S.NonEmptyString, 0, [{ '': 1 }]],
    [/UniqueKey/, S.Array(numbers), 0, 0, [[[1, 1], [1, 2]]]],
    [/Unique/, numbers, 0, 0, [[1, 1]]],
    [/Than|Between$|MultipleOf|Int$|[iI]nt32|^isFinite/, S.Number, 2, 3, [0.5, 9.5, NaN]],
    [/Length|CodePoints/, S.String, 2, 3, ['', 'abcd']],
    [/Pattern/, S.String, /^\d{5}$/, 0, ['x']],
    [/^is/, S.String, 'x', 0, [' é!', 'aA', 'Aa', '']],
  ];
  const names = Object.keys(S).filter((name) => /^is(?!Schema)[A-Z]/.test(name));

  test.each(names)('%s is specific, and keeps a message', (name) => {
    const [, base, low, high, values] = familyOf(families, name);
    const factory = Reflect.get(S, name) as Factory<SchemaAST.Check<unknown>>;
    const range = /^isBetween(?:Big.+|Date|)$/.test(name)
      ? [{ minimum: low, maximum: high }]
      : [low, high];
    const filter = name.startsWith('isBetween')
      ? factory(...range)
      : /Than|^isM[aiu]|Pattern|ing(?:With)?$|Names$/.test(name)
        ? factory(low)
        : factory();
    const found = values.flatMap((value) => issues4(base.check(filter), value));
    expect(found).not.toEqual([]);
    expect(found.filter(isVague)).toEqual([]);
    // These have no id, so Effect's own description is all that is known of them.
    if (!/BigDecimal$|StringSymbol/.test(name))
      expect(found.filter((each) => each.authored)).toEqual([]);

    // Effect ignores a message on a group of filters.
    if (filter._tag === 'FilterGroup') return;
    const worded = base.check(filter.annotate({ message: 'Mine' }));
    const kept = values.flatMap((value) => messagesOf(issues4(worded, value)));
    expect(new Set(kept)).toEqual(new Set(['Mine']));
  });
});

describe('every filter of Effect 3', () => {
  const decimal = BigDecimal3.unsafeFromString;
  const { seconds } = Duration;
  // prettier-ignore
  const families: Family<Schema3>[] = [
    [/BigDecimal$/, S3.BigDecimalFromSelf, decimal('1.5'), decimal('2.5'), [decimal('-1'), decimal('9')]],
    [/BigInt$/, S3.BigIntFromSelf, 2n, 3n, [-1n, 9n]],
    [/Duration$/, S3.DurationFromSelf, seconds(2), seconds(3), [seconds(1), seconds(9)]],
    [/Date$/, S3.DateFromSelf, day, later, [new Date(0), new Date(+later * 2), new Date(NaN)]],
    [/[iI]tems/, S3.Array(S3.Number), 2, 3, [[], [1, 2, 3, 4]]],
    [/Than|between|multipleOf|^int|finite|NaN|tive$/, S3.Number, 2, 3, [-0.5, 9.5, NaN]],
    [/[lL]ength/, S3.String, 2, 3, ['', 'abcd']],
    [/pattern/, S3.String, /^\d{5}$/, 0, ['x']],
    [/./, S3.String, 'x', 0, [' é!', 'aA', 'Aa', '']],
  ];
  const filters = Object.entries(S3).filter(
    ([name, value]) =>
      typeof value === 'function' &&
      /^[a-z]/.test(name) &&
      /\b(?:filter|(?:greater|less)Than\w*|minLength)\(/.test(String(value)) &&
      !/^(?:filter|clamp)/.test(name),
  );

  test('is found', () => {
    expect(filters.length).toBeGreaterThan(50);
  });

  test.each(filters)('%s is specific, and keeps a message', (name, value) => {
    const [, base, low, high, values] = familyOf(families, name);
    const factory = value as Factory<(base: Schema3) => Schema3>;
    const args = [low, high].slice(0, factory.length - 1);
    const issuesWith = (annotations?: object) =>
      values.flatMap((each) => issues3(base.pipe(factory(...args, annotations)), each));
    expect(issuesWith()).not.toEqual([]);
    expect(issuesWith().filter(isVague)).toEqual([]);
    if (!/(?:BigDecimal|Duration)$/.test(name))
      expect(issuesWith().filter((each) => each.authored)).toEqual([]);
    expect(new Set(messagesOf(issuesWith({ message: () => 'Mine' })))).toEqual(new Set(['Mine']));
  });
});

describe.each([
  ['Effect 4', Object.entries(S).filter(([, each]) => S.isSchema(each)), issues4],
  ['Effect 3', Object.entries(S3).filter(([, each]) => S3.isSchema(each)), issues3],
] as const)('every ready-made schema of %s', (_name, schemas, issuesOf) => {
  test('says what text or a number must be, and shows none of it', () => {
    const vague = schemas.flatMap(([name, schema]) =>
      ['CANARY %é', ' a', '', '8.8.8.8', -1.5, 9e15].flatMap((input) =>
        issuesOf(schema as never, input)
          // A class of Effect's own, such as Duration, is not something that a person types.
          .filter(
            (issue) =>
              issue.code !== 'invalid_type' && !/^(?:Host|SocketAddress|PropertyKey)$/.test(name),
          )
          .filter((issue) => isVague(issue) || /CANARY|^[a-z]|^Invalid/.test(issue.message))
          .map(({ message }) => `${name}: ${message}`),
      ),
    );
    expect([...new Set(vague)]).toEqual([]);
  });
});

describe('a check inside a decoding step', () => {
  const DATE = { code: 'invalid_format', params: { format: 'date' } };
  const count = S.Struct({ n: S.Number });

  // prettier-ignore
  test.each<[Schema4, Schema3, string, object]>([
    [S.DateFromString, S3.Date, '31/12/2030', DATE],
    [S.NullOr(S.DateFromString), S3.NullOr(S3.Date), 'soon', DATE],
    [S.DateTimeUtcFromString, S3.DateTimeUtc, 'soon', { params: { format: 'datetime' } }],
    [S.BigDecimalFromString, S3.BigDecimal, 'a into a number', { params: { format: 'decimal' } }],
    [S.TimeZoneNamedFromString, S3.TimeZoneNamed, 'Paris', { params: { format: 'time_zone' } }],
    [S.FiniteFromString.check(S.isInt()), S3.NumberFromString.pipe(S3.int()), '1.5', { code: 'not_integer' }],
    [S.FiniteFromString.pipe(S.decodeTo(S.Literals([1, 2]))), S3.compose(S3.NumberFromString, S3.Literal(1, 2)), '3', { params: { allowed: [1, 2] } }],
    [S.fromJsonString(count), S3.parseJson(S3.Struct({ n: S3.Number })), '[]', { params: { expected: ['object'] } }],
    [S.fromJsonString(count), S3.parseJson(S3.Struct({ n: S3.Number })), '{"n":"x"}', { path: ['n'], params: { expected: ['number'] } }],
    [S.TemplateLiteral(['id_', S.Number]), S3.TemplateLiteral('id_', S3.Number), 'x', { params: { name: 'id_<number>' } }],
    [S.TemplateLiteralParser(['id_', S.Number]), S3.TemplateLiteralParser('id_', S3.Number), 'x', { params: { name: 'id_<number>' } }],
  ])('says what the text $2 must be (%#)', (schema4, schema3, input, issue) => {
    expect(issues4(schema4, input)).toMatchObject([issue]);
    expect(issues3(schema3, input)).toMatchObject([issue]);
  });

  test("keeps the issue of a schema that an author's step runs", () => {
    const step = S3.transformOrFail(S3.String, S3.Any, {
      decode: (text) => ParseResult.decodeUnknown(S3.Array(S3.Literal('a', 'b')))(text.split(',')),
      encode: ParseResult.succeed,
    });
    expect(messagesOf(issues3(step, 'a,x'))).toEqual(['Must be "a" or "b"']);
  });

  test('does not hide that the input is no text', () => {
    const issues = [...issues4(S.DateFromString, 1), ...issues3(S3.Date, 1)];
    expect(messagesOf(issues)).toEqual(['Must be text', 'Must be text']);
  });
});

describe("an author's words", () => {
  const no = () => false;
  const text = 'Password is too short';

  // prettier-ignore
  test.each<[string, Schema4, unknown]>([
    ['a type', S.Number.annotate({ message: text }), 'Pass'],
    ['an enum', S.Literals(['a', 'b']).annotate({ message: text }), 'Pass'],
    ['a filter', S.String.check(S.isMinLength(8, { message: text })), 'Pass'],
    ['a date from text', S.DateFromString.annotate({ message: text }), 'Pass'],
    ['a missing key', S.Struct({ a: S.String.annotateKey({ messageMissingKey: text }) }), {}],
    ['an unknown key', S.Struct({ a: S.optional(S.String) }).annotate({ messageUnexpectedKey: text }), { b: 'Pass' }],
  ])('on %s stay whole beside a secret, in Effect 4', (_name, password, value) => {
    expect(messagesOf(issues4(S.Struct({ password }), { password: value }))).toEqual([text]);
  });

  // prettier-ignore
  test.each<[string, Schema3, unknown]>([
    ['a type', S3.Number.annotations({ message: () => text }), 'Pass'],
    ['an Effect', S3.Number.annotations({ message: () => Effect3.succeed(text) }), 'Pass'],
    ['a filter', S3.String.pipe(S3.minLength(8, { message: () => text })), 'Pass'],
    ['a transformation', S3.NumberFromString.annotations({ message: () => text }), 'Pass'],
    ['a struct', S3.Struct({ a: S3.Number }).annotations({ message: () => ({ message: text, override: true }) }), { a: 'Pass' }],
    ['a missing key', S3.Struct({ a: S3.propertySignature(S3.String).annotations({ missingMessage: () => text }) }), {}],
  ])('on %s stay whole beside a secret, in Effect 3', (_name, password, value) => {
    expect(messagesOf(issues3(S3.Struct({ password }), { password: value }))).toEqual([text]);
  });

  test("on a union do not replace those of the union's filter", () => {
    const id = S.Union([S.String, S.Number]).annotate({ message: 'Give an id' });
    expect(messagesOf(issues4(id.check(S.makeFilter(() => 'Taken')), 1))).toEqual(['Taken']);
  });

  test('lose a secret that they were computed from', () => {
    const input = { password: 'hunter22' };
    const weak4 = S.String.check(S.makeFilter((value) => `${value} is weak`));
    const weak3 = S3.String.pipe(
      S3.filter(no, { message: ({ actual }) => `${String(actual)} is weak` }),
    );
    const issues = [
      ...issues4(S.Struct({ password: weak4 }), input),
      ...issues3(S3.Struct({ password: weak3 }), input),
    ];
    expect(messagesOf(issues)).toEqual(['[redacted] is weak', '[redacted] is weak']);
  });

  test('can describe what a filter or a pattern expects', () => {
    const issues = [
      ...issues4(S.String.check(S.makeFilter(no, { expected: 'an airport code' })), 'x'),
      ...issues4(S.String.check(S.isPattern(/^A/, { expected: 'an airport code' })), 'x'),
      ...issues3(S3.String.pipe(S3.filter(no, { description: 'an airport code' })), 'x'),
      ...issues3(S3.String.pipe(S3.pattern(/^A/, { description: 'an airport code' })), 'x'),
    ];
    expect(messagesOf(issues)).toEqual(Array(4).fill('Must be an airport code'));
  });

  test("can give a pattern's example, though a decoder has no outline", () => {
    const examples = ['AB-1234'] as const;
    const issues = [
      ...issues4(S.String.check(S.isPattern(/^[A-Z]+-\d+$/)).annotate({ examples }), 'x'),
      ...issues3(S3.String.pipe(S3.pattern(/^[A-Z]+-\d+$/, { examples })), 'x'),
    ];
    expect(issues).toMatchObject(Array(2).fill({ params: { example: 'AB-1234' } }));
  });
});
