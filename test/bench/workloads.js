import * as v from 'valibot';
import * as z from 'zod';

const rotate = (make) => Array.from({ length: 16 }, (_, turn) => make(turn));

const user = {
  zod: z.object({
    name: z.string().min(3),
    email: z.email(),
    age: z.number().min(18),
    role: z.enum(['admin', 'editor', 'viewer']),
    address: z.object({ city: z.string() }),
  }),
  valibot: v.object({
    name: v.pipe(v.string(), v.minLength(3)),
    email: v.pipe(v.string(), v.email()),
    age: v.pipe(v.number(), v.minValue(18)),
    role: v.picklist(['admin', 'editor', 'viewer']),
    address: v.object({ city: v.string() }),
  }),
};

const goodUser = (turn) => ({
  name: `user${turn}`,
  email: `user${turn}@example.com`,
  age: 20 + turn,
  role: 'editor',
  address: { city: `city${turn}` },
});

export const items = {
  zod: z.array(z.object({ qty: z.number().min(1) })),
  valibot: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })),
};

export const badItems = (length, turn = 0) =>
  Array.from({ length }, (_, at) => ({ qty: at % 2 ? -turn : `x${turn}` }));

export const valid = { ...user, inputs: rotate(goodUser) };

export const workloads = {
  '1 issue': { ...user, inputs: rotate((turn) => ({ ...goodUser(turn), age: turn })) },
  '5 issues': {
    ...user,
    inputs: rotate((turn) => ({
      name: `${turn}`,
      email: `user${turn}`,
      age: turn,
      role: `guest${turn}`,
      address: {},
    })),
  },
  '100 issues': { ...items, inputs: rotate((turn) => badItems(100, turn)) },
  union: {
    zod: z.union([
      z.object({ via: z.literal('post'), zip: z.string() }),
      z.object({ via: z.literal('locker'), box: z.number() }),
    ]),
    valibot: v.union([
      v.object({ via: v.literal('post'), zip: v.string() }),
      v.object({ via: v.literal('locker'), box: v.number() }),
    ]),
    inputs: rotate((turn) => ({ via: 'locker', box: `x${turn}` })),
  },
};
