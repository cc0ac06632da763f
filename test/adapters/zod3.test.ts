import { safeParse } from 'plainfault';
import { expect, test } from 'vitest';
import { z } from 'zod3';

test.each([undefined, 'Too brief'])(
  "the wrappers tell a record's key from its value (%s)",
  (message) => {
    const schema = z.record(z.string().min(2, message), z.string().min(3));
    const { issues = [] } = safeParse(schema, { a: 'b', cd: 'cd' });
    expect(issues.map(({ path, params, target }) => [path, params, target])).toEqual([
      [['a'], { min: 2 }, 'key'],
      [['a'], { min: 3 }, undefined],
      [['cd'], { min: 3 }, undefined],
    ]);
  },
);

test('the wrappers name a pattern only where there is no doubt', () => {
  const digits = () => z.string().regex(/^\d+$/);
  const schema = z.object({
    same: z.union([z.object({ id: digits() }), z.object({ id: digits(), n: z.number() })]),
    different: digits().regex(/x/),
  });
  const { issues = [] } = safeParse(schema, { same: { id: 'x' }, different: 'x' });
  expect(issues.map(({ params }) => params)).toEqual([{ pattern: '^\\d+$' }, {}]);
});
