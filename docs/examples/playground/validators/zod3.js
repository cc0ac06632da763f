import { z } from 'zod3';

export const schema = z.strictObject({
  name: z.string().min(3),
  email: z.string().email(),
  password: z.string().min(12),
  age: z.number().int().min(18),
  plan: z.enum(['free', 'pro', 'team']),
  terms: z.literal(true),
});
