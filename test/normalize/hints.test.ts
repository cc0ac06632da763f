import { scope } from 'arktype';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import Joi from 'joi';
import { createTranslator } from 'next-intl';
import {
  safeParse,
  toErrorObject,
  toIssues,
  toMessage,
  type Issue,
  type Options,
} from 'plainfault';
import { fromI18next } from 'plainfault/i18next';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { runs } from '../support/fuzz.js';

function issuesOf(schema: unknown, input: unknown, options?: Options): readonly Issue[] {
  const result = safeParse(schema as z.ZodType, input, options);
  return result.success ? [] : result.issues;
}
const hintOf = (schema: unknown, input: unknown, options?: Options) =>
  issuesOf(schema, input, options)
    .map(({ params }) => 'hint' in params && params.hint)
    .find(Boolean);
const textOf = (schema: unknown, input: unknown, options?: Options) =>
  issuesOf(schema, input, options)[0]?.message;

const ark = scope({}).type;
const zip = z.string().regex(/^\d{5}$/);
const code = z.string().regex(/^[A-Z]{2}\d{4}$/);
const password = z.string().regex(/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[!@#$%]).{8,}$/);
const UUID = '3f2b8c1e-9d4a-4c6b-8e1f-2a7d5c9b0e13';

describe('a value that is one slip away', () => {
  test.each([
    [z.email(), 'kim.example.org', 'missing_at'],
    [z.email(), 'k.example.org', 'missing_at'],
    [z.email(), 'kim at example.org', 'missing_at'],
    [z.email(), 'kim@example', 'missing_ending'],
    [z.email(), 'kim@', 'bare_at'],
    [z.email(), '@example.org', 'bare_at'],
    [z.email(), 'kim@@example.org', 'extra_at'],
    [z.email(), 'kim@example,org', 'comma_for_dot'],
    [z.email(), 'kim@example.org.', 'stray_dot'],
    [z.email(), 'Kim <kim@example.org>', 'surrounded'],
    [z.email(), 'Kim Lee kim@example.org', 'surrounded'],
    [z.email(), 'a@example.org, b@example.org', 'several'],
    [z.email(), 'kim@example.org\u200b', 'invisible'],
    [z.email(), 'kim＠example.org', 'lookalike'],
    [z.email().or(z.literal('')), 'kim@example', 'missing_ending'],
    [zip, '10115 ', 'trailing_space'],
    [zip, '101 15', 'spaces'],
    [zip, '１０１１５', 'other_digits'],
    [zip, '1O115', 'letter_for_digit'],
    [zip, '10115 Berlin', 'surrounded'],
    [z.string().regex(/^[a-z_]+$/), '@kim_lee', 'surrounded'],
    [Joi.string().uuid(), `${UUID.toUpperCase()} `, 'trailing_space'],
    [code, 'ab1234', 'uppercase'],
    [code, 'АВ1234', 'lookalike'],
    [z.string().regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/), 'My-Post-With-A-Long-Title', 'lowercase'],
    [Joi.string().alphanum(), 'Jäger7', 'accent'],
    [z.e164(), '+1 (415) 555-2671', 'separators'],
    [z.e164(), '491711234567', 'missing_plus'],
    [z.iso.date(), '2030-02-30', 'no_such_date'],
    [z3.string().date(), '2030-02-30', 'no_such_date'],
    [z.iso.time(), '25:00', 'no_such_time'],
    [z3.string().datetime(), '2030-01-01T10:61:00Z', 'no_such_time'],
    [z.ipv4(), '10.0.0.256', 'out_of_range'],
    [z.uuid(), `{${UUID}}`, 'surrounded'],
    [v.pipe(v.string(), v.hexColor()), 'ff8800', 'missing_hash'],
    [v.pipe(v.string(), v.hexColor()), '#ff8800;', 'surrounded'],
    [Joi.string().creditCard(), '4111111111111112', 'check_digit'],
    [z.iban(), 'DE89370400440532013001', 'check_digit'],
    [z.coerce.number(), '1.234,56 €', 'plain_number'],
    [z.coerce.number(), '1,000', 'plain_number'],
    [z.coerce.number().min(1000), '1.000', 'separators'],
    [z.string().length(6), '123 456', 'separators'],
    [z.enum(['red', 'blue']), 'red\n', 'line_break'],
    [z.enum(['red', 'blue']), ' red ', 'spaces'],
    [password, 'abcdefg1!', 'missing_capital'],
    [password, 'ABCDEFG1!', 'missing_lowercase'],
    [password, 'Abcdefgh!', 'missing_digit'],
    [password, 'Abcdefg12', 'missing_symbol'],
    [z.string().regex(/^(?=.*[a-z])(?=.*\d).{8,}$/i), '12345678', 'missing_letter'],
    [z.string().min(20), 'Too few', 'shortfall'],
  ])('%#: has its slip named', (schema, input, hint) => {
    expect(hintOf(schema, input), JSON.stringify(input)).toBe(hint);
  });

  test.each([
    [z.email(), 'kim@example.org ', 'Must be an email address. Remove the space at the end'],
    [z.coerce.number(), '12,50', 'Must be a number, like 1234.5. Use a dot in place of the comma'],
    [z.string().max(4000), 'a'.repeat(4115), 'Must be at most 4,000 characters. Remove 115'],
    [z.array(z.number()).max(20), Array(27).fill(1), 'Must have at most 20 items. Remove 7'],
    [
      z.enum(['red', 'blue']),
      'red ',
      'Must be "red" or "blue". Did you mean "red"? Remove the space at the end',
    ],
  ])('%#: says it after the rule', (schema, input, message) => {
    expect(textOf(schema, input)).toBe(message);
  });
});

test.each([
  ['a word for an address', z.email(), 'nope'],
  ['a sentence for an address', z.email(), 'not an email'],
  ['a wrong ending', z.email(), 'kim@example.c0m'],
  ['two slips', code, 'ab 1234'],
  ['a date in another order', z.iso.date(), '31.12.2030'],
  [
    'a time with a zone too many',
    z.iso.datetime({ local: true, precision: 3 }),
    '2030-01-01T10:00Z',
  ],
  ['short text that may have been trimmed', z3.string().trim().min(20), '   short'],
  ['a rule that is its own hint', z.string().lowercase(), 'Kim'],
  ['a negative number for digits', z.string().regex(/^\d+$/), '-5'],
  ['a fraction for digits', z.string().regex(/^\d+$/), '1.5'],
  ['a word in another script', z.string().regex(/^[a-z]+$/), 'сор'],
  ['a pattern that asks for one capital', z.string().regex(/[A-Z]/), 'abc'],
  ['a password that is only too short', password, 'Abcde1!'],
  ['text for a number that is not converted', z.number(), '12,50'],
  ['text for a strict number', Joi.number().strict(), '12,50'],
  ['a limit that is counted by eye', z.string().max(19), 'a'.repeat(25)],
  ['emoji, which validators count differently', z.string().max(20), '😀'.repeat(30)],
  ['an inverted pattern', Joi.string().pattern(/^\d+ $/, { invert: true }), '12 '],
])('%s gets no hint', (_, schema, input) => {
  expect(issuesOf(schema, input)).not.toEqual([]);
  expect(hintOf(schema, input)).toBeUndefined();
});

const word = fc.stringMatching(/^[a-z]{2,8}$/);
const digits = (count: number) => fc.stringMatching(new RegExp(`^[1-9]\\d{${count - 1}}$`));
const patterns = (pattern: RegExp) => [
  z.string().regex(pattern),
  z3.string().regex(pattern),
  v.pipe(v.string(), v.regex(pattern)),
  yup.string().matches(pattern),
  Joi.string().pattern(pattern),
  ark('string').matching(pattern),
];

/** Valid values of each kind, and the real schemas that take them. */
const FIELDS: Record<string, [fc.Arbitrary<string>, unknown[]]> = {
  email: [
    fc.tuple(word, word).map(([name, host]) => `${name}@${host}.org`),
    [
      z.email(),
      z3.string().email(),
      v.pipe(v.string(), v.email()),
      yup.string().email(),
      Joi.string().email(),
      ark('string.email'),
    ],
  ],
  uuid: [
    fc.uuid({ version: 4 }),
    [z.uuid(), z3.string().uuid(), v.pipe(v.string(), v.uuid()), yup.string().uuid()],
  ],
  url: [
    word.map((host) => `https://${host}.org/a`),
    [z.url(), z3.string().url(), yup.string().url(), Joi.string().uri(), ark('string.url')],
  ],
  ip: [fc.ipV4(), [z.ipv4(), z3.string().ip(), v.pipe(v.string(), v.ipv4()), Joi.string().ip()]],
  phone: [digits(11).map((number) => `+${number}`), [z.e164()]],
  zip: [digits(5), patterns(/^\d{5}$/)],
  code: [fc.stringMatching(/^[A-Z]{2}[1-9]\d{3}$/), patterns(/^[A-Z]{2}\d{4}$/)],
  amount: [
    fc.tuple(digits(3), digits(2)).map((parts) => parts.join('.')),
    [
      z.coerce.number(),
      z3.coerce.number(),
      v.pipe(v.string(), v.toNumber()),
      yup.number(),
      Joi.number(),
      ark('string.numeric.parse'),
    ],
  ],
};

const inside = (text: string, extra: string) => text.slice(0, 2) + extra + text.slice(2);
const shifted = (by: number) => (text: string) => String.fromCharCode(text.charCodeAt(0) + by);

const SLIPS: ((text: string) => string)[] = [
  (text) => `${text} `,
  (text) => ` ${text}`,
  (text) => `${text}\r\n`,
  (text) => `"${text}"`,
  (text) => `${text};`,
  (text) => `${text}.`,
  (text) => `${text} €`,
  (text) => `${text}, ${text}`,
  (text) => inside(text, ' '),
  (text) => inside(text, '-'),
  (text) => inside(text, '\u200b'),
  (text) => text.toLowerCase(),
  (text) => text.replace(/\d/g, shifted(0x630)),
  (text) => text.replace(/[@A-Z]/, shifted(0xfee0)),
  (text) => text.replace(/[a-z]/i, '$&\u0301').normalize(),
  (text) => text.replace('0', 'O'),
  (text) => text.replace('.', ','),
  (text) => text.replace('@', ''),
  (text) => text.replace('@', '@@'),
  (text) => text.replace('.org', ''),
  (text) => text.replace(/.*@/, '@'),
  (text) => text.replace('+', ''),
];

/** What a person does on reading each hint. */
const UNDO: Record<string, (text: string) => string> = {
  trailing_space: (text) => text.trimEnd(),
  leading_space: (text) => text.trimStart(),
  line_break: (text) => text.replace(/[\r\n]/g, ''),
  spaces: (text) => text.replaceAll(' ', ''),
  separators: (text) => text.replace(/[ .-]/g, ''),
  invisible: (text) => text.replaceAll('\u200b', ''),
  other_digits: (text) => text.replace(/[٠-٩]/g, shifted(-0x630)),
  lookalike: (text) => text.normalize('NFKC'),
  uppercase: (text) => text.toUpperCase(),
  accent: (text) => text.normalize('NFD').replace(/\p{M}/gu, ''),
  letter_for_digit: (text) => text.replace(/O(?=[^O]*$)/, '0'),
  missing_at: (text) => `${text.charAt(0)}@${text.slice(1)}`,
  extra_at: (text) => text.replace('@', ''),
  bare_at: (text) => `kim${text}`,
  missing_ending: (text) => `${text}.com`,
  comma_for_dot: (text) => text.replace(',', '.'),
  stray_dot: (text) => text.slice(0, -1),
  several: (text) => text.split(',')[0] ?? '',
  surrounded: (text) => text.replace(/^"|[";]$| €$/g, ''),
  missing_plus: (text) => `+${text}`,
  plain_number: (text) => text.replace(/[ €]/g, ''),
};

