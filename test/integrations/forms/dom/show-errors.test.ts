// @vitest-environment jsdom
import { createIssue, toErrorObject } from 'plainfault';
import { parseFormData } from 'plainfault/action';
import { showErrors } from 'plainfault/dom';
import { toProblem } from 'plainfault/http';
import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { descriptionOf, formOf, input, textsOf, type } from './page.js';

const at = (path: string, message = 'No') => createIssue({ path, message });

const PERSON = `<label>Name <input name="name"></label>
  <label for="email">Email</label><input id="email" name="email" aria-describedby="hint">
  <p id="hint">For receipts</p>`;

test("marks controls from a validator's result, and focuses the first on the page", () => {
  const form = formOf(PERSON);
  const schema = z.object({ email: z.email(), name: z.string().min(1) });
  showErrors(form, schema.safeParse({ email: '', name: '' }));
  expect(descriptionOf(input('email'))).toEqual(['For receipts', 'Must be an email address']);
  expect(input('email').validationMessage).toBe('Must be an email address');
  expect(input('email').getAttribute('aria-invalid')).toBe('true');
  expect(textsOf('label')).toEqual(['Name ', 'Email']);
  expect(document.activeElement).toBe(input('name'));
  expect(textsOf('.plainfault-summary')).toEqual([]);
});

test('reads a problem body, and counts what it left out', () => {
  const problem = toProblem([at('name', 'Is taken'), at('email')], { maxIssues: 1 });
  showErrors(formOf(PERSON), JSON.parse(JSON.stringify(problem)));
  expect(descriptionOf(input('name'))).toEqual(['Is taken']);
  expect(textsOf('li')).toEqual(['and 1 more']);
});

test("keeps a server's language unless it is given another", () => {
  const issue = createIssue({ path: 'email', code: 'must_match', params: { other: ['name'] } });
  const body = toErrorObject([issue], { locale: de });
  const form = formOf(PERSON);
  showErrors(form, body);
  expect(input('email').validationMessage).toBe(body.issues[0]?.message);
  showErrors(form, body, { locale: ar });
  expect(input('email').validationMessage).toContain('Name');
  expect(form.querySelector('.plainfault-error')).toMatchObject({ lang: 'ar', dir: 'rtl' });
});

test.each([
  [
    'a source with no issues',
    (form: HTMLFormElement) => {
      showErrors(form, null);
    },
  ],
  [
    'a reset',
    (form: HTMLFormElement) => {
      form.reset();
    },
  ],
])('%s leaves the form as it was', (_, clear) => {
  const form = formOf(`<fieldset name="all">${PERSON}</fieldset>`);
  const before = form.outerHTML;
  showErrors(form, [at('name'), at('all'), at('email'), at('')], { summary: true });
  clear(form);
  expect(form.outerHTML).toBe(before);
  expect(form.checkValidity()).toBe(true);
});

test("an edit clears its field's error, and that of a field compared with it", () => {
  const form = formOf(`${PERSON}<input name="again">`, '<input name="outside" form="form">');
  const again = createIssue({ path: 'again', code: 'must_match', params: { other: ['email'] } });
  showErrors(form, [at('name', 'Is taken'), at('email'), again, at('outside')]);
  type(input('email'), 'a');
  type(input('outside'), 'a');
  expect(textsOf('.plainfault-error')).toEqual(['Is taken']);
  expect(input('again').validity.valid).toBe(true);
});

test('an error that was shown for a value stays through the events of that same edit', () => {
  const form = formOf(PERSON);
  input('name').addEventListener('input', () => {
    showErrors(form, [at('name')]);
  });
  type(input('name'), 'n');
  input('name').dispatchEvent(new Event('change', { bubbles: true }));
  expect(textsOf('.plainfault-error')).toEqual(['No']);
});

