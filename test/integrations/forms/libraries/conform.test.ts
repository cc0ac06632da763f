// @vitest-environment jsdom
import { parse } from '@conform-to/dom';
import { parseSubmission, report, useForm, type SubmissionResult } from '@conform-to/react/future';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createIssue, safeParse } from 'plainfault';
import { formatConformErrors, toConformErrors } from 'plainfault/forms';
import { createElement as h } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { serverError } from './order.js';

const schema = z.object({ items: z.array(z.object({ qty: z.coerce.number().min(1) })) });

afterEach(cleanup);

function OrderForm(props: { lastResult?: SubmissionResult; onValid?: () => void }) {
  const { form } = useForm({
    lastResult: props.lastResult,
    onValidate: ({ payload }) => toConformErrors(safeParse(schema, payload)),
    onSubmit(event) {
      event.preventDefault();
      props.onValid?.();
    },
  });
  const rows = [0, 1].map((at) => {
    const { name, errors } = form.getField(`items[${at}].qty`);
    return h('p', { key: name }, h('input', { name, defaultValue: 1, title: name }), errors);
  });
  return h('form', { ...form.props, 'aria-label': 'order' }, form.errors, rows);
}

const submit = () => act(() => Promise.resolve(fireEvent.submit(screen.getByRole('form'))));

test('onValidate shows an error at its field, and lets a mended form through', async () => {
  const onValid = vi.fn();
  render(h(OrderForm, { onValid }));
  const qty = screen.getByTitle('items[1].qty');
  fireEvent.change(qty, { target: { value: '0' } });
  await submit();
  expect(qty.parentElement?.textContent).toBe('Must be at least 1');
  expect(onValid).not.toHaveBeenCalled();

  fireEvent.change(qty, { target: { value: '2' } });
  await submit();
  expect(screen.getByRole('form').textContent).toBe('');
  expect(onValid).toHaveBeenCalledOnce();
});

test("report puts a server's error on the same fields", () => {
  const submission = parseSubmission(new URLSearchParams('items[0].qty=1&items[1].qty=1'));
  render(h(OrderForm, { lastResult: report(submission, { error: toConformErrors(serverError) }) }));
  expect(screen.getByTitle('items[1].qty').parentElement?.textContent).toBe('Is sold out');
  expect(screen.getByRole('form').firstChild?.textContent).toBe('The shop is closed');
});

test('reply takes the same errors', () => {
  const submission = parse<unknown, string[]>(new URLSearchParams('items[1].qty=1'), {
    resolve: (value) => ({ value }),
  });
  expect(submission.reply(toConformErrors(serverError))).toMatchObject({
    status: 'error',
    error: { '': ['The shop is closed'], 'items[1].qty': ['Is sold out'] },
  });
});

test('keys are written as the names of inputs, never quoted', () => {
  const paths = [['first name'], ['votes', '7'], ['__proto__']];
  const { fieldErrors } = formatConformErrors(paths.map((path) => createIssue({ path })));
  expect(Object.keys(fieldErrors)).toEqual(['first name', 'votes.7', '__proto__']);
});

test('an issue in a header, or at a name that the form lacks, is also in formErrors', () => {
  const header = createIssue({ path: 'if-match', in: 'header', message: 'Is stale' });
  const issues = [header, ...['a', 'b'].map((path) => createIssue({ path, message: 'No' }))];
  expect(toConformErrors(issues).formErrors).toEqual(['if-match: Is stale']);
  expect(toConformErrors(issues.slice(1), { names: ['a'] }).formErrors).toEqual(['b: No']);
});
