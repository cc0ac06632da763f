import { createIssue, toErrorObject } from 'plainfault';
import { z } from 'zod';

export const order = z.object({
  email: z.email(),
  items: z
    .array(z.object({ qty: z.number().min(1) }))
    .refine((items) => items.length < 3, 'Too many'),
});

export const valid = { email: 'a@example.com', items: [{ qty: 1 }, { qty: 1 }] };
export const invalid = { email: 'nope', items: [{ qty: 1 }, { qty: 0 }] };

/** What a server sends back, after its trip through JSON. */
export const serverError: unknown = JSON.parse(
  JSON.stringify(
    toErrorObject([
      createIssue({ path: 'items[1].qty', message: 'Is sold out' }),
      createIssue({ path: [], message: 'The shop is closed' }),
    ]),
  ),
);
