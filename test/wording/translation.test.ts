// The second argument of `translate`, and the recipes that the manual builds on it.
import { IntlMessageFormat } from 'intl-messageformat';
import Joi from 'joi';
import { createTranslator } from 'next-intl';
import {
  safeParse,
  toIssues,
  toMessage,
  toReport,
  type Options,
  type ParseOptions,
  type Schema,
  type Translation,
} from 'plainfault';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { createI18n } from 'vue-i18n';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const DAY = new Date('2031-03-10');
const messageOf = (schema: Schema, input: unknown, options?: ParseOptions) =>
  toMessage(safeParse(schema, input, options));

function translationFor(schema: Schema, input: unknown, options?: Options) {
  let given: Translation | undefined;
  const translate: Options['translate'] = (_, translation) => void (given = { ...translation });
  safeParse(z.object({ field: schema as z.ZodType }), { field: input }, { ...options, translate });
  return given;
}

// prettier-ignore
test.each<[Schema, unknown, string[], object]>([
  [z.string().min(3), 'a', ['too_short'], { min: 3, label: 'field' }],
  [z.string().min(3, 'name.short'), 'a', ['name.short'], { min: 3 }],
  [z.email(), 'a', ['invalid_format.email', 'invalid_format'], { expected: 'an email address' }],
  [z.number(), 'a', ['invalid_type.number', 'invalid_type'], { expected: 'a number' }],
  [z.number().positive(), 0, ['too_small.exclusive'], { min: 0 }],
  [z.bigint().min(5n), 1n, ['too_small'], { min: 5 }],
  [z.enum(['s', 'm']), 'xl', ['invalid_value'], { allowed: '"s" or "m"' }],
  [z.date().min(DAY), new Date(0), ['too_early'], { min: DAY }],
  [z.number().multipleOf(0.01), 0.001, ['not_multiple.decimals', 'not_multiple'], { places: 2 }],
  [z.any().refine(() => false, { error: 'Full', params: { key: 'seats', left: 2, until: DAY, rows: ['A', 'B'], isLate: true } }), 1, ['Full', 'check_failed.seats'], { left: 2, until: DAY, rows: 'A and B', isLate: 'true' }],
  [z.any().refine(() => false, 'constructor.name'), 1, [], {}],
])('an issue is translated with its values and the keys $2', (schema, input, keys, values) => {
  expect(translationFor(schema, input)).toMatchObject({ keys, values });
});

test("the keys name a control's variant, and the values are in the reader's language", () => {
  const options = {
    locale: de,
    labels: { field: 'Alter' },
    controls: { field: { kind: 'text' } },
  } as const;
  expect(translationFor(z.number(), undefined, options)).toEqual({
    keys: ['required.text', 'required'],
    values: { label: 'Alter' },
  });
  expect(translationFor(z.enum(['s', 'm']), 'x', options)?.values.allowed).toBe('„s“ oder „m“');
});

const form = z.object({
  nick: z.string().min(4, 'errors.nick'),
  size: z.enum(['s', 'm']),
  from: z.date().min(DAY),
  mail: z.email(),
});
const input = { nick: '', size: 'xl', from: new Date(0), mail: 'a' };
const expected = [
  'nick: Use 4 letters',
  'size: Choose "s" or "m"',
  'from: From March 10, 2031',
  'mail: Must be an email address',
].join('; ');

describe('recipes', () => {
  const icu = {
    errors: { nick: 'Use {min, plural, one {# letter} other {# letters}}' },
    invalid_value: 'Choose {allowed}',
    too_early: 'From {min, date, long}',
  };

  test('next-intl', () => {
    const t = createTranslator({
      locale: 'en',
      timeZone: 'UTC',
      messages: icu as unknown as Record<string, string>,
    });
    const translate: Options['translate'] = (_, { keys, values }) => {
      const key = keys.find((each) => t.has(each));
      return key && t(key, values);
    };
    expect(messageOf(form, input, { omitEmpty: true, translate })).toBe(expected);
  });

  test('FormatJS', () => {
    const sources = new Map(Object.entries({ ...icu, errors: '', 'errors.nick': icu.errors.nick }));
    const formats = { date: { long: { timeZone: 'UTC' } } } as const;
    const translate: Options['translate'] = (_, { keys, values }) => {
      const source = keys.map((key) => sources.get(key)).find(Boolean);
      return source && String(new IntlMessageFormat(source, 'en', formats).format(values));
    };
    expect(messageOf(form, input, { omitEmpty: true, translate })).toBe(expected);
  });

  test('vue-i18n', () => {
    const en = { errors: { nick: 'Use {min} letters' }, invalid_value: 'Choose {allowed}' };
    const i18n = createI18n({ legacy: false, locale: 'en', messages: { en } }).global;
    const translate: Options['translate'] = (_, { keys, values }) => {
      const key = keys.find((each) => i18n.te(each));
      return key && i18n.t(key, values);
    };
    expect(messageOf(form, input, { omitEmpty: true, translate })).toBe(
      expected.replace('From March 10, 2031', 'Must be March 10, 2031 or later'),
    );
  });
});

