import { readFileSync } from 'node:fs';
import { toFieldErrors } from 'plainfault';
import { fromResponse } from 'plainfault/http';
import { afterAll, expect, test, vi } from 'vitest';
import { post, problemOf } from './loopback.js';

vi.stubEnv('PORT', '0');
vi.spyOn(console, 'log').mockImplementation(() => undefined);
const { app } = await import('../../../../docs/examples/server.js');
afterAll(() => app.close());

const url = `${app.listeningOrigin}/orders`;
const order = (qty: number) => ({ email: 'a@example.com', items: [{ sku: 'tea', qty }] });

test('the example server answers the request in the manual as the manual says', async () => {
  const page = readFileSync(new URL('../../../../docs/servers.md', import.meta.url), 'utf8');
  const [, sent, answer = ''] = /-d '(.*)'\n```\n\n```json\n([^`]*)/.exec(page) ?? [];
  expect(await problemOf(post(url, sent))).toEqual(JSON.parse(answer));
});

test('it takes an order that is in stock, and refuses a larger one in the language asked for', async () => {
  expect((await post(url, order(5))).status).toBe(201);
  const refused = await post(url, order(6), { 'accept-language': 'de' });
  expect(toFieldErrors(await fromResponse(refused)).fieldErrors).toEqual({
    'items[0].qty': [expect.stringMatching(/höchstens 5/)],
  });
});
