// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { de } from 'plainfault/locales/de';
import {
  createIssue,
  hookFormResolver,
  safeParse,
  setHookFormErrors,
  toErrorObject,
  toHookFormErrors,
} from 'plainfault/zod';
import { createElement as h } from 'react';
import { useForm, type UseFormReturn } from 'react-hook-form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

afterEach(cleanup);

type Values = Record<string, unknown>;

const schema = z.object({
  name: z.string().min(1, 'Enter your name'),
  age: z.number().min(18),
  plan: z.enum(['p', 't']),
  speed: z.enum(['s', 'x']),
  days: z.array(z.enum(['sat', 'sun'])).min(2),
  terms: z.literal(true),
});

/** Renders a form with each kind of control, all left alone. */
function mount(
  of: z.ZodType<Values, Values>,
  options: Parameters<typeof hookFormResolver<typeof of>>[1] = {},
) {
  let form: UseFormReturn | undefined;
  function Form() {
    const { register } = (form = useForm<Values>({ resolver: hookFormResolver(of, options) }));
    const choice = (type: string, name: string, value: string, text: string) =>
      h('label', {}, h('input', { type, value, ...register(name) }), text);
    const plans = Object.entries({ '': 'Choose', f: 'Free', p: 'Pro', t: 'Team' });
    return h(
      'form',
      { title: String(Object.keys(form.formState.errors).length) },
      h('input', register('name')),
      h('input', { type: 'number', ...register('age', { valueAsNumber: true }) }),
      h(
        'select',
        register('plan'),
        plans.map(([value, text]) => h('option', { key: value, value }, text)),
      ),
      choice('radio', 'speed', 's', 'Standard'),
      choice('radio', 'speed', 'x', 'Express'),
      choice('checkbox', 'days', 'sat', 'Saturday'),
      choice('checkbox', 'days', 'sun', 'Sunday'),
      choice('checkbox', 'days', 'mon', 'Monday'),
      h('input', { type: 'checkbox', ...register('terms') }),
    );
  }
  render(h(Form));
  const now = () => form ?? expect.unreachable();
  const onValid = vi.fn<(data: unknown) => void>();
  return {
    onValid,
    submit: () => act(() => now().handleSubmit(onValid)()),
    refuse: (source: unknown, own?: Parameters<typeof setHookFormErrors>[2]) => {
      act(() => {
        setHookFormErrors(now(), source, own);
      });
    },
    messages: () =>
      Object.fromEntries(
        Object.entries(now().formState.errors).map(([name, error]) => [name, error?.message]),
      ),
  };
}

describe('hookFormResolver', () => {
  test('words a blank form by its controls', async () => {
    const { submit, messages } = mount(schema, { omitEmpty: true });
    await submit();
    expect(messages()).toEqual({
      name: 'Enter your name',
      age: 'Fill in this field',
      plan: 'Select an option',
      speed: 'Select an option',
      days: 'Select at least 2 options',
      terms: 'Must be checked',
    });
  });

  test.each([true, false])(
    'optional controls may be left alone with omitEmpty: %s',
    async (omitEmpty) => {
      const { submit, onValid } = mount(schema.omit({ terms: true }).partial(), { omitEmpty });
      await submit();
      expect(onValid.mock.calls.map(([data]) => data)).toEqual(omitEmpty ? [{}] : []);
    },
  );

  test('names options by their text, at the control that has them', async () => {
    const { submit, messages } = mount(schema, { sentences: true });
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'f' } });
    for (const day of ['Sunday', 'Monday']) fireEvent.click(screen.getByLabelText(day));
    await submit();
    expect(messages()).toMatchObject({
      plan: 'Select "Pro" or "Team" for Plan',
      days: 'Select "Saturday" or "Sunday" for Days',
    });
  });

  test('a field that the form lacks is an error of the form', async () => {
    const { submit, messages } = mount(z.object({ shopId: z.string() }), { labels: true });
    await submit();
    expect(messages()).toMatchObject({ form: 'Shop id: Must be provided' });
  });
});

describe('setHookFormErrors', () => {
  const blank = { name: 'A', speed: null, days: false, terms: false };

  test("fits a server's issues to the controls", () => {
    const { refuse, messages } = mount(schema);
    refuse(toErrorObject(safeParse(schema, blank)));
    expect(messages()).toEqual({
      age: 'Fill in this field',
      plan: 'Select an option',
      speed: 'Select an option',
      days: 'Select at least 1 option',
      terms: 'Must be checked',
    });
  });

  test("keeps a server's language, unless it is given one", () => {
    const { refuse, messages } = mount(schema);
    const body = toErrorObject(safeParse(schema, blank, { locale: de }));
    refuse(body);
    expect(messages().age).toBe(de.messages.required);
    refuse(body, { locale: de });
    expect(messages().age).toBe(de.messages['required.text']);
  });

  test('root has every issue that no field shows', () => {
    const { refuse, messages } = mount(schema);
    refuse([
      createIssue({ path: 'name', message: 'Is taken' }),
      createIssue({ path: 'age', in: 'header', message: 'Is stale' }),
      createIssue({ path: 'coupon', message: 'Has expired' }),
      createIssue({ path: [], message: 'Try later' }),
    ]);
    expect(messages()).toMatchObject({
      name: 'Is taken',
      coupon: 'Has expired',
      root: 'age: Is stale; coupon: Has expired; Try later',
    });
  });

  test('an issue in one checked box is on the group', () => {
    const { refuse, messages } = mount(schema);
    fireEvent.click(screen.getByLabelText('Sunday'));
    refuse([createIssue({ path: 'days[0]', message: 'Is booked' })]);
    expect(messages()).toEqual({ days: 'Is booked' });
  });
});

test('a record with the key "12" is an object', () => {
  const result = safeParse(z.object({ votes: z.record(z.string(), z.number()) }), {
    votes: { 12: 'x' },
  });
  expect(toHookFormErrors(result)).toStrictEqual({
    votes: { 12: { type: 'invalid_type', message: 'Must be a number' } },
  });
});
