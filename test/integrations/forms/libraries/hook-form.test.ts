// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { createIssue, toErrorObject, type Path } from 'plainfault';
import {
  formatHookFormErrors,
  hookFormResolver,
  setHookFormErrors,
  toHookFormErrors,
} from 'plainfault/forms';
import { createElement as h } from 'react';
import {
  useFieldArray,
  useForm,
  type FieldErrors,
  type UseFormProps,
  type UseFormReturn,
} from 'react-hook-form';
import * as v from 'valibot';
import { afterEach, describe, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';
import { invalid, order, serverError, valid } from './order.js';

type Order = z.infer<typeof order>;

afterEach(cleanup);

/** Renders an order form with a field array. */
function mount(props: UseFormProps<Order>) {
  const seen: { form: UseFormReturn<Order>; errors: FieldErrors<Order> }[] = [];
  function OrderForm() {
    const form = useForm<Order>({ resolver: hookFormResolver(order), ...props });
    const { fields } = useFieldArray({ control: form.control, name: 'items' });
    seen.push({ form, errors: form.formState.errors });
    const email = h('input', { 'aria-label': 'email', ...form.register('email') });
    const rows = fields.map(({ id }, at) =>
      h('input', { key: id, ...form.register(`items.${at}.qty`, { valueAsNumber: true }) }),
    );
    return h('form', {}, email, rows);
  }
  render(h(OrderForm));
  const now = () => seen.at(-1) ?? expect.unreachable();
  const onValid = vi.fn();
  return { now, onValid, submit: () => act(() => now().form.handleSubmit(onValid)()) };
}

describe('hookFormResolver', () => {
  test('puts errors on their fields with our codes, and clears one that is mended', async () => {
    const { now, submit, onValid } = mount({ defaultValues: invalid });
    await submit();
    const email = screen.getByLabelText('email');
    expect(onValid).not.toHaveBeenCalled();
    expect(now().errors.email).toEqual({
      type: 'invalid_format',
      message: 'Must be an email address',
      ref: email,
    });
    expect(now().errors.items).toMatchObject([undefined, { qty: { type: 'too_small' } }]);
    expect(document.activeElement).toBe(email);

    await act(() => Promise.resolve(fireEvent.change(email, { target: { value: valid.email } })));
    expect(Object.keys(now().errors)).toEqual(['items']);
  });

  test('gives the output of the schema, typed', async () => {
    const schema = v.object({ age: v.pipe(v.string(), v.toNumber()) });
    const { result } = renderHook(() =>
      useForm({ resolver: hookFormResolver(schema), defaultValues: { age: '20' } }),
    );
    const submit = result.current.handleSubmit((data) => {
      expectTypeOf(data).toEqualTypeOf<{ age: number }>();
      expect(data).toEqual({ age: 20 });
    });
    expectTypeOf(result.current.getValues()).toEqualTypeOf<{ age: string }>();
    await act(() => submit());
  });

  test.each([
    ['alone', 1],
    ['beside errors in its rows', 0],
  ])('the error of a field array is its root, %s', async (_, qty) => {
    const { now, submit } = mount({
      defaultValues: { ...valid, items: [...valid.items, { qty }] },
    });
    await submit();
    expect(now().errors.items?.root).toEqual({
      type: 'check_failed',
      message: 'Too many',
    });
    expect(now().errors.items?.[2]?.qty?.type).toBe(qty ? undefined : 'too_small');
  });

  test('an issue with no path blocks the submit', async () => {
    const resolver = hookFormResolver(order.refine(() => false, 'The shop is closed'));
    const { now, submit, onValid } = mount({ defaultValues: valid, resolver });
    await submit();
    expect(onValid).not.toHaveBeenCalled();
    expect(now().errors.form?.message).toBe('The shop is closed');
  });

  test('criteriaMode all gives every message by code', async () => {
    const email = z.string().min(9).regex(/\d/, 'Needs a digit').regex(/@/, 'Needs an @');
    const resolver = hookFormResolver(order.extend({ email }));
    const { now, submit } = mount({ defaultValues: invalid, resolver, criteriaMode: 'all' });
    await submit();
    expect(now().errors.email?.types).toEqual({
      too_short: 'Must be at least 9 characters',
      pattern_mismatch: ['Needs a digit', 'Needs an @'],
    });
  });

  test('follows shouldUseNativeValidation', async () => {
    const { now, submit } = mount({ defaultValues: invalid, shouldUseNativeValidation: true });
    const email = screen.getByLabelText<HTMLInputElement>('email');
    await submit();
    expect(email.validationMessage).toBe('Must be an email address');
    now().form.setValue('email', valid.email);
    await submit();
    expect(email.validationMessage).toBe('');
  });

  test('refuses a wrong schema at once', () => {
    // @ts-expect-error -- no schema
    expect(() => hookFormResolver('order')).toThrow('the schema must be');
  });
});

describe("a server's error", () => {
  test('goes on the fields in one call', () => {
    const { now } = mount({ defaultValues: valid });
    act(() => {
      setHookFormErrors(now().form, serverError);
    });
    expect(now().errors.items?.[1]?.qty?.message).toBe('Is sold out');
    expect(now().errors.root?.message).toBe('The shop is closed');
    expect(document.activeElement?.getAttribute('name')).toBe('items.1.qty');
  });

  test('is the root of a field array, as it is from the resolver', () => {
    const { now } = mount({ defaultValues: valid });
    act(() => {
      setHookFormErrors(now().form, [createIssue({ path: 'items', message: 'Are too heavy' })]);
    });
    expect(now().errors.items?.root?.message).toBe('Are too heavy');
  });

  test("at a list's `length` is shown beside that of a row", () => {
    const { now } = mount({ defaultValues: valid });
    act(() => {
      setHookFormErrors(now().form, [
        createIssue({ path: 'items[0].qty', message: 'Is sold out' }),
        createIssue({ path: 'items.length', message: 'Are too many' }),
      ]);
    });
    expect(now().errors.items?.[0]?.qty?.message).toBe('Is sold out');
    expect(now().errors.items?.root?.message).toBe('Are too many');
  });

  test.each([hookFormResolver(order), undefined])(
    'allows another try, with or without a resolver (%#)',
    async (resolver) => {
      const { now, submit, onValid } = mount({ defaultValues: valid, resolver });
      act(() => {
        setHookFormErrors(now().form, serverError);
      });
      await submit();
      expect(onValid).toHaveBeenCalledOnce();
    },
  );

  test('fits the errors prop', () => {
    const { now } = mount({ defaultValues: valid, errors: toHookFormErrors(serverError) });
    expect(now().errors.items?.[1]?.qty?.message).toBe('Is sold out');
    expect(now().errors.root?.message).toBe('The shop is closed');
  });

  test('says how many issues it left out', () => {
    const cut = toErrorObject(order.safeParse(invalid), { maxIssues: 1 });
    expect(toHookFormErrors(cut).root?.message).toBe('and 1 more');
  });
});

describe('formatHookFormErrors', () => {
  const error = { type: 'check_failed', message: 'No' };
  const treeOf = (...paths: Path[]) =>
    formatHookFormErrors(paths.map((path) => createIssue({ path, message: 'No' })));

  test('an array that is one control has its error itself', () => {
    expect(treeOf(['tags'])).toEqual({ tags: error });
  });

  test("a parent's error cannot clash with a child named type or message", () => {
    expect(treeOf(['a'], ['a', 'type'])).toEqual({ a: { root: error, type: error } });
  });

  test('fields named root and form still block a submit, and keep their errors', () => {
    expect(treeOf(['root'])).toEqual({ root: error, form: error });
    expect(treeOf([], ['form'])).toEqual({ root: error, form: error, '': error });
  });

  test('hostile keys are ordinary ones', () => {
    const tree = treeOf(['__proto__', 'x'], ['a', 0], ['a', 'length'], ['b', 999_999_999]);
    expect(Object.entries(tree)).toEqual([
      ['__proto__', { x: error }],
      ['a', { 0: error, length: error }],
      ['b', { 999_999_999: error }],
    ]);
    expect('x' in {}).toBe(false);
  });
});
