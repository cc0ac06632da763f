// @vitest-environment jsdom
import { act, renderHook } from '@testing-library/react';
import { createIssue, ValidationError } from 'plainfault';
import { formAction } from 'plainfault/action';
import { de } from 'plainfault/locales/de';
import { startTransition, useActionState } from 'react';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';

const schema = z.object({ email: z.email(), age: z.coerce.number().min(18) });

function form(query: string): FormData {
  const data = new FormData();
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
  return data;
}

test('gives what fn makes of the parsed data', async () => {
  const data = form('email=a@example.com&age=20&$ACTION_KEY=k');
  const action = formAction(schema.strict(), (user, context) => ({ user, ...context }));
  expect(await action('before', data)).toEqual({
    success: true,
    data: { user: { email: 'a@example.com', age: 20 }, previous: 'before', formData: data },
  });
});

test('gives errors and what was typed, as plain data, and does not call fn', async () => {
  const fn = vi.fn();
  const state = await formAction(schema, fn)(null, form('email=nope&age=7&a[0][b]=c&tags[]=x'));
  expect(state).toStrictEqual({
    success: false,
    formErrors: [],
    fieldErrors: { email: ['Must be an email address'], age: ['Must be at least 18'] },
    values: { email: 'nope', age: '7', 'a[0][b]': 'c', 'tags[]': ['x'] },
  });
  expect(fn).not.toHaveBeenCalled();
});

test('fits useActionState', async () => {
  const action = formAction(schema, ({ age }) => Promise.resolve(age));
  const { result } = renderHook(() => useActionState(action, null));
  await act(async () => {
    startTransition(() => {
      result.current[1](form('email=nope&age=20'));
    });
    await Promise.resolve();
  });
  const [state] = result.current;
  expect(state?.fieldErrors?.email).toEqual(['Must be an email address']);
  expectTypeOf(state?.data).toEqualTypeOf<number | undefined>();
});

describe('values', () => {
  const valuesOf = async (data: FormData, secrets?: string[]) =>
    (await formAction(schema, vi.fn(), { secrets })(null, data)).values;

  test('hold no secret, no copy of one and no file', async () => {
    const data = form(
      'name=n&password=FAKE-SECRET&again=FAKE-SECRET&user[apiKey]=k&card.number=4&db=pg://u:p@host',
    );
    data.append('cv', new File(['text'], 'cv.txt'));
    expect(await valuesOf(data, ['card'])).toEqual({ name: 'n' });
  });

  test('keep what only resembles a secret', async () => {
    expect(await valuesOf(form('private=on&terms=on&site=https://example.com/@me'))).toEqual({
      terms: 'on',
      site: 'https://example.com/@me',
    });
  });
});

test('an issue in a repeated input is under the name of that input', async () => {
  const lists = v.object({ tags: v.array(v.pipe(v.string(), v.email())) });
  const action = formAction(lists, vi.fn());
  expect((await action(null, form('tags=a&tags=b'))).fieldErrors).toEqual({
    tags: ['Value 1: Must be an email address', 'Value 2: Must be an email address'],
  });
  expect((await action(null, form('tags[0]=a'))).fieldErrors).toEqual({
    'tags[0]': ['Must be an email address'],
  });
});

test('a ValidationError from fn adds its issues, without the secrets of the form', async () => {
  const action = formAction(schema, () => {
    throw new ValidationError([
      createIssue({ path: 'email', message: 'Is already taken' }),
      createIssue({ path: [], message: 'FAKE-SECRET was used before' }),
    ]);
  });
  expect(await action(null, form('email=a@example.com&age=20&password=FAKE-SECRET'))).toEqual({
    success: false,
    formErrors: ['[redacted] was used before'],
    fieldErrors: { email: ['Is already taken'] },
    values: { email: 'a@example.com', age: '20' },
  });
});

test.each([new Error('NEXT_REDIRECT'), z.string().safeParse(1).error])(
  'any other exception is rethrown unchanged: $name',
  async (error) => {
    const action = formAction(schema, () => Promise.reject(error as Error));
    await expect(action(null, form('email=a@example.com&age=20'))).rejects.toBe(error);
  },
);

test('options can follow the request', async () => {
  const action = formAction(schema, vi.fn(), ({ formData }) =>
    Promise.resolve({ locale: formData.get('lang') === 'de' ? de : undefined, omitEmpty: true }),
  );
  expect((await action(null, form('lang=de&email='))).fieldErrors?.email).toEqual([
    de.messages.required,
  ]);
});

test('counts the issues past maxIssues', async () => {
  const action = formAction(z.record(z.string(), z.email()), vi.fn());
  const state = await action(
    null,
    form(Array.from({ length: 150 }, (_, at) => `k${at}=`).join('&')),
  );
  expect(Object.keys(state.fieldErrors ?? {})).toHaveLength(100);
  expect(state.formErrors).toEqual(['and 50 more']);
});

test('refuses a wrong schema, function or option at once', async () => {
  // @ts-expect-error -- no schema
  expect(() => formAction(1, vi.fn())).toThrow('the schema must be');
  // @ts-expect-error -- no function
  expect(() => formAction(schema)).toThrow('must be a function');
  expect(() => formAction(schema, vi.fn(), { maxIssues: -1 })).toThrow('option "maxIssues"');
  // @ts-expect-error -- used as a form's action directly
  await expect(formAction(schema, vi.fn())(form(''))).rejects.toThrow('must be a FormData');
});

test('omitEmpty asks for each field of a blank group, unless the group may be left out', async () => {
  const address = z.object({
    zip: z.string().min(1, 'Enter a postcode'),
    floor: z.coerce.number(),
  });
  const order = z.object({
    billing: address,
    shipping: address.optional(),
    rows: z.array(address),
  });
  const action = formAction(order, vi.fn(), { omitEmpty: true });
  const blanks = ['billing', 'shipping', 'rows[0]', 'rows[2]'].map(
    (at) => `${at}.zip=+&${at}.floor=`,
  );
  const state = await action(null, form(`${blanks.join('&')}&rows[1].zip=1&rows[1].floor=1`));
  expect(state.fieldErrors).toEqual({
    'billing.zip': ['Enter a postcode'],
    'billing.floor': ['Must be provided'],
    'rows[0].zip': ['Enter a postcode'],
    'rows[0].floor': ['Must be provided'],
  });
});

test("sentences have the schema's titles, also for an issue that the action throws", async () => {
  const dated = z.object({ dob: z.string().meta({ title: 'Date of birth' }) });
  const refuse = () => {
    throw new ValidationError([
      createIssue({ path: 'dob', code: 'too_short', params: { min: 8 } }),
    ]);
  };
  const action = formAction(dated, refuse, { sentences: true });
  expect((await action(null, form(''))).fieldErrors?.dob).toEqual([
    'Date of birth must be provided',
  ]);
  expect((await action(null, form('dob=1'))).fieldErrors?.dob).toEqual([
    'Date of birth must be at least 8 characters',
  ]);
});
