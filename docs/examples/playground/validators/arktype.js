import { type } from 'arktype';

// On a field, a check runs although other fields are wrong.
const against = (other, holds, message) => (value, ctx) =>
  holds(ctx.root[other], value) || ctx.reject({ message });

export const schema = type({
  '+': 'reject',
  name: 'string',
  email: 'string.email',
  'company?': 'string >= 2',
  'website?': 'string.url',
  country: "'DE' | 'FR' | 'SA' | 'US'",
  postcode: /^\d{5}$/,
  items: type({ '+': 'reject', product: 'string', qty: 'number.integer >= 1' }).array(),
  artwork: 'string',
  delivery: "'standard' | 'express'",
  days: "('mon' | 'tue' | 'wed' | 'thu' | 'fri')[] >= 2",
  from: 'string.date.iso',
  until: type('string.date.iso').narrow(against('from', (a, b) => !(b < a), 'too early')),
  password: 'string >= 12',
  confirm: type('string').narrow(against('password', (a, b) => a === b, 'mismatch')),
  terms: 'true',
});
