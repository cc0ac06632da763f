import { z } from 'zod/v3';

const fields = z.strictObject({
  name: z.string(),
  email: z.string().email(),
  company: z.string().min(2).optional(),
  website: z.string().url().optional(),
  country: z.enum(['DE', 'FR', 'SA', 'US']),
  postcode: z.string().regex(/^\d{5}$/),
  items: z.array(z.strictObject({ product: z.string(), qty: z.number().int().min(1) })),
  artwork: z.string(),
  delivery: z.enum(['standard', 'express']),
  days: z.array(z.enum(['mon', 'tue', 'wed', 'thu', 'fri'])).min(2),
  from: z.string().date(),
  until: z.string().date(),
  password: z.string().min(12),
  confirm: z.string(),
  terms: z.literal(true),
});

// Beside the object, these run although its fields are wrong.
const pairs = z
  .any()
  .refine((order) => !(order?.until < order?.from), { path: ['until'], message: 'too early' })
  .refine((order) => order?.confirm === order?.password, {
    path: ['confirm'],
    message: 'mismatch',
  });

export const schema = fields.and(pairs);
