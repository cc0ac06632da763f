import { IntlMessageFormat } from 'intl-messageformat';
import {
  createIssue,
  humanize,
  safeParseAsync,
  toErrorObject,
  toFieldErrors,
  toIssues,
  toMessage,
  type Issue,
  type Options,
} from 'plainfault';
import { de } from 'plainfault/locales/de';
import { fr } from 'plainfault/locales/fr';
import { pl } from 'plainfault/locales/pl';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const said = (source: unknown, options?: Options) =>
  toIssues(source, options).map(({ message }) => message);
const zodName = (message?: string) =>
  z.object({ name: z.string().min(3, message) }).safeParse({ name: 'a' });
const valibotName = (message?: string) =>
  v.safeParse(v.object({ name: v.pipe(v.string(), v.minLength(3, message)) }), { name: 'a' });
const check = (params: Record<string, unknown>, message?: string) =>
  z
    .string()
    .refine(() => false, { params, error: message })
    .safeParse('');

describe.each([
  ['Zod', zodName],
  ['Valibot', valibotName],
])('the order, with %s', (_name, failure) => {
  const locale = de;
  const translate = () => 'translate';
  const messages = { too_short: 'messages' };
  const fieldMessages = { name: 'field' };

  test.each<[string, string | undefined, Options]>([
    ['field', 'author', { fieldMessages, messages, translate, locale }],
    ['author', 'author', { messages, locale }],
    ['messages', undefined, { messages, translate, locale }],
    ['translate', undefined, { translate, locale }],
    ['Muss mindestens 3 Zeichen lang sein', undefined, { locale }],
    ['Must be at least 3 characters', undefined, { locale: { tag: 'ca' } }],
  ])('gives "%s" before all that follows', (winner, authored, options) => {
    expect(said(failure(authored), options)).toEqual([winner]);
  });

  test('passes on where a function gives undefined', () => {
    const asked: string[] = [];
    const pass = (name: string) => () => void asked.push(name);
    const options = {
      fieldMessages: { '**': pass('any field'), name: { too_short: pass('field') } },
      messages: { too_short: pass('messages') },
      translate: pass('translate'),
    };
    expect(said(failure(), options)).toEqual(['Must be at least 3 characters']);
    expect(asked).toEqual(['field', 'any field', 'messages', 'translate']);
  });

  test('looks authored text up as a key: by field, in messages, then through translate', () => {
    const source = failure('name.short');
    const byText = { 'name.short': 'At least {min}' };
    const shout = ({ authored, message }: Issue) => authored && message.toUpperCase();
    const forField = { name: { 'name.short': 'field' } };
    expect(said(source, { fieldMessages: forField, messages: byText })).toEqual(['field']);
    expect(said(source, { messages: byText, translate: shout })).toEqual(['At least 3']);
    expect(said(source, { translate: shout })).toEqual(['NAME.SHORT']);
  });

  test("lets a field's rule win over authored text", () => {
    expect(said(failure('author'), { fieldMessages: { name: messages } })).toEqual(['messages']);
  });
});

describe('keys', () => {
  test('a qualified code wins over its code, which covers the other variants', () => {
    const source = z.tuple([z.email(), z.url()]).safeParse(['', '']);
    const messages = { invalid_format: 'code', 'invalid_format.email': 'qualified' };
    expect(said(source, { messages })).toEqual(['qualified', 'code']);
  });

  test.each([
    ['too_short.empty', z.string().min(1).safeParse('')],
    ['too_small.exclusive', z.number().positive().safeParse(0)],
    ['invalid_type.number', z.number().safeParse('')],
    ['invalid_value.checked', z.literal(true).safeParse(false)],
    ['too_long.bytes', v.safeParse(v.pipe(v.string(), v.maxBytes(1)), 'ab')],
    ['check_failed.taken', check({ key: 'taken' })],
    ['check_failed.taken', check({ i18n: 'taken' })],
  ])('%s finds its issue', (key, source) => {
    expect(said(source, { messages: { [key]: 'found' } })).toEqual(['found']);
  });

  test('a custom check brings its values', () => {
    const source = check({ i18n: { key: 'stock', values: { left: 1200, shop: 'Ulm' } } });
    const messages = { 'check_failed.stock': '{left} in {shop}' };
    expect(said(source, { messages, locale: de })).toEqual(['1.200 in Ulm']);
  });

  test("a custom check's own message wins over its key", () => {
    const messages = { 'check_failed.taken': 'key' };
    expect(said(check({ key: 'taken' }, 'author'), { messages })).toEqual(['author']);
  });

  test('a catalog message is not taken for authored text', () => {
    const messages = { 'Must be at least 3 characters': 'wrong' };
    expect(said(zodName(), { messages })).toEqual(['Must be at least 3 characters']);
  });
});

