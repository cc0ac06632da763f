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
  const withId = (pattern: RegExp) => z.object({ id: z.string().regex(pattern) });
  const schema = z.object({
    same: z.union([withId(/^\d+$/), withId(/^\d+$/).extend({ n: z.number() })]),
    different: z.union([withId(/^\d+$/), withId(/y/)]),
  });
  const { issues = [] } = safeParse(schema, { same: { id: 'x' }, different: { id: 'x' } });
  expect(issues.map(({ params }) => params)).toEqual([{ pattern: '^\\d+$' }, {}]);
});

test('of several patterns, the wrappers name those that failed', () => {
  const schema = z.string().regex(/[A-Z]/).regex(/[a-z]/).regex(/!/, 'Shout').regex(/\d/g);
  expect(safeParse(schema, 'x').issues?.map(({ params }) => params)).toEqual([
    { pattern: '[A-Z]' },
    { pattern: '!' },
    { pattern: '\\d' },
  ]);
});
