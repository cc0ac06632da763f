import { redact } from 'plainfault/env';
import { expect, test } from 'vitest';

test('masks by whole words at any depth, and leaves the original alone', () => {
  const config = {
    stripeApiKey: 'a',
    KEYBOARD: 'de',
    list: [{ DB_PASSWORD: 1 }],
    auth: { user: 'b' },
  };
  const before = structuredClone(config);
  expect(redact(config)).toEqual({
    stripeApiKey: '[redacted]',
    KEYBOARD: 'de',
    list: [{ DB_PASSWORD: '[redacted]' }],
    auth: '[redacted]',
  });
  expect(config).toEqual(before);
});

test('takes further secrets', () => {
  const value = { users: [{ iban: 'a', id: 1 }], SENTRY_DSN: 'b' };
  expect(redact(value, { secrets: ['users[*].iban', /DSN$/] })).toEqual({
    users: [{ iban: '[redacted]', id: 1 }],
    SENTRY_DSN: '[redacted]',
  });
  // @ts-expect-error: not a list
  expect(() => redact(value, { secrets: 'iban' })).toThrow('option "secrets"');
});

test('masks credentials in URLs, headers, maps and errors', () => {
  const url = 'https://me:CANARY@host/';
  const error = Object.assign(new Error(`No ${url}`, { cause: { token: 'CANARY' } }), { code: 7 });
  const copy = redact({
    url: new URL(url),
    headers: new Headers({ cookie: 'CANARY', accept: 'a' }),
    map: new Map([['pin', 'CANARY']]),
    error,
  });
  expect(copy).toMatchObject({
    url: 'https://[redacted]@host/',
    headers: { cookie: '[redacted]', accept: 'a' },
    map: { pin: '[redacted]' },
    error: { message: 'No https://[redacted]@host/', code: 7, cause: { token: '[redacted]' } },
  });
  expect(JSON.stringify(copy)).not.toContain('CANARY');
});

test('copes with cycles, bigints, dates, bytes and __proto__', () => {
  const loop = new Error('loop');
  loop.cause = loop;
  expect(redact(loop)).toMatchObject({ cause: '…' });
  expect(redact([1n, new Date(0), Buffer.from('a')])).toEqual([
    '1',
    '1970-01-01T00:00:00.000Z',
    '…',
  ]);
  expect(JSON.stringify(redact(JSON.parse('{"__proto__":{"key":1}}')))).toBe(
    '{"__proto__":{"key":"[redacted]"}}',
  );
});
