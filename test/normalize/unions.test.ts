import { safeParse, toIssues, toMessage } from 'plainfault';
import { expect, test } from 'vitest';
import * as z from 'zod';

const text = z.string();
const contact = z.union([z.object({ email: text }), z.object({ phone: text })]);

test.each([
  ['a literal or a type', z.literal('auto').or(z.number()), 'x', 'Must be "auto" or a number'],
  ['two formats', z.email().or(z.url()), 'x', 'Must be an email address or a URL'],
  ['a nullable object', z.object({ a: text }).or(z.null()), { a: 1 }, 'a: Must be text'],
  ['an enum or null', z.enum(['a', 'b']).or(z.null()), 1, 'Must be "a" or "b"'],
  [
    'nested unions',
    text.or(z.number().or(z.boolean().or(z.array(text)))),
    {},
    'Must be text, a number, true or false, or a list',
  ],
  [
    'a true tie',
    contact,
    {},
    'Must meet one of these: (email: Must be provided) or (phone: Must be provided)',
  ],
  ['a key that is there', contact, { phone: 1 }, 'phone: Must be text'],
  [
    'an enum that is no tag',
    z.object({ size: z.enum(['s', 'm']) }).or(z.object({ n: text })),
    { size: 'xl' },
    'size: Must be "s" or "m"',
  ],
  [
    'an enum that is a tag',
    z
      .object({ kind: z.enum(['a', 'b']), x: text })
      .or(z.object({ kind: z.literal('c'), y: text, z: text })),
    { kind: 'c' },
    'y: Must be provided; z: Must be provided',
  ],
  [
    'branches that fail alike',
    z.object({ a: text }).or(z.object({ a: text, b: text.optional() })),
    { a: 1 },
    'a: Must be text',
  ],
  [
    'branches that differ in one type',
    z.object({ a: text }).or(z.object({ a: z.number() })),
    { a: true },
    'Must meet one of these: (a: Must be text) or (a: Must be a number)',
  ],
])('%s', (_name, schema, input, message) => {
  expect(toMessage(schema.safeParse(input))).toBe(message);
  expect(toMessage(safeParse(schema, input))).toBe(message);
});

test('unions: all gives every branch, with absolute paths', () => {
  const result = z.object({ to: contact }).safeParse({ to: { phone: 1 } });
  expect(toIssues(result, { unions: 'all' })).toMatchObject([
    {
      code: 'no_match',
      path: ['to'],
      params: {
        branches: [
          [{ code: 'required', path: ['to', 'email'] }],
          [{ code: 'invalid_type', path: ['to', 'phone'] }],
        ],
      },
    },
  ]);
});

test('unions nested past the limit end in a bare no_match', () => {
  const schema: z.ZodType = z.lazy(() => z.union([z.number(), z.array(schema)]));
  const input = Array.from({ length: 100 }).reduce<unknown>((inner) => [inner], 'x');
  const [issue] = toIssues(schema.safeParse(input));
  expect(issue).toMatchObject({ code: 'no_match', params: { branches: [] } });
  expect(issue?.path).toHaveLength(64);
});

test('duplicates and follow-on issues go, and the order stays', () => {
  const schema = z.object({ b: text.min(2).min(2).max(0), a: text.min(3) });
  expect(toIssues(schema.safeParse({ b: 'x', a: [] })).map(({ code }) => code)).toEqual([
    'too_short',
    'too_long',
    'invalid_type',
  ]);
});

test.each([
  ['medum', 'medium'],
  ['MEDIUM', 'medium'],
  ['samll', 'small'],
  ['tiny', undefined],
  ['m', undefined],
])('the suggestion for %s is %s', (input, suggestion) => {
  const allowed = ['small', 'medium'];
  expect(safeParse(z.enum(allowed), input).issues?.[0]?.params).toEqual({ allowed, suggestion });
});
