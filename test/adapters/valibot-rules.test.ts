import { safeParse, toIssues, toMessage, type Issue } from 'plainfault';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { isVague } from '../support/vague.js';

const CANARY = ' CANARY-7f3a ';
const text = v.string();
const file = new File(['abc'], 'a.txt', { type: 'text/plain' });
const never = () => false;
const tagged = v.object({ kind: v.literal('a') });

/** The arguments before the message, and an input that fails. Any other rule takes none, and fails on the canary. */
// prettier-ignore
const FAILURES: Record<string, [args: unknown[], input: unknown]> = {
  array: [[text], 1], enum_: [[{ A: 'a', B: 'b' }], CANARY], instance: [[URL], CANARY], literal: [['a'], CANARY],
  map: [[text, text], 1], picklist: [[['a', 'b']], CANARY], record: [[text, text], 1], set: [[text], 1], string: [[], 1],
  object: [[{}], 1], looseObject: [[{}], 1], strictObject: [[{}], { extra: CANARY }], objectWithRest: [[{}, text], 1],
  tuple: [[[]], 1], looseTuple: [[[]], 1], strictTuple: [[[text]], ['a', CANARY]], tupleWithRest: [[[], text], 1],
  nonNullable: [[text], null], nonNullish: [[text], null], nonOptional: [[text], undefined],
  union: [[[v.number(), v.date()]], CANARY], variant: [['kind', [tagged]], { kind: CANARY }],
  intersect: [[[text, v.pipe(text, v.trim())]], CANARY],

  length: [[2], CANARY], minLength: [[20], CANARY], maxLength: [[2], CANARY], notLength: [[2], 'ab'], nonEmpty: [[], ''],
  bytes: [[2], CANARY], minBytes: [[20], CANARY], maxBytes: [[2], CANARY], notBytes: [[2], 'ab'],
  codePoints: [[2], CANARY], minCodePoints: [[20], CANARY], maxCodePoints: [[2], CANARY], notCodePoints: [[2], 'ab'],
  graphemes: [[2], CANARY], minGraphemes: [[20], CANARY], maxGraphemes: [[2], CANARY], notGraphemes: [[2], 'ab'],
  words: [['en', 3], 'a b'], minWords: [['en', 3], 'a b'], maxWords: [['en', 1], 'a b'], notWords: [['en', 2], 'a b'],
  entries: [[2], {}], minEntries: [[2], {}], maxEntries: [[0], { a: 1 }], notEntries: [[1], { a: 1 }],
  size: [[5], file], minSize: [[5], file], maxSize: [[2], file], notSize: [[3], file], mimeType: [[['image/png']], file],
  value: [[1], 2], values: [[[1, 2]], 3], notValue: [[1], 1], notValues: [[[1, 2]], 1],
  minValue: [[2], 1], maxValue: [[2], 3], gtValue: [[2], 2], ltValue: [[2], 2], multipleOf: [[5], 3],
  finite: [[], Infinity], integer: [[], 1.5], safeInteger: [[], 2 ** 60],
  startsWith: [['x'], CANARY], endsWith: [['x'], CANARY], includes: [['x'], CANARY], excludes: [['-'], CANARY],
  regex: [[/^\d{5}$/], CANARY], hash: [[['sha256']], CANARY], nonTrimmed: [[], 'a'],
  parseBoolean: [[undefined], CANARY], parseJson: [[undefined], CANARY], stringifyJson: [[undefined], 1n],
  toString: [[], Object.create(null)] as [[], unknown],

  custom: [[never], CANARY], check: [[never], CANARY], guard: [[never], CANARY], partialCheck: [[[], never], {}],
  checkItems: [[never], [CANARY]], everyItem: [[never], [CANARY]], someItem: [[never], [CANARY]],
};

/** An author's own function decides these, and `intersect` fails by itself only when outputs differ. */
const UNEXPLAINABLE = /^(?:custom|guard|intersect|\w*[Cc]heck\w*|(?:every|some)Item)$/;

type Factory = (...args: unknown[]) => v.GenericSchema;

/** Every schema and action of the installed package that can raise an issue with a message of its own. */
const rules = [...new Set(Object.values(v))]
  .filter((make) => /_addIssue\(this/.test(String(make)) && /\bmessage: /.test(String(make)))
  .map((make) => make as Factory)
  .filter(({ name }) => !name.endsWith('Async'))
  .map((make) => {
    const name = make.name.replace(/\$\d+$/, '');
    const [args, input] = new Map(Object.entries(FAILURES)).get(name) ?? [[], CANARY];
    return {
      name,
      input,
      schemaWith: (message?: unknown) => v.pipe(v.any(), make(...args, message)),
    };
  });

/** The issues from the wrapper, and from the error alone. */
function bothWays(schema: v.GenericSchema, input: unknown): Issue[] {
  const issues = [
    ...(safeParse(schema, input).issues ?? []),
    ...toIssues(v.safeParse(schema, input)),
  ];
  expect(issues).toHaveLength(2);
  return issues;
}

test('the list of rules is found', () => {
  expect(rules.length).toBeGreaterThan(130);
  expect(rules.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(FAILURES)));
});

describe.each(rules)('$name', ({ name, input, schemaWith }) => {
  test('is reworded, says what is wanted and shows no input', () => {
    const issues = bothWays(schemaWith(), input);
    expect(issues.filter(({ authored }) => authored)).toEqual([]);
    expect(UNEXPLAINABLE.test(name) ? [] : issues.filter(isVague)).toEqual([]);
    expect(JSON.stringify(issues)).not.toContain('CANARY');
  });

  test("keeps an author's text and function", () => {
    for (const message of ['Invalid: look again', () => 'Invalid: look again']) {
      const issues = bothWays(schemaWith(message), input);
      expect(issues.map((issue) => issue.message)).toEqual(issues.map(() => 'Invalid: look again'));
    }
  });
});