describe('patterns', () => {
  const source = [createIssue({ path: 'items[1].qty', code: 'required' })];
  const patterns = ['items[1].qty', 'items[*].qty', '**.qty', '*.*.*', '**'];

  test.each(patterns)('%s wins over the wider ones, in any order', (winner) => {
    const rows = patterns.slice(patterns.indexOf(winner)).map((each) => [each, each] as const);
    for (const table of [Object.fromEntries(rows), Object.fromEntries([...rows].reverse())]) {
      expect(toIssues(source, { fieldMessages: table, labels: table })).toMatchObject([
        { message: winner, label: winner },
      ]);
    }
  });

  test('a pattern covers neither the fields below it nor a namesake elsewhere', () => {
    expect(said(source, { fieldMessages: { items: 'no', qty: 'no' } })).toEqual([
      'Must be provided',
    ]);
  });

  test('a wider pattern answers for the rules that a narrower one lacks', () => {
    const fieldMessages = { 'items[*].qty': { too_big: 'no' }, '**': { required: 'yes' } };
    expect(said(source, { fieldMessages })).toEqual(['yes']);
  });

  test('the empty pattern is the root', () => {
    expect(said(check({}), { fieldMessages: { '': 'root' } })).toEqual(['root']);
  });
});

describe('templates', () => {
  test.each([
    ['{min}', z.number().min(1234.5).safeParse(0), '1,234.5'],
    ['{min}', z.date().min(new Date(0)).safeParse(new Date(-1)), 'January 1, 1970'],
    ['{max}', [createIssue({ path: [], code: 'file_too_big', params: { max: 2e6 } })], '2 MB'],
    ['{allowed}', z.enum(['s', 'm']).safeParse(''), '"s" or "m"'],
    ['{expected}', z.number().safeParse(''), 'a number'],
    ['{format}', z.email().safeParse(''), 'an email address'],
    ['{prefix}', z.string().startsWith('sk_').safeParse(''), '"sk_"'],
    ['{label}', zodName(), 'name'],
    ['{nothing} {constructor} { min }', zodName(), '{nothing} {constructor} { min }'],
  ])('fill in %s as $2', (template, source, text) => {
    expect(said(source, { fieldMessages: { '**': template } })).toEqual([text]);
  });

  test('name fields by their labels, which a line then does not repeat', () => {
    const source = [createIssue({ path: 'b', code: 'must_match', params: { other: ['a'] } })];
    const labels = { a: 'Email', b: 'Confirmation' };
    expect(toMessage(source, { labels })).toBe('Confirmation: Must match Email');
    expect(toMessage(source, { labels, messages: { must_match: '{label} is not {other}' } })).toBe(
      'Confirmation is not Email',
    );
  });

  test('reach the branches of a union', () => {
    const source = z.union([z.string().min(3), z.string().max(0)]).safeParse('a');
    const messages = { too_short: 'longer', too_long: 'shorter' };
    expect(said(source, { messages, unions: 'all' })).toEqual([
      'Must meet one of these: (longer) or (shorter)',
    ]);
  });

  test('a function gets the issue of its code, with its label and the text so far', () => {
    const result = said(zodName(), {
      labels: humanize,
      messages: {
        too_short: ({ params, label = '', message }) => {
          expectTypeOf(params.min).toEqualTypeOf<number>();
          return `${label}/${params.min}/${message}`;
        },
      },
    });
    expect(result).toEqual(['Name/3/Must be at least 3 characters']);
  });
});

describe.each(['{min}', '{label}', '{message} {field} {count}', "$& $' $1"])(
  'the input %s is never a template',
  (input) => {
    test('in authored text', () => {
      const options = { messages: {}, translate: () => undefined, labels: { name: 'Name' } };
      expect(toMessage(zodName(`No ${input}`), options)).toBe(`Name: No ${input}`);
    });

    test('in what a function gives', () => {
      expect(said(zodName(), { messages: { too_short: () => input } })).toEqual([input]);
      expect(said(zodName(), { translate: () => input })).toEqual([input]);
    });

    test('in a key or a label', () => {
      const source = z.record(z.string(), z.string().min(3)).safeParse({ [input]: '' });
      const messages = { too_short: '{label}: {min}' };
      expect(said(source, { messages, pathStyle: 'dot' })).toEqual([`${input}: 3`]);
      expect(said(source, { messages, labels: String })).toEqual([`${input}: 3`]);
    });

    test("in a check's values", () => {
      const messages = { check_failed: '{name} {min}' };
      expect(said(check({ name: input, min: 1 }), { messages })).toEqual([`${input} 1`]);
    });

    test('in a revealed value or a kept message', () => {
      const source = v.safeParse(v.number(), input);
      expect(toMessage(source, { reveal: true })).toBe(`Must be a number (received "${input}")`);
      expect(said(source, { keepMessages: true, messages: {} })).toEqual([
        source.issues?.[0].message,
      ]);
    });
  },
);