describe("the author's values", () => {
  const messages = { 'seats.full': 'Only {left} left', 'seats.raw': 'Only {expected} left' };

  test("come from Yup's message object, without the input", () => {
    const message = { key: 'seats.full', values: { left: 2 } };
    for (const schema of [
      yup.number().max(2, message),
      yup.number().test('seats', message, () => false),
    ])
      expect(messageOf(schema, 5, { messages })).toBe('Only 2 left');
    const spread = yup.string().min(20, (values) => ({ key: 'short', values }));
    expect(JSON.stringify(safeParse(spread, 'FAKE-INPUT').issues)).not.toContain('FAKE');
  });

  test("come from `expected` in Valibot's rawCheck", () => {
    const check = v.rawCheck<number>(({ addIssue }) => {
      addIssue({ message: 'seats.raw', expected: '2' });
    });
    expect(messageOf(v.pipe(v.number(), check), 5, { messages })).toBe('Only 2 left');
  });
});

test('messages takes the variants that a catalog takes', () => {
  const messages = {
    required: 'Needed',
    'required.text': 'Type something',
    'too_few.choice': 'Tick {min}',
    'pattern_mismatch.parts': 'Write {parts}',
  };
  const schema = z.object({
    a: z.string(),
    b: z.string(),
    c: z.array(z.string()),
    d: z.string().regex(/^\d{5}$/),
  });
  const controls = { a: { kind: 'text' }, c: { kind: 'checkboxes' } } as const;
  expect(messageOf(schema, { d: 'x' }, { messages, controls })).toBe(
    'a: Type something; b: Needed; c: Tick 1; d: Write 5 digits',
  );
});

describe('a line break', () => {
  const text = 'Too short.\nAdd a letter';

  test("in an author's constant is a space in a line, and an indented line in a report", () => {
    for (const result of [
      safeParse(z.object({ a: z.string().min(2, text) }), { a: '' }),
      safeParse(z.object({ a: z.string().min(2) }), { a: '' }, { messages: { too_short: text } }),
    ]) {
      expect(toMessage(result)).toBe('a: Too short. Add a letter');
      expect(toReport(result)).toBe('✖ a\n  Too short.\n  Add a letter');
    }
  });

  test('from the input starts no line', () => {
    const quoting = z
      .string()
      .refine(() => false, { error: (issue) => `No ${issue.input as string}` });
    const withParam = z.string().refine(() => false, { params: { key: 'k', got: 'a\n✖ b' } });
    const messages = { 'check_failed.k': 'No\n{got}' };
    for (const schema of [quoting, withParam])
      expect(toReport(safeParse(schema, 'a\n✖ b', { messages }))).not.toContain('\n');
  });
});

test.each<[Schema, unknown, string]>([
  ...['Invalid discriminator value. Expected a card or a bank'].map(
    (message): [Schema, unknown, string] => [
      z3.discriminatedUnion('by', [z3.object({ by: z3.literal('card') })], {
        errorMap: () => ({ message }),
      }),
      { by: 'cash' },
      message,
    ],
  ),
  [z3.number().gt(0, 'Number must be greater than zero'), 0, 'Number must be greater than zero'],
  [
    z3.enum(['a'], { message: 'Invalid enum value. Expected a letter' }),
    'b',
    'Invalid enum value. Expected a letter',
  ],
])("Zod 3 keeps an author's text that starts as its own does: $2", (schema, value, message) => {
  expect(safeParse(schema, value).issues?.[0]?.message).toBe(message);
});

test("Joi's warning is a source", () => {
  const { warning } = Joi.object({ name: Joi.string().min(3).warn() }).validate({ name: 'a' });
  expect(toIssues(warning)).toMatchObject([{ code: 'too_short', path: ['name'] }]);
});
