import fc from 'fast-check';
import { createInstance, type InitOptions, type Resource } from 'i18next';
import {
  createIssue,
  humanize,
  toErrorObject,
  toFieldErrors,
  toIssues,
  toMessage,
  withDefaults,
  type Options,
} from 'plainfault';
import { fromI18next } from 'plainfault/i18next';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { thrownBy } from '../support/thrown-by.js';
import { runs } from '../support/fuzz.js';

function instance(resources: Resource, options?: InitOptions) {
  const i18n = createInstance();
  // With its resources at hand, i18next is ready at once.
  void i18n.init({ lng: 'en', resources, ...options });
  return i18n;
}

const english = (translation: object, options?: InitOptions) =>
  instance({ en: { translation } }, options).t;
const said = (source: unknown, options: Options) =>
  toIssues(source, options).map(({ message }) => message);
const short = (min = 3, message?: string) =>
  z.object({ name: z.string().min(min, message) }).safeParse({ name: '' });
const check = (i18n: unknown, message?: string) =>
  z
    .string()
    .refine(() => false, { params: { i18n }, error: message })
    .safeParse('');
const missing = (...path: (string | number)[]) => [createIssue({ path, code: 'required' })];

describe('messages', () => {
  test('come from the resources, for every validator', () => {
    const wording = fromI18next(english({ validation: { too_short: '{{min}} or more' } }));
    const valibot = v.safeParse(v.pipe(v.string(), v.minLength(3)), '');
    expect([short(), valibot].flatMap((source) => said(source, wording))).toEqual([
      '3 or more',
      '3 or more',
    ]);
  });

  test('prefer a qualified code, flat or nested', () => {
    const source = z.tuple([z.email(), z.url()]).safeParse(['', '']);
    const flat = english({ validation: { invalid_format: 'any', 'invalid_format.email': 'mail' } });
    const nested = english({ validation: { invalid_format: { email: 'mail' } } });
    expect(said(source, fromI18next(flat))).toEqual(['mail', 'any']);
    expect(said(source, fromI18next(nested))).toEqual(['mail', 'Must be a URL']);
  });

  test('do not lend a message to a variant that means something else', () => {
    const t = english({ validation: { too_small: 'From {{min}}', too_long: '{{max}} letters' } });
    const schema = v.tuple([v.pipe(v.number(), v.gtValue(0)), v.pipe(v.string(), v.maxBytes(2))]);
    expect(said(v.safeParse(schema, [0, 'abc']), fromI18next(t))).toEqual([
      'Must be more than 0',
      'Must be at most 2 bytes',
    ]);
  });

  test('are not left with a placeholder that nothing fills', () => {
    const validation = {
      invalid_type: 'Give {{expected}}',
      invalid_format: 'Give {{expected}}',
      forbidden_value: 'Not {{forbidden}}',
      no_match: 'One of {{branches}}',
    };
    const issues = [
      ...toIssues(z.tuple([z.null(), z.symbol(), z.ulid()]).safeParse([1, 1, ''])),
      createIssue({ path: [], code: 'forbidden_value' }),
      createIssue({ path: [], code: 'no_match', params: { branches: [] } }),
    ];
    expect(said(issues, fromI18next(english({ validation })))).toEqual([
      'Must be empty',
      'Must be of type symbol',
      'Give ulid',
      'Must be a different value',
      'Must match exactly one of the options',
    ]);
    const unnamed = english({ validation: { 'invalid_type.unnamed': 'Wrong kind' } });
    expect(said(z.symbol().safeParse(1), fromI18next(unnamed))).toEqual(['Wrong kind']);
  });

  test('reach the rules across fields, but not a variant that they would be untrue for', () => {
    const validation = {
      must_be_greater: 'From {{other}}',
      'must_be_greater.date_exclusive': 'Later than {{other}}',
      'not_multiple.decimals_other': '{{places}} places',
      'no_match.fields': 'Give {{fields}}',
    };
    const bound = { path: ['end'], code: 'must_be_greater' } as const;
    const either = z.union([z.object({ file: z.string() }), z.object({ url: z.string() })]);
    const issues = [
      createIssue({ ...bound, params: { other: ['a'], inclusive: true } }),
      createIssue({ ...bound, params: { other: ['b'], inclusive: false } }),
      createIssue({ ...bound, params: { other: ['c'], inclusive: false, measure: 'date' } }),
      createIssue({ path: ['price'], code: 'not_multiple', params: { divisor: 0.01 } }),
      ...toIssues(either.safeParse({})),
    ];
    expect(said(issues, fromI18next(english({ validation })))).toEqual([
      'From a',
      'Must be more than b',
      'Later than c',
      '2 places',
      'Give file or url',
    ]);
  });

  test('take their plural form from the bound', () => {
    const validation = {
      too_few_one: 'jedna',
      too_few_few: '{{count}} pozycje',
      too_few_many: '{{count}} pozycji',
    };
    const wording = fromI18next(instance({ pl: { translation: { validation } } }, { lng: 'pl' }).t);
    expect(
      [1, 22, 5].flatMap((min) => said(z.array(z.null()).min(min).safeParse([]), wording)),
    ).toEqual(['jedna', '22 pozycje', '5 pozycji']);
  });

  const date = new Date('2030-01-01T23:00Z');
  test.each([
    ['{{min}} {{min, number}}', z.number().min(12_500).safeParse(0), '12500 12,500'],
    [
      '{{min, number}}',
      z
        .bigint()
        .max(0n)
        .min(-(10n ** 21n))
        .safeParse(-(10n ** 22n)),
      `-1${',000'.repeat(7)}`,
    ],
    [
      '{{max, number}}',
      v.safeParse(v.pipe(v.string(), v.maxBytes(1000)), 'é'.repeat(501)),
      '1,000',
    ],
    ['{{min}}', z.date().min(date).safeParse(new Date(0)), '2. Januar 2030'],
    ['{{max}}', [createIssue({ path: [], code: 'file_too_big', params: { max: 25e5 } })], '2,5 MB'],
    ['{{allowed}}', z.enum(['s', 'm']).safeParse(''), '„s“ oder „m“'],
    ['{{expected}}', z.number().safeParse(''), 'eine Zahl'],
    ['{{expected}}', z.email().safeParse(''), 'eine E-Mail-Adresse'],
    [
      '{{label}} {{other}}',
      [createIssue({ path: 'b.c', code: 'must_match', params: { other: ['a'] } })],
      '/b/c A',
    ],
  ])('fill in %s as $2', (text, source, expected) => {
    const code = toIssues(source)[0]?.code ?? '';
    const t = english({ validation: { [code]: text, 'too_long.bytes': text }, fields: { a: 'A' } });
    const wording = fromI18next(t, { locale: de, timeZone: 'Europe/Berlin', pathStyle: 'pointer' });
    expect(said(source, wording).join().replace('\u00a0', ' ')).toBe(expected);
  });

  test('have a variant that names a labelled field, also in the plural', () => {
    const validation = {
      required: 'Is needed',
      required_with_label: 'Enter your {{label}}',
      too_short_with_label_other: 'Your {{label}} needs {{count}} letters',
    };
    const wording = fromI18next(english({ validation, fields: { name: 'full name' } }));
    expect(toMessage([...missing('name'), ...missing('age')], wording)).toBe(
      'Enter your full name; age: Is needed',
    );
    expect(toMessage(short(), wording)).toBe('Your full name needs 3 letters');
  });

  test('give way to messages and fieldMessages', () => {
    const wording = fromI18next(english({ validation: { too_short: 'i18next' } }));
    expect(said(short(), { ...wording, messages: { too_short: 'own' } })).toEqual(['own']);
    expect(said(short(), { ...wording, fieldMessages: { name: 'own' } })).toEqual(['own']);
  });

  test("re-word a server's error", () => {
    const body: unknown = JSON.parse(JSON.stringify(toErrorObject(short())));
    const t = english({ validation: { too_short: '{{min}}+' } });
    expect(toFieldErrors(body, { ...fromI18next(t), grouping: 'first' }).fieldErrors).toEqual({
      name: '3+',
    });
  });
});