describe('controls', () => {
  test('a radio group has one message, and the chosen button takes the focus', () => {
    const form = formOf(`<fieldset><legend>Plan</legend>
      <input type="radio" name="plan"><input type="radio" name="plan" checked></fieldset>`);
    showErrors(form, [at('plan')], { summary: true });
    expect(textsOf('fieldset > .plainfault-error:last-child')).toEqual(['No']);
    expect([0, 1].map((position) => descriptionOf(input('plan', position)))).toEqual([
      ['No'],
      ['No'],
    ]);
    expect(textsOf('li')).toEqual(['Plan: No']);
    expect(document.activeElement).toBe(input('plan', 1));
  });

  test.each([
    ['<select name="a" multiple></select>', 'a[1]'],
    ['<input type="file" name="a[]" multiple>', 'a[1]'],
    ['<input type="checkbox" name="a"><input type="checkbox" name="a">', 'a[0]'],
    ['<input type="hidden" name="a"><input type="checkbox" name="a">', 'a'],
    ['<input name="a[0].b">', 'a[0].b'],
    ['<input name="a.0.b">', 'a[0].b'],
    ['<input name="a[0][b]">', 'a["0"].b'],
    ['<textarea name="a"></textarea>', 'a.inner'],
    ['<fieldset name="a"><input name="a.b"></fieldset>', 'a'],
  ])('%s takes an issue at %s', (html, path) => {
    const form = formOf(html);
    showErrors(form, [at(path)]);
    expect(descriptionOf(document.activeElement ?? form)).toEqual(['No']);
    expect(textsOf('li')).toEqual([]);
  });

  test('text inputs that share a name each have their own', () => {
    showErrors(formOf('<input name="a"><input name="a">'), [at('a[1]')]);
    expect([0, 1].map((position) => descriptionOf(input('a', position)))).toEqual([[], ['No']]);
  });

  test("a checkbox's message follows its label", () => {
    showErrors(formOf('<input type="checkbox" name="a" id="a"><label for="a">A</label>'), [
      at('a'),
    ]);
    expect(textsOf('label + .plainfault-error')).toEqual(['No']);
  });

  test('a slot holds the messages', () => {
    const form = formOf('<div data-error-for="a.0"></div><input name="a[0]">');
    showErrors(form, [at('a[0]', 'One'), at('a[0]', 'Two')]);
    expect(textsOf('[data-error-for] .plainfault-error > *')).toEqual(['One', 'Two']);
  });
});

describe('the summary', () => {
  test('lists the issues that no control can show, even when it is off', () => {
    const form = formOf(`${PERSON}<input type="hidden" name="token"><input name="off" disabled>
      <div hidden><input name="later"></div>`);
    const header = createIssue({ path: 'name', in: 'header', message: 'Not here' });
    showErrors(form, [at(''), at('token'), at('off'), at('later'), header], { summary: false });
    expect(textsOf('[role="alert"] li')).toEqual([
      'No',
      'token: No',
      'off: No',
      'Name: Not here',
      'later: No',
    ]);
  });

  test('takes the focus when no control does', () => {
    showErrors(formOf(PERSON), [at('')]);
    expect(document.activeElement?.className).toBe('plainfault-summary');
  });

  test("links to controls in the page's order, from the form's own element", () => {
    const form = formOf(`${PERSON}<div data-error-summary></div>`);
    showErrors(form, [at('email'), at('name')], { focus: false });
    expect(document.activeElement).toBe(document.body);
    expect(textsOf('[data-error-summary] a')).toEqual(['Name: No', 'Email: No']);
    const link = form.querySelector('a');
    expect(link?.hash).toBe(`#${input('name').id}`);
    link?.click();
    expect(document.activeElement).toBe(input('name'));
  });

  test('stops at maxIssues with a count', () => {
    const result = z.array(z.string()).safeParse(Array.from({ length: 20_000 }, () => 1));
    showErrors(formOf(PERSON), result, { maxIssues: 1 });
    expect(textsOf('li')).toEqual(['[0]: Must be text', 'and 19,999 more']);
  });
});

test('markup in a message, a label or a key stays text', () => {
  const markup = '<img src=x onerror=alert(1)>';
  const form = formOf(PERSON);
  const issues = [at('name', markup), createIssue({ path: [markup] })];
  showErrors(form, issues, { summary: true, labels: { name: markup } });
  expect(form.querySelector('img')).toBeNull();
  expect(descriptionOf(input('name'))).toEqual([markup]);
});

test.each(['code', 'a b', '*', 'a["b.c"]', 'a[', 'list[]'])(
  'the password input %s is a secret, whatever its name',
  (name) => {
    const form = formOf(`<input type="password" name='${name}'>`);
    const value = parseFormData([[name, 'FAKE-SECRET']]);
    const quoting = z
      .string()
      .refine(() => false, { error: (issue) => `Not ${String(issue.input)}` });
    const schema: z.ZodType = z.lazy(() =>
      z.union([quoting, z.array(schema), z.record(z.string(), schema)]),
    );
    showErrors(form, schema.safeParse(value), { input: value });
    expect(descriptionOf(input(name))).toEqual(['Not [redacted]']);
  },
);

test('a bad source or option changes nothing', () => {
  const form = formOf(PERSON);
  const outage = new Error('outage');
  showErrors(form, [at('name')]);
  expect(() => {
    showErrors(form, outage);
  }).toThrow(outage);
  expect(() => {
    // @ts-expect-error -- a selector
    showErrors(form, [], { summary: '#list' });
  }).toThrow('option "summary"');
  expect(textsOf('.plainfault-error')).toEqual(['No']);
});
