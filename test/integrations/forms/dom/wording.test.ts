// @vitest-environment jsdom
import { createIssue, safeParse, toErrorObject } from 'plainfault';
import { bindForm, showErrors, type BindFormOptions } from 'plainfault/dom';
import { de } from 'plainfault/locales/de';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { formOf, input, settle, textsOf, type } from './page.js';

const inline = () => textsOf('.plainfault-error');
const summary = () => textsOf('.plainfault-summary li');
const overTheWire = (source: unknown): unknown => JSON.parse(JSON.stringify(toErrorObject(source)));

async function submit(form: HTMLFormElement, options: BindFormOptions<z.ZodType>) {
  const onSubmit = vi.fn<(data: unknown) => void>();
  bindForm(form, { ...options, onSubmit });
  form.requestSubmit();
  await settle();
  return onSubmit.mock.calls[0]?.[0];
}

const CONTROLS = `<input name="name" aria-label="Name">
  <select name="plan" aria-label="Plan"><option value="">Choose<option value="f">Free<option value="p">Pro<option value="t">Team</select>
  <fieldset><legend>Speed</legend><input type="radio" name="speed" value="s"><input type="radio" name="speed" value="x"></fieldset>
  <fieldset><legend>Days</legend><label><input type="checkbox" name="days" value="6">Saturday</label><label><input type="checkbox" name="days" value="7">Sunday</label></fieldset>
  <label><input type="checkbox" name="terms">Terms</label><input type="file" name="cv" aria-label="CV">`;

const controls = z.object({
  name: z.string(),
  plan: z.enum(['p', 't']),
  speed: z.enum(['s', 'x']),
  days: z.array(z.enum(['6'])).min(1),
  terms: z.literal('on'),
  cv: z.file(),
});
const BLANK = [
  'Fill in this field',
  'Select an option',
  'Select an option',
  'Select at least 1 option',
  'Must be checked',
  'Choose a file',
];

describe('words fit the control', () => {
  test('for a schema', async () => {
    await submit(formOf(CONTROLS), { schema: controls, omitEmpty: true });
    expect(inline()).toEqual(BLANK);
  });

  test("for a server's issues", () => {
    showErrors(formOf(CONTROLS), overTheWire(safeParse(controls, { days: [] })));
    expect(inline()).toEqual(BLANK);
  });

  test("but never turn a server's German into English", () => {
    showErrors(formOf(CONTROLS), overTheWire(safeParse(controls, {}, { locale: de })));
    expect(inline()[0]).toBe(de.messages.required);
  });

  test('options are named by their text, and valueLabels come first', async () => {
    const form = formOf(CONTROLS);
    input('plan').value = 'f';
    input('days', 1).checked = true;
    await submit(form, { schema: controls, summary: true, valueLabels: { plan: { t: 'Teams' } } });
    expect(summary()).toEqual(
      expect.arrayContaining(['Plan: Select "Pro" or "Teams"', 'Days: Select "Saturday"']),
    );
  });
});

describe('omitEmpty', () => {
  const html = '<input name="name" value=" "><input name="age"><input name="site">';
  const schema = z.object({
    name: z.string().min(1, 'Enter your name'),
    age: z.coerce.number().min(18),
    site: z.url().optional(),
  });

  test("a blank is not given, and keeps the author's text", async () => {
    await submit(formOf(html), { schema, omitEmpty: true });
    expect(inline()).toEqual(['Enter your name', 'Fill in this field']);
  });

  test('read gets no blanks', async () => {
    const read = vi.fn((values: unknown) => values);
    await submit(formOf(html), { schema, omitEmpty: true, read });
    expect(read).toHaveBeenCalledWith({});
    expect(inline()).toEqual(['Enter your name', 'Fill in this field']);
  });

  test("spaces are blank to the browser's constraints too", async () => {
    const form = formOf(
      '<input name="a" value=" " required><input name="b" value=" " pattern="x">',
    );
    expect(await submit(form, { omitEmpty: true })).toBeUndefined();
    expect(inline()).toEqual(['Fill in this field']);
  });
});

test('validatorOptions reach the validator', async () => {
  const schema = z.object({ a: z.email() });
  await submit(formOf('<input name="a">'), { schema, validatorOptions: { error: () => 'No' } });
  expect(inline()).toEqual(['No']);
});

describe('the summary', () => {
  test("takes the page's label, then the schema's title, then the key", async () => {
    const form = formOf(
      '<input name="a" aria-label="Town"><input name="dob" required><input name="firstName">',
    );
    const text = z.string().meta({ title: 'Date of birth' });
    const schema = z.object({ a: text, dob: text, firstName: z.string() });
    await submit(form, { schema, labels: true, omitEmpty: true, summary: true });
    expect(summary().map((line) => line?.split(':')[0])).toEqual([
      'Town',
      'Date of birth',
      'First name',
    ]);
  });

  test.each([false, true])(
    'says a label once, where the server sent sentences: %s',
    (sentences) => {
      const schema = z.object({ pw: z.string().min(8) });
      const body = overTheWire(safeParse(schema, { pw: '' }, { sentences }));
      showErrors(formOf('<input name="pw" aria-label="Password">'), body, {
        sentences: true,
        summary: true,
      });
      expect([...summary(), ...inline()]).toEqual(
        Array(2).fill('Password must be at least 8 characters'),
      );
    },
  );

  test.each([
    ['billing.zip', 'shipping.zip'],
    ['zip1', 'zip2'],
  ])('names the parent of %s, though the other Postcode is right', (billing, shipping) => {
    const form =
      formOf(`<fieldset><legend>Invoice to</legend><input name="${billing}" aria-label="Postcode"></fieldset>
      <fieldset><legend>Send to</legend><input name="${shipping}" aria-label="Postcode"></fieldset>`);
    showErrors(form, [createIssue({ path: billing, message: 'No' })], { summary: true });
    expect(summary()).toEqual(['Postcode (Invoice to): No']);
  });

  test('names the row, unless the label does', () => {
    const rows = [0, 1].map(
      (at) =>
        `<input name="r[${at}].q" aria-label="Quantity"><input name="r[${at}].g" aria-label="Guest ${at + 1}">`,
    );
    const issues = ['r[0].q', 'r[1].q', 'r[1].g'].map((path) =>
      createIssue({ path, message: 'No' }),
    );
    showErrors(formOf(rows.join('')), issues, { summary: true });
    expect(summary()).toEqual(['Quantity (row 1): No', 'Quantity (row 2): No', 'Guest 2: No']);
  });
});

test('an issue goes when the other field that it names is edited', () => {
  const form = formOf('<input name="from" aria-label="Start"><input name="to">');
  const params = { other: ['from'], inclusive: false, measure: 'date' as const };
  showErrors(form, [createIssue({ path: 'to', code: 'must_be_greater', params })]);
  expect(inline()).toEqual(['Must be after Start']);
  type(input('from'), '2030-01-01');
  expect(inline()).toEqual([]);
});
