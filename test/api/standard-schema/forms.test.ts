import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { toIssues, toMessage, toStandardSchema } from 'plainfault';
import { de } from 'plainfault/locales/de';
import { en } from 'plainfault/locales/en';
import { createFormControl, type Resolver } from 'react-hook-form';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as z from 'zod';
import { asyncOrder, BAD, expectBadOrder, GOOD, order, ORDERS, PARSED } from './orders.js';
import { zodOrder, type Order, type OrderInput } from './orders.js';

describe('TanStack Form', () => {
  describe.each([
    ['a sync schema', { onSubmit: order }],
    ['an async schema', { onSubmitAsync: asyncOrder }],
  ])('with %s', (_, validators) => {
    async function submit(defaultValues: OrderInput) {
      const onSubmit = vi.fn();
      const form = new FormApi({ defaultValues, validators, onSubmit });
      const qty = new FieldApi({ form, name: 'items[0].qty' });
      form.mount();
      qty.mount();
      await form.handleSubmit();
      return { form, qty, onSubmit };
    }

    test('submits good values', async () => {
      expect((await submit(GOOD)).onSubmit).toHaveBeenCalledOnce();
    });

    test("a field's errors are a source", async () => {
      const { qty, onSubmit } = await submit(BAD);
      expect(toMessage(qty.state.meta.errors)).toBe('items[0].qty: Must be at least 1');
      expect(onSubmit).not.toHaveBeenCalled();
    });

    test("the form's errors are a source, all together and by event", async () => {
      const { state } = (await submit(BAD)).form;
      expectBadOrder(state.errors);
      expectBadOrder(state.errorMap.onSubmit);
    });
  });

  test('no field is taken for the member of a result', () => {
    const text = z.string().min(1);
    const onChange = toStandardSchema(z.object({ value: text, issues: text, error: text }));
    const defaultValues = { value: '', issues: '', error: '' };
    const errors = new FormApi({ defaultValues }).parseValuesWithSchema(onChange)?.form;
    expect(toIssues(errors).map(({ path }) => path)).toEqual([['value'], ['issues'], ['error']]);
  });

  test("checks the form's values against the input type", () => {
    const form = new FormApi({ defaultValues: GOOD, validators: { onChange: order } });
    expectTypeOf(form.parseValuesWithSchema(order)?.fields.email?.[0]?.message).toEqualTypeOf<
      string | undefined
    >();
    // @ts-expect-error A quantity is text in the input.
    const wrong = new FormApi({ defaultValues: PARSED, validators: { onSubmit: order } });
    expect(wrong.state.values).toEqual(PARSED);
  });

  test("a field's own schema follows the language", () => {
    let locale = en;
    const form = new FormApi({ defaultValues: GOOD });
    const onChange = toStandardSchema(z.email(), () => ({ locale }));
    const email = new FieldApi({ form, name: 'email', validators: { onChange } });
    form.mount();
    email.mount();

    email.handleChange('no');
    expect(toIssues(email.state.meta.errors)).toMatchObject([{ code: 'invalid_format', path: [] }]);
    expect(email.state.meta.errors[0]?.message).toBe('Must be an email address');
    locale = de;
    email.handleChange('nob');
    expect(email.state.meta.errors[0]?.message).toContain('E-Mail-Adresse');
  });
});

describe("React Hook Form's standardSchemaResolver", () => {
  async function submit(resolver: Resolver<OrderInput, unknown, Order>, defaultValues: OrderInput) {
    const [onValid, onInvalid] = [vi.fn(), vi.fn()];
    await createFormControl({ resolver, defaultValues }).handleSubmit(onValid, onInvalid)();
    return {
      data: onValid.mock.lastCall?.[0] as unknown,
      errors: onInvalid.mock.lastCall?.[0] as unknown,
    };
  }

  test.each(ORDERS)('gives the output or our messages, with %s', async (_, schema) => {
    const resolver = standardSchemaResolver(schema);
    expectTypeOf(resolver).toEqualTypeOf<Resolver<OrderInput, unknown, Order>>();
    expect(await submit(resolver, GOOD)).toEqual({ data: PARSED });
    // The resolver keeps only the message of an issue, so these errors cannot be a source.
    expect((await submit(resolver, BAD)).errors).toEqual({
      email: { type: '', message: 'Must be an email address' },
      items: [{ qty: { type: '', message: 'Must be at least 1' } }],
    });
  });

  test('follows the language', async () => {
    let locale = en;
    const resolver = standardSchemaResolver(toStandardSchema(zodOrder, () => ({ locale })));
    locale = de;
    const { errors } = await submit(resolver, BAD);
    expect(errors).toHaveProperty('email.message', expect.stringContaining('E-Mail-Adresse'));
  });
});