describe("an author's keys", () => {
  const wording = fromI18next(
    instance({
      en: {
        translation: {
          validation: { too_short: 'code', check_failed: 'any', 'check_failed.taken': 'Taken' },
          stock: { low_one: 'One in {{shop.city}}', low_other: '{{count}} in {{shop.city}}' },
          name: { short: '{{min}} letters' },
          password: 'Password',
          'Too short. Note: add more': 'Natural',
        },
        shop: { closed: 'Closed' },
      },
    }).t,
  );
  const stock = (count: number) => ({ key: 'stock.low', values: { count, shop: { city: 'Ulm' } } });
  const yupTest = (name: string) =>
    thrownBy(() =>
      yup
        .string()
        .test(name, 'Own words', () => false)
        .validateSync(''),
    );

  test.each([
    ['a check under the prefix', check('taken'), 'Taken'],
    ['a check by its whole key', check('password'), 'Password'],
    ['a check in a namespace', check('shop:closed'), 'Closed'],
    ['a check with values', check(stock(4)), '4 in Ulm'],
    ['a check in the singular', check(stock(1)), 'One in Ulm'],
    ['a check with a default message', check(stock(4), 'Low'), '4 in Ulm'],
    ['a check with an absent key', check('absent'), 'any'],
    ['a check with an absent key and a message', check('absent', 'Own words'), 'Own words'],
    ['a named Yup test', yupTest('taken'), 'Taken'],
    ["a Yup test named like one of the app's words", yupTest('password'), 'Own words'],
    ['text as a key', short(3, 'name.short'), '3 letters'],
    ['text as a key in a namespace', short(3, 'shop:closed'), 'Closed'],
    ['a sentence as a key', short(3, 'Too short. Note: add more'), 'Natural'],
    ['text that is no key', short(3, 'Note: add more'), 'Note: add more'],
  ])('%s', (_name, source, message) => {
    expect(said(source, wording)).toEqual([message]);
  });
});

