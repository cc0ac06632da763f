// One order, as a sync and an async schema whose input and output types differ.

import { toFieldErrors, toIssues, toStandardSchema } from 'plainfault';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { expect } from 'vitest';
import * as z from 'zod';

export interface OrderInput {
  email: string;
  items: { qty: string }[];
}

export interface Order {
  email: string;
  items: { qty: number }[];
}

export const zodOrder = z.object({
  email: z.email(),
  items: z.array(z.object({ qty: z.string().transform(Number).pipe(z.number().min(1)) })),
});

export const asyncValibotOrder = v.objectAsync({
  email: v.pipe(v.string(), v.email()),
  items: v.arrayAsync(
    v.objectAsync({
      qty: v.pipeAsync(
        v.string(),
        v.transformAsync((text) => Promise.resolve(Number(text))),
        v.minValue(1),
      ),
    }),
  ),
});

export const order = toStandardSchema(zodOrder);
export const asyncOrder = toStandardSchema(asyncValibotOrder);
export const ORDERS = [
  ['a sync schema', order],
  ['an async schema', asyncOrder],
] as const;

export const GOOD: OrderInput = { email: 'a@example.com', items: [{ qty: '2' }] };
export const PARSED: Order = { email: 'a@example.com', items: [{ qty: 2 }] };
export const BAD: OrderInput = { email: 'nobody', items: [{ qty: '0' }] };

/** Expects a source with the whole issues of `BAD`: only those can be worded in another language. */
export function expectBadOrder(source: unknown): void {
  expect(toIssues(source)).toMatchObject([
    { code: 'invalid_format', path: ['email'], message: 'Must be an email address' },
    { code: 'too_small', path: ['items', 0, 'qty'], message: 'Must be at least 1' },
  ]);
  expect(toFieldErrors(source, { locale: de }).fieldErrors).toEqual({
    email: [expect.stringContaining('E-Mail-Adresse')],
    'items[0].qty': [expect.stringContaining('mindestens 1')],
  });
}

export const postOf = (body: unknown): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

export const rejectionOf = (call: Promise<unknown>): Promise<unknown> =>
  call.then(
    () => expect.fail('The call did not fail'),
    (error: unknown) => error,
  );
