import * as S from 'effect/Schema';

const Day = S.String.check(S.isPattern(/^\d{4}-\d{2}-\d{2}$/));

const Order = S.Struct({
  name: S.String,
  email: S.String.check(S.isPattern(/^[^\s@]+@[^\s@]+\.[^\s@]+$/)),
  company: S.optional(S.String.check(S.isMinLength(2))),
  website: S.optional(S.String.check(S.isPattern(/^https?:\/\//))),
  country: S.Literals(['DE', 'FR', 'SA', 'US']),
  postcode: S.String.check(S.isPattern(/^\d{5}$/)),
  items: S.Array(S.Struct({ product: S.String, qty: S.Int.check(S.isGreaterThanOrEqualTo(1)) })),
  artwork: S.String,
  delivery: S.Literals(['standard', 'express']),
  days: S.Array(S.Literals(['mon', 'tue', 'wed', 'thu', 'fri'])).check(S.isMinLength(2)),
  from: Day,
  until: Day,
  password: S.String.check(S.isMinLength(12)),
  confirm: S.String,
  terms: S.Literal(true),
}).check(
  // Effect runs these only once every field is right.
  S.makeFilter((order) => order.until >= order.from || { path: ['until'], issue: 'too early' }),
  S.makeFilter(
    (order) => order.confirm === order.password || { path: ['confirm'], issue: 'mismatch' },
  ),
);

export const schema = S.decodeUnknownResult(Order, { onExcessProperty: 'error' });