describe('labels', () => {
  const t = english({
    title: 'My app',
    fields: { city: 'City', home: 'Home', 'home.city': 'Home town', items: { qty: 'Quantity' } },
  });

  test.each([
    [['home'], 'Home'],
    [['home', 'city'], 'Home town'],
    [['work', 'city'], 'City'],
    [['items', 4, 'qty'], 'Quantity'],
    [['items'], undefined],
    [['title'], undefined],
    [[0], undefined],
    [[], undefined],
  ])('%j is %s', (path, label) => {
    expect(toIssues(missing(...path), fromI18next(t))[0]?.label).toBe(label);
  });

  test('fall back to a function', () => {
    const { labels } = fromI18next(t, { labels: humanize });
    expect([labels(['home', 'city']), labels(['zipCode'])]).toEqual(['Home town', 'Zip code']);
  });
});

describe('where the resources are', () => {
  const i18n = instance({
    en: {
      translation: { errors: { required: 'prefixed' }, page: { validation: { required: 'page' } } },
      forms: { validation: { required: 'forms' }, fields: { name: 'Name' } },
      bare: { required: 'bare', name: 'Plain' },
    },
  });

  test.each([
    ['Name: forms', i18n.t, { ns: 'forms' }],
    ['Name: forms', i18n.t, { ns: ['bare', 'forms'] }],
    ['Name: forms', i18n.getFixedT(null, 'forms'), {}],
    ['name: page', i18n.getFixedT(null, null, 'page'), {}],
    ['name: prefixed', i18n.t, { keyPrefix: 'errors' }],
    ['Plain: bare', i18n.t, { ns: 'bare', keyPrefix: '', labelPrefix: '' }],
    ['Name: bare', i18n.t, { keyPrefix: 'bare:', labelPrefix: 'forms:fields' }],
  ])('finds the text %j with the options $2', (text, t, options) => {
    expect(toMessage(missing('name'), fromI18next(t, options))).toBe(text);
  });
});

describe('languages', () => {
  const resources = {
    en: { translation: { validation: { too_short: 'Short' }, taken: 'Taken', app: 'the shop' } },
    de: { translation: { validation: { required: 'Für $t(app) nötig' }, app: 'den Laden' } },
  };
  const i18n = instance(resources, { fallbackLng: 'en' });
  const german = fromI18next(i18n.getFixedT('de'), { locale: de });

  test('a fixed t keeps its language, also in nested keys', () => {
    expect(said(missing(), german)).toEqual(['Für den Laden nötig']);
    expect(said(missing(), fromI18next(i18n.t))).toEqual(['Must be provided']);
  });

  test('the catalog comes before the fallback language, except for keys that it cannot know', () => {
    expect(said(short(), german)).toEqual(said(short(), { locale: de }));
    expect(said(check('taken'), german)).toEqual(['Taken']);
    expect(said(short(), fromI18next(i18n.getFixedT('de')))).toEqual(['Short']);
  });

  test('options that are made once follow a change of language', async () => {
    const changing = instance(resources);
    const bound = withDefaults(fromI18next(changing.t));
    expect(bound.toMessage(missing())).toBe('Must be provided');
    await changing.changeLanguage('de');
    expect(bound.toMessage(missing())).toBe('Für den Laden nötig');
  });

  test('a locale that is set beside the options stays', () => {
    expect(said(missing(), { locale: de, ...fromI18next(i18n.t) })).toEqual([de.messages.required]);
  });
});

