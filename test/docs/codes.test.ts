import { readFileSync } from 'node:fs';
import { createIssue, issueCodes } from 'plainfault';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../docs/codes.md', import.meta.url), 'utf8');
const rows = Array.from(
  page.matchAll(/^\| `(\w+)` +\| `(\{.*\})` +\| (.*?) +\|$/gm),
  ([, code, params = '', message]) => ({ code, params: JSON.parse(params) as unknown, message }),
);

test('the table has every code', () => {
  expect(rows.map(({ code }) => code)).toEqual(issueCodes);
});

test.each(rows)('$code reads as the table says', ({ code, params, message }) => {
  expect(createIssue({ path: [], code, params } as never).message).toBe(message);
});
