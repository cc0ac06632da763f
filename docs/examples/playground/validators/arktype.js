import { type } from 'arktype';

export const schema = type({
  '+': 'reject',
  name: 'string >= 3',
  email: 'string.email',
  password: 'string >= 12',
  age: 'number.integer >= 18',
  plan: "'free' | 'pro' | 'team'",
  terms: 'true',
});