describe.each<InitOptions>([
  {},
  { returnObjects: true },
  { returnDetails: true },
  { returnEmptyString: false, returnNull: true },
  { keySeparator: false, nsSeparator: false },
  { appendNamespaceToMissingKey: true, parseMissingKeyHandler: (key) => `missing ${key}` },
  { interpolation: { skipOnVariables: false, escapeValue: false } },
])('with the settings %j', (settings) => {
  const translation = {
    secret: 'SECRET',
    list: ['a', 'b'],
    group: { member: 'member' },
    'validation.required': '',
    'validation.unknown_key': '<{{label}}> $t(word)',
    'validation.check_failed.echo': '{{text}}|{{- text}}|$t(inner, {"copy": "{{text}}"})',
    inner: '{{copy}}',
    word: 'unknown',
  };
  const missingKeyHandler = vi.fn();
  const t = english(translation, { ...settings, saveMissing: true, missingKeyHandler });
  const wording = fromI18next(t, { pathStyle: 'dot' });
  const echo = (text: string) => said(check({ key: 'echo', values: { text } }), wording);

  test('an absent or empty resource falls back, and is not reported as missing', () => {
    expect(toMessage([...toIssues(short()), ...missing('age')], wording)).toBe(
      'name: Must be at least 3 characters; age: Must be provided',
    );
    expect(missingKeyHandler).not.toHaveBeenCalled();
  });

  describe.each([
    '$t(secret)',
    '{{text}} {{label}} {{- lng}}',
    '", "lng": "cimode',
    `<a href='/x'>&amp;</a>`,
    '$& $1',
    'group',
    'list',
    'list.length',
    'validation',
    'constructor',
    'constructor:name',
    'group.constructor.name',
    '__proto__',
    '__proto__:toString',
    'Sorry: secret',
  ])('the input %s stays text', (input) => {
    test('in a value, in authored text and in a key', () => {
      expect(echo(input)).toEqual([`${input}|${input}|${input}`]);
      expect(said(short(3, input), wording)).toEqual([input]);
      const [issue] = toIssues(z.strictObject({}).safeParse({ [input]: 1 }), wording);
      expect(wording.labels([input])).toBeUndefined();
      expect(issue?.message).toBe(`<${input}> unknown`);
      expect(missingKeyHandler).not.toHaveBeenCalled();
    });
  });

  test('any text comes through a value unchanged', () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        expect(echo(text)).toEqual([`${text}|${text}|${text}`]);
      }),
      runs(100),
    );
  });
});

describe('input', () => {
  test('in a path cannot choose a namespace', () => {
    const { t } = instance({ en: { translation: {}, admin: { note: 'Internal' } } });
    expect(fromI18next(t, { labelPrefix: '' }).labels(['admin:note'])).toBeUndefined();
  });

  test("in a check's values cannot set an option of i18next", () => {
    const { t } = instance({
      en: { translation: { taken: 'Taken $t(by)', taken_x: 'context', by: 'by {{who}}' } },
      de: { translation: { taken: 'de' } },
    });
    const options = { lng: 'de', lngs: ['de'], ns: 'x', context: 'x', replace: {}, nest: false };
    const values = { ...options, skipInterpolation: true, returnDetails: true, who: 'you' };
    expect(said(check({ key: 'taken', values }), fromI18next(t))).toEqual(['Taken by you']);
  });

  test("stays text under an app's own delimiters, and still reaches its formatters", () => {
    const i18n = instance(
      { en: { translation: { echo: '__text, upper__' } } },
      { interpolation: { prefix: '__', suffix: '__', skipOnVariables: false } },
    );
    i18n.services.formatter?.add('upper', (text: string) => text.toUpperCase());
    const source = check({ key: 'echo', values: { text: '__b__ \ufdd0', B: 'filled' } });
    expect(said(source, fromI18next(i18n.t))).toEqual(['__B__ \ufffd']);
  });

  test('that is too long for a key is not looked up', () => {
    const t = vi.fn(english({}));
    expect(fromI18next(t).labels(['a.'.repeat(50_000)])).toBeUndefined();
    expect(t).not.toHaveBeenCalled();
  });
});

test('refuses bad arguments', () => {
  const i18n = instance({});
  // @ts-expect-error The instance is not its t.
  expect(() => fromI18next(i18n)).toThrow(/i18next's t/);
  // @ts-expect-error A tag is no catalog.
  expect(() => fromI18next(i18n.t, { locale: 'de' })).toThrow(/"locale" must be a catalog/);
  // @ts-expect-error A namespace is a string.
  expect(() => fromI18next(i18n.t, { ns: [1] })).toThrow(/"ns"/);
  // @ts-expect-error A table of labels belongs in the resources.
  expect(() => fromI18next(i18n.t, { labels: {} })).toThrow(/"labels" must be a function/);
});
