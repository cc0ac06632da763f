import * as s from 'superstruct';

export const schema = s.object({
  name: s.size(s.string(), 3, Infinity),
  email: s.pattern(s.string(), /^[^\s@]+@[^\s@]+$/),
  password: s.size(s.string(), 12, Infinity),
  age: s.min(s.integer(), 18),
  plan: s.enums(['free', 'pro', 'team']),
  terms: s.literal(true),
});
