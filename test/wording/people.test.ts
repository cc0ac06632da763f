import {
  createIssue,
  defineCatalog,
  safeParse,
  toErrorObject,
  toFieldErrors,
  toIssues,
  toMessage,
  toReport,
} from 'plainfault';
import type { Options } from 'plainfault';
import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import { ja } from 'plainfault/locales/ja';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const overTheWire = (source: unknown): unknown => JSON.parse(JSON.stringify(toErrorObject(source)));

describe('labels: true', () => {
  const person = z
    .object({
      firstName: z.string(),
      dob: z.string().meta({ title: 'Date of birth' }),
      tags: z.array(z.string()).meta({ title: 'Topics' }),
    })
    .meta({ title: 'Person' });
  const result = safeParse(person, { tags: [1] }, { labels: true });

  test("takes the schema's title, and else the key in words", () => {
    expect(result.issues?.map(({ label }) => label)).toEqual([
      'First name',
      'Date of birth',
      'Topics',
    ]);
    expect(toMessage(safeParse(person, 1, { labels: true }))).toBe('Must be a group of fields');
  });

  test('keeps the labels that a server sent, and makes the others', () => {
    expect(toIssues(overTheWire(result), { labels: true })[1]?.label).toBe('Date of birth');
    expect(toIssues(overTheWire(safeParse(person, {})), { labels: true })[1]?.label).toBe('Dob');
  });
});

describe('valueLabels', () => {
  const order = z.object({ plan: z.enum(['pro_m', 'free']), sizes: z.array(z.literal([1, 2])) });
  const input = { plan: 'pro_n', sizes: [3] };
  const valueLabels = { plan: { pro_m: 'Pro, monthly' }, 'sizes[*]': { 1: 'Small', 2: 'Large' } };
  const text =
    'plan: Must be "Pro, monthly" or "free". Did you mean "Pro, monthly"?; sizes[0]: Must be "Small" or "Large"';

  test('name the values in the message, and leave the params alone', () => {
    const result = safeParse(order, input, { valueLabels });
    expect(toMessage(result)).toBe(text);
    expect(result.issues?.[0]?.params).toMatchObject({ allowed: ['pro_m', 'free'] });
    expect(toMessage(safeParse(order, input))).toContain('"pro_m" or "free"');
  });

  test("word a server's issues again", () => {
    expect(toMessage(overTheWire(safeParse(order, input)), { valueLabels })).toBe(text);
  });
});

describe('sentences', () => {
  const account = z.object({ password: z.string().min(8) });
  const input = { password: 'a' };
  const result = safeParse(account, input, { sentences: true });
  const sentence = 'Password must be at least 8 characters';

  test('have the label once in every format', () => {
    expect(toMessage(result)).toBe(sentence);
    expect(toReport(result)).toBe(`✖ ${sentence}`);
    expect(toFieldErrors(result).fieldErrors).toEqual({ password: [sentence] });
    expect(toMessage(overTheWire(result))).toBe(sentence);
  });

  test.each([
    [de, 'Passwort', '„Passwort“ muss mindestens 8 Zeichen lang sein'],
    [ja, 'パスワード', 'パスワードは8文字以上で入力してください'],
    [
      ar,
      'الرمز',
      `في حقل «\u2068الرمز\u2069»، يجب ألا يقل الطول عن ${(8).toLocaleString('ar')} أحرف`,
    ],
    [
      defineCatalog({ tag: 'ca', messages: { too_short: 'Massa curt' } }),
      'Codi',
      'Codi: Massa curt',
    ],
  ])(
    'have a frame in each language, or else the label in front: $tag',
    (locale, password, message) => {
      expect(toMessage(overTheWire(result), { locale, labels: { password } })).toBe(message);
    },
  );

  test('can be asked for, given another label, or undone by a client', () => {
    expect(toMessage(overTheWire(safeParse(account, input)), { sentences: true })).toBe(sentence);
    expect(toMessage(overTheWire(result), { labels: { password: 'PIN' } })).toBe(
      'PIN must be at least 8 characters',
    );
    expect(toMessage(overTheWire(result), { sentences: false })).toBe(
      'Password: Must be at least 8 characters',
    );
  });

  test("leave an author's words, the root and an unknown key as they are", () => {
    const issues = [
      createIssue({ path: ['name'], message: 'Enter your name' }),
      createIssue({ path: ['city'], message: 'Too far' }),
      createIssue({ path: [], code: 'not_unique' }),
      createIssue({ path: ['extra'], code: 'unknown_key' }),
    ];
    expect(toReport(issues, { sentences: true })).toBe(
      '✖ Enter your name\n✖ City\n  Too far\n✖ Must not contain duplicates\n✖ Extra\n  Is not a known field',
    );
  });

  test('name the field of a union once', () => {
    const code = z.union([z.string().min(9).endsWith('!'), z.string().max(1)]);
    const options = { sentences: true, unions: 'all' } as const;
    expect(
      toMessage(safeParse(z.object({ code }), { code: 'abc' }, options)).split('Code'),
    ).toHaveLength(2);
  });
});

describe('controls', () => {
  const options = { '': 'Choose…', s: 'Small', m: 'Medium', l: 'Large' };
  const sizes = z.enum(['s', 'm', 'l']);

  test.each([
    ['text', z.string(), undefined, 'Fill in this field'],
    ['text', z.string().min(1), '', 'Fill in this field'],
    ['text', z.number(), 'x', 'Must be a number'],
    ['date', z.iso.date(), '', 'Must be a real date, with every part filled in'],
    ['select', sizes, '', 'Select an option'],
    ['select', z.enum(['s', 'm', 'hidden']), 'l', 'Select "Small" or "Medium"'],
    ['radio', sizes, null, 'Select an option'],
    ['checkbox', z.boolean(), undefined, 'Must be checked'],
    ['checkbox', z.literal('on'), false, 'Must be checked'],
    ['checkboxes', z.array(sizes), false, 'Select at least 1 option'],
    ['checkboxes', z.array(sizes).min(2), ['s'], 'Select at least 2 options'],
    ['checkboxes', z.array(sizes).max(1), ['s', 'm'], 'Select at most 1 option'],
    ['file', z.file(), [], 'Choose a file'],
    ['file', z.array(z.file()).min(1), [], 'Choose a file'],
    ['file', z.array(z.file()).length(2), [], 'Choose exactly 2 files'],
  ] as const)('a %s control given $2 says $3', (kind, field, input, message) => {
    const controls = { field: { kind, options } };
    const { issues } = safeParse(z.object({ field }), { field: input }, { controls });
    expect(issues?.map((issue) => issue.message)).toEqual([message]);
  });

  test("come from a function too, fit a sentence, and word a server's issues again", () => {
    const body = overTheWire(safeParse(z.object({ size: sizes }), {}));
    const controls: Options['controls'] = () => ({ kind: 'radio' });
    expect(toMessage(body, { controls, sentences: true })).toBe('Select an option for Size');
    expect(toMessage(body, { controls, messages: { required: 'Pick' } })).toBe('size: Pick');
  });
});

test.each([
  { valueLabels: { a: 'b' } },
  { sentences: 1 },
  { controls: { a: { kind: 'range' } } },
  { labels: 'a' },
])('refuses %j', (options) => {
  expect(() => toIssues([], options as never)).toThrow(`option "${Object.keys(options).join()}"`);
});
