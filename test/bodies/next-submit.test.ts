// @vitest-environment jsdom
// A server's refusal never keeps a person from sending the form again.
import { FieldApi, FormApi } from '@tanstack/form-core';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { useFormik } from 'formik';
import { fromBody, setHookFormErrors, toFormikErrors, toTanstackErrors } from 'plainfault/client';
import { bindForm, showErrors } from 'plainfault/dom';
import { createElement as h } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { formOf, settle } from '../integrations/forms/dom/page.js';
import { bodies, FIELDS } from './recorded.js';

afterEach(cleanup);

const row = { sku: 'a', qty: '1', unitPrice: '1' };
const values = {
  ...{ email: 'a', firstName: 'a', password: 'a', age: '1', plan: 'a' },
  ...{ billingAddress: { street: 'a', postalCode: 'a' }, items: [row, row], tags: ['a', 'b'] },
};

function mountHookForm(): UseFormReturn {
  const forms: UseFormReturn[] = [];
  function Form() {
    const form = useForm({ defaultValues: values as object });
    forms.push(form);
    const names = FIELDS.map((name) => name.replace(/\[(\d)\]/, '.$1'));
    return names.map((name) => h('input', { key: name, ...form.register(name as never) }));
  }
  render(h(Form));
  return forms[0] ?? expect.unreachable();
}

const errorAt = (form: UseFormReturn, name: string) => form.getFieldState(name).error?.message;

describe.each(bodies)('$title', ({ text }) => {
  const issues = fromBody(text);

  test('React Hook Form with no resolver shows each message, and submits', async () => {
    const [form, onValid] = [mountHookForm(), vi.fn()];
    act(() => {
      setHookFormErrors(form, issues);
    });
    const shown = ['root', ...FIELDS].map((name) => errorAt(form, name)).join('\n');
    // A field shows its first message, and the form all of its own.
    const due = issues.filter(
      ({ path }, at) =>
        !path.length || issues.findIndex((each) => each.path.join() === path.join()) === at,
    );
    for (const { message } of due) expect(shown).toContain(message.split('\n')[0]?.slice(0, 100));
    await act(() => form.handleSubmit(onValid)());
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('TanStack Form submits, once the old errors are cleared as the manual says', async () => {
    const onSubmit = vi.fn(() => {
      form.setErrorMap({ onSubmit: toTanstackErrors(issues, { names: FIELDS }) });
    });
    const form = new FormApi({ defaultValues: values, onSubmit });
    form.mount();
    for (const name of FIELDS) new FieldApi({ form, name: name as 'email' }).mount();
    await form.handleSubmit();
    expect(form.state.isValid).toBe(false);
    form.setErrorMap({ onSubmit: { fields: {} } });
    await form.handleSubmit();
    expect(onSubmit).toHaveBeenCalledTimes(2);
  });

  test('Formik submits', async () => {
    const onSubmit = vi.fn();
    const { result } = renderHook(() => useFormik({ initialValues: values, onSubmit }));
    act(() => {
      result.current.setErrors(toFormikErrors(issues, { names: FIELDS }));
    });
    expect(result.current.isValid).toBe(false);
    await act(() => result.current.submitForm());
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('a bound form submits', async () => {
    const [form, onSubmit] = [
      formOf(FIELDS.map((name) => `<input name="${name}">`).join('')),
      vi.fn(),
    ];
    bindForm(form, { onSubmit });
    showErrors(form, issues);
    expect(form.textContent).not.toBe('');
    form.requestSubmit();
    await settle();
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

test("a page's fields take a server's spelling", () => {
  const form = formOf('<label>First name <input name="firstName"></label>');
  showErrors(form, fromBody({ errors: { 'json.first_name': ['Is too short'] } }));
  expect(form.querySelector('input')?.validationMessage).toBe('Is too short');
});
