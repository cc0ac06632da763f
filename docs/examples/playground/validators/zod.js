import * as z from 'zod';

// With `when`, a check runs although other fields are wrong.
const given =
  (...keys) =>
  ({ value }) =>
    keys.every((key) => value?.[key]);

// `z.int()` would stop those checks too.
const whole = z.number().refine(Number.isInteger, 'fraction');

export const schema = z
  .strictObject({
    name: z.string(),
    email: z.email(),
    company: z.string().min(2).optional(),
    website: z.url().optional(),
    country: z.enum(['DE', 'FR', 'SA', 'US']),
    postcode: z.string().regex(/^\d{5}$/),
    items: z.array(z.strictObject({ product: z.string(), qty: whole.min(1) })),
    artwork: z.string(),
    delivery: z.enum(['standard', 'express']),
    days: z.array(z.enum(['mon', 'tue', 'wed', 'thu', 'fri'])).min(2),
    from: z.iso.date(),
    until: z.iso.date(),
    password: z.string().min(12),
    confirm: z.string(),
    terms: z.literal(true),
  })
  .refine((order) => order.until >= order.from, {
    path: ['until'],
    error: 'too early',
    when: given('from', 'until'),
  })
  .refine((order) => order.confirm === order.password, {
    path: ['confirm'],
    error: 'mismatch',
    when: given('password', 'confirm'),
  });