test.each(Object.entries(FIELDS))(
  '%s: undoing what a hint names passes',
  (_, [values, schemas]) => {
    const hinted = new Set();
    fc.assert(
      fc.property(values, (value) => {
        for (const schema of schemas) {
          for (const typed of SLIPS.map((slip) => slip(value))) {
            const hint = hintOf(schema, typed);
            if (!hint) continue;
            hinted.add(schema);
            const undone = UNDO[hint as string]?.(typed);
            expect(issuesOf(schema, undone), `${JSON.stringify(typed)}: ${hint as string}`).toEqual(
              [],
            );
          }
        }
      }),
      runs(20),
    );
    expect(hinted.size).toBe(schemas.length);
  },
);

describe('privacy', () => {
  const secrets = z.object({ token: code, password, apiKey: z.string().min(40) });

  test('a secret gets only the hints about spaces, invisible characters and a missing part', () => {
    const paramsOf = (input: object) => issuesOf(secrets, input).map(({ params }) => params);
    const input = { token: 'AB1234 ', password: 'abcdefg1!', apiKey: 'short' };
    expect(paramsOf(input)).toMatchObject([
      { hint: 'trailing_space' },
      { hint: 'missing_capital' },
      {},
    ]);
    expect(paramsOf(input)[2]).toEqual({ min: 40 });
    expect(paramsOf({ ...input, token: 'ab1234' })[0]).not.toHaveProperty('hint');
  });

  test('no hint holds any of the text', () => {
    for (const slip of SLIPS) {
      const result = safeParse(z.object({ to: z.email() }), { to: slip('zqxj@wvkq.org') });
      if (!result.success) expect(JSON.stringify(toErrorObject(result))).not.toMatch(/qxj|vkq/);
    }
  });

  test('from an error, a hint needs `input`', () => {
    const result = v.safeParse(v.pipe(v.string(), v.email()), 'kim@example');
    expect(toMessage(result)).toBe('Must be an email address');
    expect(toMessage(result, { input: 'kim@example' })).toContain('The ending is missing');
  });
});

