import { inspect } from 'node:util';
import { safeParse, toError, toIssues, toMessage } from 'plainfault';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';

const numbers = z.record(z.string(), z.number());
const shown = (input: object, options = {}) =>
  safeParse(numbers, input, { reveal: true, ...options }).issues?.map(({ value }) => value);

test('reveal sets the value and shows it in text', () => {
  const result = safeParse(numbers, { a: 'x\u001b[2J', b: 'y' }, { reveal: ['a'] });
  expect(toMessage(result)).toBe(
    'a: Must be a number (received "x\\u001b[2J"); b: Must be a number',
  );
});

test.each([
  'password',
  'stripeApiKey',
  'API_KEY',
  'x-auth-token',
  'PIN2',
  'credentials',
  'APIKey',
  'PGPASSWORD',
  'DB_PASS',
  'passphrase',
  'clientsecret',
])('%s is a secret', (key) => {
  expect(shown({ [key]: 'x' })).toEqual([undefined]);
});

test.each(['KEYBOARD', 'author', 'shipping', 'monkey', 'compass', 'passport'])(
  '%s is no secret',
  (key) => {
    expect(shown({ [key]: 'x' })).toEqual(['x']);
  },
);

test('further secrets, by pattern and by RegExp', () => {
  expect(
    shown({ ssn: 'x', iban1: 'x', iban2: 'x', name: 'x' }, { secrets: ['ssn', /^iban/g] }),
  ).toEqual([undefined, undefined, undefined, 'x']);
});

test('secrets hold inside a revealed value, which is JSON-safe and short', () => {
  const value: Record<string, unknown> = {
    token: { a: 'x' },
    url: 'pg://me:p/w@d@db/x?ssl=1&api_key=k',
    big: 1n,
    map: new Map([['pin', 1]]),
    long: 'x'.repeat(500),
  };
  value.self = value;
  expect(shown({ a: value })).toEqual([
    {
      token: '[redacted]',
      url: 'pg://[redacted]@db/x?ssl=1&api_key=[redacted]',
      big: '1',
      map: { pin: '[redacted]' },
      long: `${'x'.repeat(100)}…`,
      self: '…',
    },
  ]);
});

test('a secret is never the ground of a suggestion', () => {
  const schema = z.object({ token: z.enum(['alpha', 'beta']) });
  expect(safeParse(schema, { token: 'alpah' }).issues?.[0]?.params).toEqual({
    allowed: ['alpha', 'beta'],
  });
});

test("keepMessages keeps the validator's text, but not where it quotes a secret", () => {
  const result = v.safeParse(
    v.object({ age: v.number(), password: v.pipe(v.string(), v.startsWith('abc')) }),
    { age: 'x', password: 'FAKE' },
  );
  expect(toMessage(result, { keepMessages: true })).toBe(
    'age: Invalid type: Expected number but received "x"; password: Must start with "abc"',
  );
});

test("a secret is scrubbed from an author's text and params, wherever the issue is", () => {
  const schema = z.object({ password: z.string() }).superRefine(({ password }, context) => {
    context.addIssue({ code: 'custom', message: `${password} is weak`, params: { was: password } });
  });
  expect(safeParse(schema, { password: 'FAKE-1' }).issues).toMatchObject([
    { message: '[redacted] is weak', params: { was: '[redacted]' } },
  ]);
});

test("a secret that is a plain word does not garble an author's prose", () => {
  const schema = z.object({ password: z.string().min(8, 'Too short, use 8 or more') });
  for (const password of ['short', '8'])
    expect(safeParse(schema, { password }).issues?.[0]?.message).toBe('Too short, use 8 or more');
});

test('a logger finds no input in an error', () => {
  const input = { a: 'CANARY' };
  const result = v.safeParse(v.object({ a: v.number() }), input);
  const error = toError(result, { input });
  expect(
    inspect(error, { depth: null }) + JSON.stringify(error) + inspect(toIssues(result)),
  ).not.toContain('CANARY');
  expect(error.cause).toBeUndefined();
  expect(error.original).toBe(result);
});

test('an object that stands at two paths is searched for secrets at each', () => {
  const account = z.custom<{ iban: string }>(() => false, {
    error: ({ input }) => `Cannot use ${(input as { iban: string }).iban}`,
  });
  const shared = { iban: 'DE02-1203' };
  const result = z
    .object({ shop: account, customer: account })
    .safeParse({ shop: shared, customer: shared }, { reportInput: true });
  expect(toIssues(result, { secrets: ['customer.iban'] }).map(({ message }) => message)).toEqual([
    'Cannot use DE02-1203',
    'Cannot use [redacted]',
  ]);
});