test("the defaults of Valibot's translations are reworded", async () => {
  await import('@valibot/i18n');
  const taken = ['ar', 'de', 'fr', 'ja', 'ru', 'zh-CN'].flatMap((lang) =>
    rules.flatMap(({ input, schemaWith }) => [
      ...toIssues(v.safeParse(schemaWith(), input, { lang })),
      ...(safeParse(schemaWith(), input, { validatorOptions: { lang } }).issues ?? []),
    ]),
  );
  expect(v.safeParse(text, 1, { lang: 'de' }).issues?.[0].message).toMatch(/^Ungültig/);
  expect(taken.filter(({ authored }) => authored).map(({ message }) => message)).toEqual([]);
});

// prettier-ignore
test.each<[object, unknown, Partial<Issue>]>([
  [v.includes('main'), ['dev'], { code: 'missing_item', params: { values: ['main'] } }],
  [v.excludes('..'), 'a..b', { code: 'forbidden_content', params: { values: ['..'] } }],
  [v.notLength(1), 'a', { code: 'forbidden_length', params: { length: 1 } }],
  [v.notLength(1), ['a'], { code: 'forbidden_length', params: { length: 1, unit: 'items' } }],
  [v.notSize(3), file, { code: 'forbidden_length', params: { length: 3, unit: 'bytes' } }],
  [v.minValue('m'), 'a', { code: 'too_small', params: { min: 'm', inclusive: true } }],
  [v.regex(/^[a-z]+$/gi), '1', { code: 'pattern_mismatch', params: { pattern: '^[a-z]+$', flags: 'i' } }],
  [v.isoTime(), '10:00:00', { code: 'invalid_format', params: { format: 'time', precision: -1 } }],
  [v.isoDateTime(), '2030-01-02T10:00Z', { code: 'invalid_format', params: { format: 'datetime', zone: 'none', precision: -1 } }],
  [v.isoTimestamp(), '2030-01-02T10:00:00', { code: 'invalid_format', params: { format: 'datetime', zone: 'offset' } }],
  [v.hash(['md5', 'sha1']), 'a', { code: 'invalid_format', params: { format: 'hash', name: '128/160-bit hex' } }],
  [v.parseBoolean(), 'x', { code: 'invalid_value', params: { allowed: ['true', 'false'] } }],
  [v.parseBoolean({ truthy: ['ja'], falsy: ['nein'] }), 'x', { code: 'invalid_value', params: { allowed: ['ja', 'nein'] } }],
  [v.toBigint(), '1.5', { code: 'not_integer', params: {} }],
  [v.literal(5), 5n, { code: 'invalid_type', params: { expected: ['number'], received: 'bigint' } }],
  [v.literal(5n), 5, { code: 'invalid_type', params: { expected: ['bigint'], received: 'number' } }],
])('the rule $type has its full params: $2', (action, input, { code, params }) => {
  const [issue] = safeParse(v.pipe(v.any(), action as never), input).issues ?? [];
  expect([issue?.code, issue?.params]).toStrictEqual([code, params]);
});

test("a pattern gets the schema's example", () => {
  const plate = v.pipe(text, v.regex(/^([A-Z])\1-\d+$/), v.examples(['AA-1234']));
  expect(toMessage(safeParse(plate, 'x'))).toContain('like AA-1234');
});

describe("a variant's tag", () => {
  const tagsOf = (...tags: v.GenericSchema[]) =>
    v.variant(
      'kind',
      tags.map((kind) => v.object({ kind })),
    );

  test.each([
    [tagsOf(v.picklist(['a', 'b']), v.literal('c')), 'Must be "a", "b", or "c"'],
    [tagsOf(v.literal('c'), v.optional(v.picklist([1, 2]))), 'Must be "c", 1, or 2'],
    [
      tagsOf(v.picklist(['a (b)', 'c | d']), v.literal('number')),
      'Must be "a (b)", "c | d", or "number"',
    ],
    [tagsOf(v.number(), v.literal('c')), 'Must be a number or "c"'],
    [tagsOf(v.number(), v.date()), 'Must be a number or a date'],
    [tagsOf(v.pipe(text, v.email()), v.literal(1)), 'Does not meet the requirements'],
  ])('lists what it may be: $1', (schema, message) => {
    const issues = bothWays(schema, { kind: 'zzz' });
    expect(issues).toMatchObject(issues.map(() => ({ path: ['kind'], message })));
  });
});

describe('a check after decoding', () => {
  const toDate = v.transform((value: string) => new Date(value));

  test.each([
    v.pipe(text, v.toDate()),
    v.pipe(text, toDate, v.date()),
    v.union([v.pipe(text, toDate, v.date()), v.null()]),
  ])('says that the text must be a date (%#)', (schema) => {
    const expected = [{ code: 'invalid_format', params: { format: 'date' } }];
    expect(safeParse(schema, 'soon').issues).toMatchObject(expected);
    expect(toIssues(v.safeParse(v.object({ at: schema }), { at: 'soon' }))).toMatchObject(expected);
  });

  test('does not call a value missing that was given', () => {
    const lookUp = v.transform((code: string) => ({ de: 'Germany' })[code]);
    const schema = v.object({ country: v.pipe(text, lookUp, text) });
    expect(safeParse(schema, { country: 'xx' }).issues).toMatchObject([{ code: 'check_failed' }]);
  });
});
