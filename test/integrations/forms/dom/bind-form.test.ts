// @vitest-environment jsdom
import { createIssue, ValidationError } from 'plainfault';
import { bindForm, showErrors } from 'plainfault/dom';
import { de } from 'plainfault/locales/de';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';
import { descriptionOf, formOf, input, settle, textsOf, type } from './page.js';

const errors = () => textsOf('.plainfault-error');

/** A form whose own submit listener, added before any binding, records each submitter. */
function page(html = '<input name="name" required><input name="email" type="email">') {
  const form = formOf(
    `${html}<button id="go"></button><button id="draft" formnovalidate></button>`,
  );
  const sent: unknown[] = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(event.submitter?.id);
  });
  async function submit(button = 'go') {
    document.getElementById(button)?.click();
    await settle();
  }
  return { form, sent, submit };
}

/** A schema that asks a server about the name, which answers when the test says so. */
function slowSchema() {
  const answers: (() => void)[] = [];
  const isFree = (name: string) =>
    new Promise((resolve) =>
      answers.push(() => {
        resolve(name !== 'taken');
      }),
    );
  async function answer(position: number) {
    answers.at(position)?.();
    await settle();
  }
  return { schema: z.object({ name: z.string().refine(isFree, 'Is taken') }), answer };
}

describe.each([
  ['without a schema', undefined],
  ['with a schema', z.object({ name: z.string() })],
])('%s', (_, schema) => {
  test('holds an invalid form, clears what is mended, and sends it once', async () => {
    const { form, sent, submit } = page();
    bindForm(form, { schema });
    await submit();
    expect([errors(), sent]).toEqual([['Fill in this field'], []]);

    type(input('name'), 'n');
    await settle();
    expect(errors()).toEqual([]);
    expect(form.checkValidity()).toBe(true);
    await submit();
    expect(sent).toEqual(['go']);
  });

  test('raises no new error while a person types, and leaves the focus alone', async () => {
    const { form, submit } = page();
    bindForm(form, { schema, summary: true });
    await submit();
    const summary = form.firstElementChild;
    input('email').focus();
    type(input('email'), 'half');
    await settle();
    expect(errors()).toEqual(['Fill in this field']);
    expect(form.firstElementChild).toBe(summary);
    expect(document.activeElement).toBe(input('email'));
  });

  test('lets a formnovalidate button through', async () => {
    const { form, sent, submit } = page();
    bindForm(form, { schema });
    await submit('draft');
    expect(sent).toEqual(['draft']);
  });

  test('unbinds without a trace', async () => {
    const { form, submit } = page();
    const before = form.outerHTML;
    const { unbind, update } = bindForm(form, { schema, summary: true });
    await submit();
    unbind();
    await update({ locale: de });
    await submit();
    expect(form.outerHTML).toBe(before);
  });
});

test("a field shows the browser's issue, unless the schema has its own words", async () => {
  const { form, submit } = page(
    '<input name="a" required><input name="b" required><input name="c">',
  );
  const schema = z.object({ a: z.email(), b: z.string().min(1, 'Enter b'), c: z.email() });
  bindForm(form, { schema });
  await submit();
  expect(errors()).toEqual(['Fill in this field', 'Enter b', 'Must be an email address']);
});

test('mending one field clears the error of another that depends on it', async () => {
  const { form, submit } = page('<input name="a" value="1"><input name="b" value="2">');
  const pair = z.object({ a: z.string(), b: z.string() });
  bindForm(form, { schema: pair.refine(({ a, b }) => a === b, { path: ['b'] }) });
  await submit();
  expect(errors()).toHaveLength(1);
  type(input('a'), '2');
  await settle();
  expect(errors()).toEqual([]);
});

test("errors that depend on the pressed button's value stay until they are mended", async () => {
  const { form, submit } = page(
    '<input name="title"><input name="text"><button id="post" name="intent" value="post"></button>',
  );
  const schema = z.discriminatedUnion('intent', [
    z.object({ intent: z.literal('save') }),
    z.object({ intent: z.literal('post'), title: z.string().min(3), text: z.string().min(9) }),
  ]);
  bindForm(form, { schema });
  await submit('post');
  type(input('title'), 'News');
  await settle();
  expect(errors()).toEqual(['Must be at least 9 characters']);
});

