import { createIssue, safeParse, toIssues, type Issue } from 'plainfault';
import { z } from 'zod';

export const order = z.object({
  email: z.email(),
  items: z.array(z.object({ qty: z.number().min(1) })),
});

export const result = safeParse(order, { items: [{ qty: 0 }] });

const varied = z.strictObject({
  id: z.union([z.uuid(), z.email()]),
  wei: z.bigint().min(10n),
  day: z.date().min(new Date(0)),
  tags: z.record(z.string().min(2), z.number()),
  note: z.string('Write a note'),
});
const input = { id: 'x', wei: 1n, day: new Date(-1), tags: { a: 1 }, 'db.port': 1 };

/** Between them, these issues have every optional member. */
export const everyKind: Issue[] = [
  {
    ...createIssue({ path: ['port'], in: 'env' }),
    variable: 'PORT',
    file: 'a',
    line: 1,
    column: 2,
  },
  ...toIssues(safeParse(varied, input, { in: 'body', reveal: true, labels: { wei: 'Amount' } })),
];
