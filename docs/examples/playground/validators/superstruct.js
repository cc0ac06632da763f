import * as s from 'superstruct';

const day = s.pattern(s.string(), /^\d{4}-\d{2}-\d{2}$/);

// On a field, a check runs although other fields are wrong.
const against = (struct, other, holds, message) =>
  s.refine(struct, other, (value, { branch }) => holds(branch[0][other], value) || message);

export const schema = s.object({
  name: s.string(),
  email: s.pattern(s.string(), /^[^\s@]+@[^\s@]+\.[^\s@]+$/),
  company: s.optional(s.size(s.string(), 2, Infinity)),
  website: s.optional(s.pattern(s.string(), /^https?:\/\//)),
  country: s.enums(['DE', 'FR', 'SA', 'US']),
  postcode: s.pattern(s.string(), /^\d{5}$/),
  items: s.array(s.object({ product: s.string(), qty: s.min(s.integer(), 1) })),
  artwork: s.string(),
  delivery: s.enums(['standard', 'express']),
  days: s.size(s.array(s.enums(['mon', 'tue', 'wed', 'thu', 'fri'])), 2, Infinity),
  from: day,
  until: against(day, 'from', (a, b) => !(b < a), 'too early'),
  password: s.size(s.string(), 12, Infinity),
  confirm: against(s.string(), 'password', (a, b) => a === b, 'mismatch'),
  terms: s.literal(true),
});
