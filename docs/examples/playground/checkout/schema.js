import * as z from 'zod';
import { COUNTRIES, DAYS } from './words.js';

/** Zod skips an object's checks while a field is missing. This runs one once its own fields are there. */
const whenGiven =
  (...names) =>
  ({ value }) =>
    names.every((name) => typeof value?.[name] === 'string');

// `int()` would stop the checks of the whole order, even those with `when`.
const item = z.object({
  product: z.string(),
  qty: z.coerce.number().refine(Number.isInteger, 'fraction').min(1),
});

/** An order as a form holds it, in which numbers are text. */
export const checkout = z
  .object({
    name: z.string(),
    email: z.email(),
    company: z.string().min(2).optional(),
    website: z.url({ protocol: /^https?$/ }).optional(),
    country: z.enum(COUNTRIES),
    postcode: z.string().regex(/^\d{5}$/),
    items: z.tuple([item, item.optional()]),
    // React Hook Form holds a FileList, and form data the file itself.
    artwork: z.preprocess(
      (files) => files?.[0] ?? files,
      z.file().mime(['application/pdf', 'image/png']).max(5_000_000),
    ),
    delivery: z.enum(['standard', 'express']),
    days: z.array(z.enum(DAYS)).min(2),
    from: z.iso.date(),
    until: z.iso.date(),
    password: z.string().min(12),
    confirm: z.string(),
    terms: z.coerce.boolean().pipe(z.literal(true)),
  })
  .refine(({ from, until }) => from <= until, {
    path: ['until'],
    error: 'too early',
    when: whenGiven('from', 'until'),
  })
  .refine(({ password, confirm }) => password === confirm, {
    path: ['confirm'],
    error: 'mismatch',
    when: whenGiven('password', 'confirm'),
  });