test.each(['constructor', '__proto__', 'toString'])('%s finds nothing in a table', (name) => {
  const options = { labels: {}, messages: {}, fieldMessages: { '**': {} } };
  const source = [createIssue({ path: [name], params: { key: name }, message: name })];
  expect(toIssues(source, options)).toEqual(source);
});

test("keepMessages treats the validator's text as authored", () => {
  const source = zodName();
  const options = { keepMessages: true, locale: de, messages: { too_short: 'code' } };
  expect(said(source, options)).toEqual([source.error?.issues[0]?.message]);
  expect(said(source, { ...options, fieldMessages: { name: 'field' } })).toEqual(['field']);
});

describe("a server's error on the client", () => {
  const sent = (source: unknown, options?: Options): unknown =>
    JSON.parse(JSON.stringify(toErrorObject(source, options)));

  test('keeps its words unless the client brings its own', () => {
    const body = sent(zodName(), { locale: fr });
    expect(said(body)).toEqual(said(zodName(), { locale: fr }));
    expect(said(body, { messages: { required: 'other code' } })).toEqual(said(body));
    expect(said(body, { locale: de })).toEqual(said(zodName(), { locale: de }));
    expect(said(body, { messages: { too_short: '{min}+' } })).toEqual(['3+']);
  });

  test("keeps what the server's author or overrides wrote, short of a message for the field", () => {
    const overridden = sent(zodName(), { messages: { too_short: 'ours' } });
    for (const body of [sent(zodName('ours')), overridden]) {
      expect(said(body, { locale: de, messages: { too_short: 'no' } })).toEqual(['ours']);
      expect(said(body, { fieldMessages: { '**': { too_short: 'yes' } } })).toEqual(['yes']);
    }
  });

  test("takes the client's labels over the server's", () => {
    const body = sent(zodName('!'), { labels: { name: 'Server' } });
    expect(toMessage(body)).toBe('Server: !');
    expect(toMessage(body, { labels: { name: 'Client' } })).toBe('Client: !');
  });
});

test('concurrent calls keep their own languages', async () => {
  const slow = z.string().refine(() => Promise.resolve(true));
  const schema = z.object({ slow, name: z.string().min(3) });
  const locales = [de, fr, pl, undefined, pl, de];
  const results = await Promise.all(
    locales.map((locale) => safeParseAsync(schema, { slow: '', name: 'a' }, { locale })),
  );
  expect(results.map((result) => said(result))).toEqual(
    locales.map((locale) => said(zodName(), { locale })),
  );
  expect(new Set(results.flatMap((result) => said(result))).size).toBe(4);
});

test('FormatJS words issues through translate', () => {
  const tooFew = new IntlMessageFormat('{min, plural, few {# pozycje} other {# pozycji}}', 'pl');
  const source = z.object({ a: z.array(z.null()).min(2), b: z.null() }).safeParse({ a: [] });
  const { fieldErrors } = toFieldErrors(source, {
    locale: pl,
    translate: ({ code, params }) =>
      code === 'too_few' ? String(tooFew.format(params)) : undefined,
  });
  expect(fieldErrors).toEqual({ a: ['2 pozycje'], b: [pl.messages.required] });
});

test('a template is passed over where the issue has nothing for its placeholder', () => {
  const messages = {
    invalid_type: 'Give {expected}',
    invalid_format: 'Give {expected}',
    forbidden_value: 'Avoid {forbidden}',
  };
  const issues = [
    createIssue({ path: ['a'], code: 'invalid_type', params: { expected: ['string', 'null'] } }),
    createIssue({ path: ['b'], code: 'invalid_type', params: { expected: ['null'] } }),
    createIssue({ path: ['c'], code: 'invalid_format', params: { format: 'lowercase' } }),
    createIssue({ path: ['d'], code: 'forbidden_value' }),
  ];
  expect(said(issues, { messages })).toEqual([
    'Give text',
    'Must be empty',
    'Must be in lower case',
    'Must be a different value',
  ]);
});