describe('bounds', () => {
  test("a hint runs none of the app's code", () => {
    const transform = vi.fn((text: unknown) => text);
    expect(hintOf(z.preprocess(transform, zip), '10115 ')).toBe('trailing_space');
    expect(transform).toHaveBeenCalledTimes(1);
  });

  test('a pattern that may backtrack without end is not tried on long text', () => {
    const slow = z.string().regex(/^(a+)+$/);
    expect(hintOf(slow, ' aaa')).toBe('leading_space');
    expect(hintOf(slow, ` ${'a'.repeat(60)}!`)).toBeUndefined();
  });

  test('the tests of a pattern grow with the issues, and no faster', () => {
    const count = (rows: number) => {
      const spy = vi.spyOn(RegExp.prototype, 'test');
      issuesOf(z.array(zip), Array(rows).fill('"1-O 1,x"'));
      const calls = spy.mock.calls.length;
      spy.mockRestore();
      return calls;
    };
    expect(count(200) / count(100)).toBeLessThan(2.1);
  });
});

describe('rows of a table', () => {
  const rows = z.array(z.object({ name: z.string(), host: z.string() }));
  const messagesOf = (row: object) =>
    new Set(issuesOf(rows, Array(500).fill(row)).map(({ message }) => message));

  test('a byte-order mark before the first key is shown, alike in every row', () => {
    expect([...messagesOf({ '\ufeffname': 'a', host: 'b' })]).toEqual([
      'Must be provided. Found "\\ufeffname" instead',
    ]);
  });

  test('columns that were not split are found', () => {
    expect([...messagesOf({ 'name;host': 'a;b' })]).toEqual([
      'Must be provided. Found "name;host" instead',
    ]);
  });
});

