import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import i18next, { type ResourceKey } from 'i18next';
import { makeZodI18nMap, zodI18nMap, type ZodI18nMapOption } from 'plainfault/compat/zod-i18n-map';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { runs } from '../support/fuzz.js';
import { folderOf } from '../support/installed.js';
import {
  anyCase,
  anyKey,
  anyValue,
  inZod3,
  inZod4,
  orSkip,
  SHARED_LEAVES,
  SIZED_LEAVES,
  someOf,
  type Case,
} from './support/cases.js';

// The original runs on Zod 3 alone, which is installed under another name.
const [bundle] = buildSync({
  stdin: { contents: `export * from 'zod-i18n-map'`, resolveDir: import.meta.dirname },
  alias: { zod: folderOf('zod3') },
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const theirs = (await import(`data:text/javascript,${encodeURIComponent(bundle?.text ?? '')}`)) as {
  makeZodI18nMap: (option?: ZodI18nMapOption) => z3.ZodErrorMap;
};

const folder = join(folderOf('zod-i18n-map'), 'locales');
const languages = readdirSync(folder);
const app = {
  taken: 'Is taken',
  taken_with_path: '{{path}} is taken',
  left_one: 'One is left',
  left_other: '{{count}} are left',
  name: 'Your name',
  paths: { name: 'The name' },
  errors: {
    invalid_type_with_path: '{{- path}} takes {{expected}}, not {{received}}',
    invalid_type_received_undefined_named: '{{path}} is missing',
    unrecognized_keys_one: 'Remove the key {{- keys}}',
    unrecognized_keys_other: 'Remove the {{count}} keys {{- keys}}',
    too_small: { string: { inclusive_one: 'One letter', inclusive_other: '{{minimum}} letters' } },
    too_big: { file: { inclusive: 'Over {{maximum}} bytes' } },
  },
};
const catalogOf = (language: string) =>
  JSON.parse(readFileSync(join(folder, language, 'zod.json'), 'utf8')) as ResourceKey;
await i18next.init({
  lng: 'de',
  fallbackLng: false,
  resources: Object.fromEntries(languages.map((tag) => [tag, { zod: catalogOf(tag), app }])),
});

const namespaces = fc.constantFrom<string | string[]>('zod', 'app', 'none', ['app', 'zod']);
const anyOption = fc
  .tuple(
    fc.constantFrom(...languages),
    someOf({
      ns: namespaces,
      handlePath: fc.oneof(
        fc.constant(false as const),
        someOf({
          context: fc.constant('named'),
          ns: namespaces,
          keyPrefix: fc.constantFrom('', 'paths'),
        }),
      ),
    }),
  )
  .map(([language, option]) => ({ ...option, t: i18next.getFixedT(language) }));

const messagesOf = (error?: { issues: { message: string }[] }) =>
  error?.issues.map(({ message }) => message);
const onZod3 = (each: Case, errorMap: z3.ZodErrorMap) =>
  inZod3(each).safeParse(each.input, { errorMap }).error;
const onZod4 = (each: Case, error: z.core.$ZodErrorMap) =>
  inZod4(each).safeParse(each.input, { error }).error;

describe('against the original', () => {
  test('on Zod 3', () => {
    fc.assert(
      fc.property(anyCase, anyOption, (each, option) => {
        orSkip(() => inZod3(each).safeParse(each.input).error);
        const expected = onZod3(each, theirs.makeZodI18nMap(option));
        expect(onZod3(each, makeZodI18nMap(option))?.message).toBe(expected?.message);
      }),
      runs(1500),
    );
  });

  test('i18next is asked the same questions about every kind of issue', () => {
    const codes = [
      'invalid_arguments',
      'invalid_return_type',
      'invalid_intersection_types',
      'not_finite',
    ];
    const bounds = ['array', 'string', 'number', 'set', 'date', 'bigint'].flatMap((type) =>
      ['too_small', 'too_big'].flatMap((code) =>
        [{ exact: true }, { inclusive: true }, {}].map((kind) => ({
          code,
          type,
          minimum: 2,
          maximum: 3,
          ...kind,
        })),
      ),
    );
    const customs = [
      5,
      { key: 5, values: { a: 1 } },
      { key: 'k', values: { ns: 'x', path: 'p' } },
    ].map((i18n) => ({ code: 'custom', params: { i18n } }));
    const t = (key: string, options: object) =>
      JSON.stringify([key, Object.entries(options).sort()]);
    const run = (make: typeof theirs.makeZodI18nMap) =>
      [...codes.map((code) => ({ code })), ...bounds, ...customs].map((issue) =>
        make({ t: t as never })({ ...issue, path: ['a', 0] } as never, {
          defaultError: '',
          data: 1,
        }),
      );
    expect(run(makeZodI18nMap)).toEqual(run(theirs.makeZodI18nMap));
  });

  const containers: Case[] = [
    { recipe: (z) => z.strictObject({}), input: { a: 1 } },
    { recipe: (z) => z.strictObject({}), input: { a: 1, b: 2 } },
    { recipe: (z) => z.object({}), input: [] },
    { recipe: (z) => z.tuple([z.string()]), input: {} },
    { recipe: (z) => z.tuple([z.string()]), input: [] },
    { recipe: (z) => z.tuple([z.string()]), input: ['a', 'b'] },
    { recipe: (z) => z.record(z.string(), z.string()), input: 1 },
    { recipe: (z) => z.record(z.string().email(), z.number()), input: { a: 1 } },
    { recipe: (z) => z.union([z.string(), z.number()]), input: null },
    { recipe: (z) => z.number().finite(), input: Infinity },
    { recipe: (z) => z.string(), input: Promise.resolve() },
    {
      recipe: (z) =>
        z.discriminatedUnion('tag', [
          z.object({ tag: z.literal('a') }),
          z.object({ tag: z.literal(2) }),
        ]),
      input: { tag: 'c' },
    },
    ...SIZED_LEAVES.flatMap(([recipe, inputs]) => inputs.map((input) => ({ recipe, input }))),
  ];
  const mistake = fc.oneof(
    fc.record({ recipe: fc.constantFrom(...SHARED_LEAVES), input: anyValue }),
    fc.constantFrom(...containers),
  );
  const inField = fc.tuple(mistake, anyKey).map(([{ recipe, input }, key]): Case => ({
    recipe: (z) => z.object({ [key]: z.array(recipe(z)), name: recipe(z) }),
    input: { [key]: [input], name: input },
  }));

  test('Zod 4 gets the translations that the original gives on Zod 3', () => {
    fc.assert(
      fc.property(fc.oneof(mistake, inField), anyOption, (each, option) => {
        orSkip(() => inZod3(each).safeParse(each.input).error);
        const expected = onZod3(each, theirs.makeZodI18nMap(option));
        expect(messagesOf(onZod4(each, makeZodI18nMap(option)))).toEqual(messagesOf(expected));
      }),
      runs(4000),
    );
  });

  test('which itself throws on Zod 4', () => {
    const error = theirs.makeZodI18nMap() as never;
    expect(() => z.email().safeParse('a', { error }).error).toThrow();
  });
});

test('zodI18nMap follows the language of the default instance', async () => {
  const messages = () => [
    messagesOf(z3.string().safeParse(undefined, { errorMap: zodI18nMap }).error),
    messagesOf(z.string().safeParse(undefined, { error: zodI18nMap }).error),
    messagesOf(mini.string().safeParse(undefined, { error: zodI18nMap }).error),
  ];
  const required = () => [i18next.t('zod:errors.invalid_type_received_undefined')];
  const before = required();
  expect(messages()).toEqual([before, before, before]);
  await i18next.changeLanguage('ja');
  expect(required()).not.toEqual(before);
  expect(messages()).toEqual([required(), required(), required()]);
});

const file = new File(['abc'], 'a.txt', { type: 'text/plain' });

test.each<[z.ZodType, unknown, string]>([
  [z.string().min(1), '', 'One letter'],
  [z.string().min(3), '', '3 letters'],
  [z.int().max(5), 6, 'Number must be less than or equal to 5'],
  [z.ipv4(), 'a', 'Invalid ip'],
  [z.guid(), 'a', 'Invalid uuid'],
  [z.e164(), 'a', 'Invalid e164'],
  [z.literal(['a', 'b']), 'c', "Invalid enum value. Expected 'a' | 'b', received 'c'"],
  [z.literal([1, 2]), 3, "Invalid enum value. Expected 1 | 2, received '3'"],
  [z.string().optional().nonoptional(), undefined, 'Required'],
  [z.file().max(2), file, 'Over 2 bytes'],
  [z.file().min(9), file, 'File must contain at least 9 byte(s)'],
  [z.map(z.string(), z.string()).min(1), new Map(), 'Map must contain at least 1 element(s)'],
  [z.map(z.object({}), z.string().min(3)), new Map([[{}, '']]), '3 letters'],
  [z.object({ name: z.number() }), { name: 'a' }, 'Your name takes number, not string'],
  [z.string().min(3, 'Own words'), '', 'Own words'],
])('the map words a Zod 4 issue as $2', (schema, input, message) => {
  const error = makeZodI18nMap({ t: i18next.getFixedT('en'), ns: ['app', 'zod'] });
  expect(messagesOf(schema.safeParse(input, { error }).error)).toEqual([message]);
});

test("a code of the app's own and a symbol in a path, on which the original crashes", () => {
  const context = { defaultError: '', data: 1 };
  const option = { t: i18next.getFixedT('en'), ns: 'app' };
  const issues = [
    [{ code: 'odd', path: [] }, 'Invalid input'],
    [{ code: 'custom', path: [Symbol('id')], params: { i18n: 'taken' } }, 'id is taken'],
  ] as const;
  for (const [issue, message] of issues) {
    expect(() => theirs.makeZodI18nMap(option)(issue as never, context)).toThrow();
    expect(makeZodI18nMap(option)(issue, context)).toEqual({ message });
  }
});

test('a t that is undefined, on which the original crashes', () => {
  const run = (make: typeof theirs.makeZodI18nMap) =>
    messagesOf(z3.string().safeParse(undefined, { errorMap: make({ t: undefined }) }).error);
  expect(() => run(theirs.makeZodI18nMap)).toThrow(TypeError);
  expect(run(makeZodI18nMap)).toEqual([i18next.t('zod:errors.invalid_type_received_undefined')]);
});

test('an instance in place of its t is refused in words', () => {
  // @ts-expect-error: bad input
  expect(() => makeZodI18nMap({ t: i18next })).toThrow('option "t" must be a function');
});
