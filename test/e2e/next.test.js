import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertAccessible, screenshot, textsOf, useBrowser } from './support/browser.js';
import { startServer } from './support/process.js';

const next = join(import.meta.dirname, 'node_modules/next/dist/bin/next');
const options = {
  cwd: join(import.meta.dirname, 'next-app'),
  env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
};

const open = useBrowser();
let server;
before(async () => {
  execFileSync(process.execPath, [next, 'build'], options);
  server = await startServer([next, 'start', '--hostname', '127.0.0.1', '--port', '0'], options);
});
after(() => server?.stop());

async function openForm(t, { javaScriptEnabled = true, locale } = {}) {
  const page = await open(t, server.url, { javaScriptEnabled, locale });
  if (javaScriptEnabled) await page.waitForSelector('[data-hydrated="true"]');
  return page;
}

async function send(page, email, password) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Send' }).click();
}

for (const javaScriptEnabled of [true, false]) {
  test(`errors, a refill and a redirect, ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, async (t) => {
    const page = await openForm(t, { javaScriptEnabled });
    await page.getByLabel('News').check();
    await send(page, 'nope', 'FAKE-SECRET');
    await page.getByText('Must be an email address').waitFor();
    assert.deepEqual(await page.locator('.plainfault-error').allInnerTexts(), [
      'Must be an email address',
      'Must be at least 12 characters',
    ]);
    assert.equal(await page.getByLabel('Email').inputValue(), 'nope');
    assert.ok(await page.getByLabel('News').isChecked());
    assert.equal(await page.getByLabel('Password').inputValue(), '');
    assert.doesNotMatch(await page.content(), /FAKE-SECRET/);

    await send(page, 'taken@example.com', 'FAKE-SECRET-LONGER');
    await page.getByText('Is already taken').waitFor();
    await send(page, 'free@example.com', 'FAKE-SECRET-LONGER');
    await page.waitForURL('**/welcome');
  });
}

test('a file and an empty group are checked, on an accessible page', async (t) => {
  const page = await openForm(t);
  const file = { name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('text') };
  await page.getByLabel('Photo').setInputFiles(file);
  await send(page, 'free@example.com', 'FAKE-SECRET-LONGER');
  assert.deepEqual(await textsOf(page, '.plainfault-error', 2), [
    'Must have at least 1 item',
    'Must be a file of type PNG',
  ]);
  await assertAccessible(page);
  await screenshot(page, 'next');
});

test('the language follows the request', async (t) => {
  const page = await openForm(t, { locale: 'de-AT' });
  await send(page, 'nope', '');
  assert.match((await textsOf(page, '.plainfault-error', 3))[1], /12 Zeichen/);
});