describe('wording', () => {
  const SPACE = 'Remove the space at the end';
  const GERMAN = de.hints?.trailing_space as string;
  const typed = 'kim@example.org ';
  const authored = z.email('Check the address');
  const stored = (schema: z.ZodType, options?: Options): unknown =>
    JSON.parse(JSON.stringify(issuesOf(schema, typed, options)));

  test('`hints: false` gives none, in a parse or after it', () => {
    const bare = [
      {
        code: 'invalid_format',
        path: [],
        params: { format: 'email' },
        message: 'Must be an email address',
      },
    ];
    expect(issuesOf(z.email(), typed, { hints: false })).toEqual(bare);
    expect(toIssues(stored(z.email()), { hints: false })).toEqual(bare);
  });

  test("an author's message gets one under `hints: true`, once, in the reader's language", () => {
    expect(textOf(authored, typed)).toBe('Check the address');
    expect(textOf(z.email('Check it!'), typed, { hints: true })).toBe(`Check it! ${SPACE}`);
    const issues = stored(authored, { hints: true });
    expect(toMessage(issues, { hints: true })).toBe(`Check the address. ${SPACE}`);
    expect(toMessage(issues, { locale: de })).toBe(`Check the address. ${GERMAN}`);
    expect(toMessage(issues, { hints: false })).toBe('Check the address');
  });

  test('a stored hint is worded again, and one that we do not know is left out', () => {
    expect(toMessage(stored(z.email()), { locale: de })).toContain(GERMAN);
    const issue = {
      code: 'too_long',
      path: [],
      params: { max: 3, hint: 'constructor' },
      message: '',
    };
    expect(toMessage([issue], { locale: de })).toBe(
      textOf(z.string().max(3), 'abcd', { locale: de }),
    );
  });

  test('`{hint}` gives its words, or nothing', () => {
    const messages = { invalid_format: 'Check the address. {hint}' };
    expect(textOf(z.email(), typed, { messages })).toBe(`Check the address. ${SPACE}`);
    expect(textOf(z.email(), 'nope', { messages })).toBe('Check the address.');
  });

  test('next-intl and i18next get it as a value', async () => {
    const t = createTranslator({ locale: 'de', messages: { mail: 'Falsch. {hint}' } });
    const translate: Options['translate'] = (_, { values }) => t('mail', { hint: '', ...values });
    expect(textOf(z.email(), typed, { locale: de, translate })).toBe(`Falsch. ${GERMAN}`);

    const i18next = createInstance();
    const resources = { en: { translation: { mail: 'Wrong. {{hint}}' } } };
    await i18next.init({ lng: 'en', resources });
    expect(textOf(z.email('mail'), typed, fromI18next(i18next.t))).toBe(`Wrong. ${SPACE}`);
    expect(textOf(z.email('mail'), 'nope', fromI18next(i18next.t))).toBe('Wrong. ');
  });
});
