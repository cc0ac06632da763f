import * as z from 'zod';

export const schema = z.strictObject({
  name: z.string().min(3),
  email: z.email(),
  password: z.string().min(12),
  age: z.int().min(18),
  plan: z.enum(['free', 'pro', 'team']),
  terms: z.literal(true),
});