test('onSubmit gets typed data, with lists for the controls that hold lists', async () => {
  const { form, sent, submit } = page(`<input name="user.age" value="20">
    <input type="checkbox" name="days" value="mon" checked><input type="checkbox" name="days">
    <select name="tags" multiple><option>a</select><input type="file" name="files" multiple>`);
  const list = z.array(z.string());
  const user = z.object({ age: z.coerce.number() });
  bindForm(form, {
    schema: z.object({ user, days: list, tags: list, files: z.array(z.file()) }),
    onSubmit(data) {
      expectTypeOf(data.user).toEqualTypeOf<{ age: number }>();
      sent.push(data);
    },
  });
  await submit();
  expect(sent).toEqual([{ user: { age: 20 }, days: ['mon'], tags: [], files: [] }]);
});

test("a schema's message never shows what a password input holds", async () => {
  const { form, submit } = page('<input type="password" name="code" value="FAKE-SECRET">');
  const code = z.string().min(12, { error: (issue) => `${issue.input as string} is too short` });
  bindForm(form, { schema: z.object({ code }) });
  await submit();
  expect(errors()).toEqual(['[redacted] is too short']);
});

test('read prepares the values for the schema', async () => {
  const { form, submit } = page('<input name="age" value="7">');
  const schema = z.object({ age: z.number().min(18) });
  bindForm(form, { schema, read: ({ age }) => ({ age: Number(age) }) });
  await submit();
  expect(errors()).toEqual(['Must be at least 18']);
});

describe("a server's error", () => {
  const taken = new ValidationError([
    createIssue({ path: 'name', code: 'required' }),
    createIssue({ path: 'email', message: 'Is taken' }),
  ]);

  test('stays until its field is edited, and follows a change of language', async () => {
    const { form, submit } = page('<input name="name"><input name="email">');
    const { update } = bindForm(form, { onSubmit: () => Promise.reject(taken) });
    await submit();
    await update({ locale: de });
    expect(errors()).toEqual([de.messages['required.text'], 'Is taken']);
    type(input('name'), 'n');
    await update({ locale: undefined });
    expect(errors()).toEqual(['Is taken']);
  });

  test("takes the binding's options, and does not block another try", async () => {
    const { form, sent, submit } = page('<input name="name"><input name="email">');
    bindForm(form, { locale: de });
    showErrors(form, taken);
    expect(descriptionOf(input('name'))).toEqual([de.messages['required.text']]);
    await submit();
    expect([errors(), sent]).toEqual([[], ['go']]);
  });
});

test('a change of language rewords the errors on show', async () => {
  const { form, submit } = page();
  const { update } = bindForm(form, { summary: true });
  await submit();
  await update({ locale: de });
  expect(errors()).toEqual([de.messages['required.text']]);
  expect(textsOf('h2')).toEqual([de.words.title]);
});

describe('an async schema', () => {
  test('checks again what was typed while it waited, and ignores a second submit', async () => {
    const { form, sent, submit } = page('<input name="name" value="free">');
    const { schema, answer } = slowSchema();
    bindForm(form, { schema });
    await submit();
    await submit();
    type(input('name'), 'taken');
    await answer(0);
    await answer(1);
    expect([errors(), sent]).toEqual([['Is taken'], []]);
  });

  test('never overwrites a newer answer with an older one', async () => {
    const { form, submit } = page('<input name="name" value="taken">');
    const { schema, answer } = slowSchema();
    bindForm(form, { schema });
    await submit();
    await answer(0);
    type(input('name'), 'taken');
    type(input('name'), 'free');
    await answer(2);
    await answer(1);
    expect(errors()).toEqual([]);
  });

  test('sends nothing after an unbind', async () => {
    const { form, sent, submit } = page('<input name="name" value="free">');
    const { schema, answer } = slowSchema();
    const { unbind } = bindForm(form, { schema });
    await submit();
    unbind();
    await answer(0);
    expect(sent).toEqual([]);
  });
});

test('a second binding replaces the first', async () => {
  const { form, submit } = page('<input name="name">');
  const [first, second] = [vi.fn(), vi.fn()];
  bindForm(form, { onSubmit: first });
  bindForm(form, { onSubmit: second });
  await submit();
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});

test('refuses a wrong schema or option at once', () => {
  const { form } = page();
  // @ts-expect-error -- no schema
  expect(() => bindForm(form, { schema: 'user' })).toThrow('the schema must be');
  // @ts-expect-error -- a tag, not a catalog
  expect(() => bindForm(form).update({ locale: 'de' })).toThrow('option "locale"');
});
