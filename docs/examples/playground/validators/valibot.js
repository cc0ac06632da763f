import * as v from 'valibot';

const fields = v.strictObject({
  name: v.string(),
  email: v.pipe(v.string(), v.email()),
  company: v.optional(v.pipe(v.string(), v.minLength(2))),
  website: v.optional(v.pipe(v.string(), v.url())),
  country: v.picklist(['DE', 'FR', 'SA', 'US']),
  postcode: v.pipe(v.string(), v.regex(/^\d{5}$/)),
  items: v.array(
    v.strictObject({ product: v.string(), qty: v.pipe(v.number(), v.integer(), v.minValue(1)) }),
  ),
  artwork: v.string(),
  delivery: v.picklist(['standard', 'express']),
  days: v.pipe(v.array(v.picklist(['mon', 'tue', 'wed', 'thu', 'fri'])), v.minLength(2)),
  from: v.pipe(v.string(), v.isoDate()),
  until: v.pipe(v.string(), v.isoDate()),
  password: v.pipe(v.string(), v.minLength(12)),
  confirm: v.string(),
  terms: v.literal(true),
});

// A partial check runs although other fields are wrong.
const pair = (first, second, holds, message) =>
  v.forward(
    v.partialCheck([[first], [second]], (order) => holds(order[first], order[second]), message),
    [second],
  );

export const schema = v.pipe(
  fields,
  pair('from', 'until', (a, b) => a <= b, 'too early'),
  pair('password', 'confirm', (a, b) => a === b, 'mismatch'),
);
