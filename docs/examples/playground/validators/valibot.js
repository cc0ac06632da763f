import * as v from 'valibot';

export const schema = v.strictObject({
  name: v.pipe(v.string(), v.minLength(3)),
  email: v.pipe(v.string(), v.email()),
  password: v.pipe(v.string(), v.minLength(12)),
  age: v.pipe(v.number(), v.integer(), v.minValue(18)),
  plan: v.picklist(['free', 'pro', 'team']),
  terms: v.literal(true),
});
