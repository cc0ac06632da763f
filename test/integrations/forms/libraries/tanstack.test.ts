import { FieldApi, FormApi } from '@tanstack/form-core';
import { createIssue } from 'plainfault';
import { tanstackValidator, tanstackValidatorAsync, toTanstackErrors } from 'plainfault/forms';
import { expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';
import { invalid, order, serverError, valid } from './order.js';

function mount(defaultValues: typeof valid, schema = order) {
  const onSubmit = vi.fn();
  const form = new FormApi({
    defaultValues,
    validators: { onChange: tanstackValidator(schema), onSubmit: tanstackValidator(schema) },
    onSubmit,
  });
  const email = new FieldApi({ form, name: 'email' });
  const qty = new FieldApi({ form, name: 'items[1].qty' });
  for (const part of [form, email, qty]) part.mount();
  return { form, email, qty, onSubmit };
}

test('puts messages on their fields, and lets a mended form through', async () => {
  const { form, email, qty, onSubmit } = mount(invalid);
  email.handleChange('still wrong');
  expect(email.state.meta.errors).toEqual(['Must be an email address']);
  expect(qty.state.meta.errors).toEqual(['Must be at least 1']);
  await form.handleSubmit();
  expect(onSubmit).not.toHaveBeenCalled();

  email.handleChange(valid.email);
  qty.handleChange(1);
  await form.handleSubmit();
  expect(email.state.meta.errors).toEqual([]);
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('an issue with no path blocks the submit', async () => {
  const { form, onSubmit } = mount(
    valid,
    order.refine(() => false, 'The shop is closed'),
  );
  await form.handleSubmit();
  expect(form.state.errorMap.onSubmit).toEqual(['The shop is closed']);
  expectTypeOf(form.state.errorMap.onSubmit).toEqualTypeOf<string[] | undefined>();
  expect(onSubmit).not.toHaveBeenCalled();
});

test('runs an async schema', async () => {
  const schema = order.refine(() => Promise.resolve(false), { path: ['email'], error: 'Is taken' });
  const form = new FormApi({
    defaultValues: valid,
    validators: { onSubmitAsync: tanstackValidatorAsync(schema) },
  });
  const email = new FieldApi({ form, name: 'email' });
  for (const part of [form, email]) part.mount();
  await form.handleSubmit();
  expect(email.state.meta.errors).toEqual(['Is taken']);
});

test("a server's error goes on the fields in one call", () => {
  const { form, qty } = mount(valid);
  form.setErrorMap({ onSubmit: toTanstackErrors(serverError) });
  expect(qty.state.meta.errors).toEqual(['Is sold out']);
  expect(form.state.errorMap.onSubmit).toEqual(['The shop is closed']);
});

test('a success is undefined', () => {
  expect(toTanstackErrors(order.safeParse(valid))).toBeUndefined();
});

test('a field that the form lacks is also an error of the form', async () => {
  const { form } = mount(valid, order.extend({ shop: z.string() }));
  await form.handleSubmit();
  expect(form.state.errorMap.onChange ?? form.state.errorMap.onSubmit).toEqual([
    'shop: Must be provided',
  ]);
});

test('no issue of a server is left where nothing shows it', () => {
  const issues = [
    createIssue({ path: 'email', in: 'header', message: 'Is stale' }),
    createIssue({ path: 'coupon', message: 'Has expired' }),
    createIssue({ path: 'days[1]', message: 'Is booked' }),
    createIssue({ path: 'votes[12]', message: 'Is closed' }),
  ];
  expect(toTanstackErrors(issues, { names: ['email', 'days', 'votes.12'] })).toMatchObject({
    form: ['email: Is stale; coupon: Has expired'],
    fields: { coupon: ['Has expired'], days: ['Is booked'], 'votes.12': ['Is closed'] },
  });
});

test.each([tanstackValidator, tanstackValidatorAsync])(
  'a sync or async validator takes the options for people (%#)',
  async (validator) => {
    const schema = z.object({
      name: z.string().min(1, 'Enter your name'),
      site: z.url().optional(),
      plan: z.enum(['p']).meta({ title: 'Your plan' }),
    });
    const validate = validator(schema, {
      omitEmpty: true,
      sentences: true,
      valueLabels: { plan: { p: 'Pro' } },
    });
    expect((await validate({ value: { name: ' ', site: '', plan: 'f' } }))?.fields).toEqual({
      name: ['Enter your name'],
      plan: ['Your plan must be "Pro"'],
    });
  },
);
