// @vitest-environment jsdom
import { toIssues } from 'plainfault';
import { showErrors, validityIssues } from 'plainfault/dom';
import { de } from 'plainfault/locales/de';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { formOf, input } from './page.js';

// Lengths and bad input need real typing, so the browser tests have them.
test.each([
  ['required', '', 'required', 'Fill in this field'],
  ['type="checkbox" required', '', 'invalid_value', 'Must be checked'],
  ['type="file" required', '', 'required', 'Choose a file'],
  ['type="email"', 'nope', 'invalid_format', 'Must be an email address, like name@example.com'],
  ['type="url"', 'nope', 'invalid_format', 'Must be a URL, like https://example.com'],
  ['pattern="\\d+"', 'x', 'pattern_mismatch', 'Must contain only digits'],
  ['pattern="[0-9]{5}"', '123456', 'pattern_mismatch', 'Must be 5 digits'],
  ['pattern="\\d+" title="Use digits"', 'x', 'pattern_mismatch', 'Use digits'],
  ['type="number" min="18"', '7', 'too_small', 'Must be at least 18'],
  ['type="number" max="1.5" step="any"', '7', 'too_big', 'Must be at most 1.5'],
  ['type="number"', '1.5', 'not_integer', 'Must be a whole number'],
  [
    'type="number" min="0.3" step="0.1"',
    '0.35',
    'not_multiple',
    'Must have at most 1 decimal place',
  ],
  [
    'type="number" min="1" step="2"',
    '4',
    'check_failed',
    'Must be an allowed value, such as 3 or 5',
  ],
  ['type="month" min="2030-02"', '2030-01', 'too_early', 'Must be February 2030 or later'],
  ['type="date" min="2030-01-02"', '2020-01-01', 'too_early', 'Must be January 2, 2030 or later'],
  ['type="time" max="17:00"', '18:00', 'too_late', 'Must be 17:00 or earlier'],
  [
    'type="time" min="22:00" max="06:00"',
    '12:00',
    'no_match',
    'Must be 22:00 or later, or must be 06:00 or earlier',
  ],
])('<input %s> with "%s"', (attributes, value, code, message) => {
  const form = formOf(`<input name="a" ${attributes}>`);
  if (value) input('a').value = value;
  expect(validityIssues(form)).toMatchObject([{ code, path: ['a'], message }]);
});

test('gives the issue that a validator gives for the same mistake, in any language', () => {
  const form = formOf('<input name="items[0].qty" type="number" min="1" value="0">');
  const schema = z.object({ items: z.array(z.object({ qty: z.number().min(1) })) });
  expect(validityIssues(form, { locale: de })).toEqual(
    toIssues(schema.safeParse({ items: [{ qty: 0 }] }), { locale: de }),
  );
});

test('skips the controls that the browser skips', () => {
  const form = formOf(`<input name="a" required disabled><input name="b" required readonly>
    <fieldset disabled><input name="c" required></fieldset>`);
  expect(validityIssues(form)).toEqual([]);
});

test('paths follow names, positions and ids', () => {
  const form = formOf(
    `<input name="elements" required><input name="user[name]" required>
    <input name="tags[]" value="a"><input name="tags[]" required><input id="loose" required>
    <input type="radio" name="plan" required><input type="radio" name="plan" required>
    <label>Nameless <input required></label>`,
    '<input name="outside" form="form" required>',
  );
  expect(validityIssues(form).map(({ path, label }) => label ?? path)).toEqual([
    ['elements'],
    ['user', 'name'],
    ['tags', 1],
    ['loose'],
    ['plan'],
    'Nameless',
    ['outside'],
  ]);
});

test("keeps the page's custom validity, and ignores that of showErrors", () => {
  const form = formOf('<input name="a"><input name="b">');
  input('a').setCustomValidity('Is taken');
  showErrors(form, z.object({ a: z.string(), b: z.string() }).safeParse({}));
  expect(validityIssues(form)).toMatchObject([
    { path: ['a'], message: 'Is taken', authored: true },
  ]);
});

describe('labels', () => {
  test.each([
    '<label for="a"> Home\n town: </label><input id="a" name="a" required>',
    '<label>Home town * <input name="a" required></label>',
    '<label>Home town <b aria-hidden="true">!</b><select name="a" required><option value="">Choose</select></label>',
    '<input name="a" aria-label="Home town" required>',
    '<b id="x">Home</b><b id="y">town</b><input name="a" aria-labelledby="x y" required>',
    '<fieldset><legend>Home town</legend><label><input type="radio" name="a" required>Oslo</label></fieldset>',
    '<div role="radiogroup" aria-label="Home town"><input type="radio" name="a" required></div>',
    '<fieldset><legend>Other</legend><label><input type="checkbox" name="a" required>Home town</label></fieldset>',
  ])('%s', (html) => {
    expect(validityIssues(formOf(html))[0]?.label).toBe('Home town');
  });

  test("the caller's come first, and the form's fill the gaps", () => {
    const form = formOf(
      '<input name="a" aria-label="A" required><input name="b" aria-label="B" required>',
    );
    const issues = validityIssues(form, {
      labels: { a: 'Mine' },
      messages: { required: 'Give {label}' },
    });
    expect(issues.map(({ message }) => message)).toEqual(['Give Mine', 'Give B']);
  });
});

test('refuses what is no form', () => {
  // @ts-expect-error -- what querySelector gives when it finds none
  expect(() => validityIssues(null)).toThrow('the form must be a <form> element');
});
