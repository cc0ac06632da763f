import { safeParse, toError, toMessage } from 'plainfault';
import * as forZod from 'plainfault/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const address = z.object({ zip: z.string() });
const order = z.object({ billing: address.meta({ title: 'Invoice address' }), shipping: address });
const input = { billing: {}, shipping: {} };
const text = 'Zip (Invoice address): Must be provided; Zip (Shipping): Must be provided';

test.each([true, { billing: 'Invoice address', shipping: 'Shipping', '*.zip': 'Zip' }])(
  'a result and its error name a parent by the labels of the parse: %j',
  (labels) => {
    const result = safeParse(order, input, { labels: labels as true });
    expect([toMessage(result), toMessage(result.error), result.error?.message]).toEqual([
      text,
      text,
      text,
    ]);
    expect(toError(result).message).toBe(text);
    expect(toMessage(result, { labels: { billing: 'Payer' } })).toContain('Zip (Payer)');
  },
);

test('input in place of the schema is not taken for the schema of another validator', () => {
  expect(() => forZod.safeParse(input as never, order)).toThrow(/the schema must be/);
});
