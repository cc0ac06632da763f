import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { assertAccessible, isFocused, screenshot, textsOf, useBrowser } from './support/browser.js';
import { holdPosts, OUTAGES, recordPosts } from './support/network.js';
import { startServer } from './support/process.js';
import { fileOf } from './support/upload.js';

const next = join(import.meta.dirname, 'node_modules/next/dist/bin/next');
// A copy is built, so that it finds its packages in this folder.
const app = join(import.meta.dirname, '.generated/next-sign-up');
const options = { cwd: app, env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' } };

const open = useBrowser();
let server;
before(async () => {
  rmSync(app, { recursive: true, force: true });
  cpSync(join(import.meta.dirname, '../../docs/examples/next-sign-up'), app, { recursive: true });
  // Left alone, Next would take the repository for the app's root, and read its tsconfig.
  renameSync(join(app, 'next.config.js'), join(app, 'own.config.js'));
  const turbopack = `{ ...own.turbopack, root: ${JSON.stringify(import.meta.dirname)} }`;
  const config = `import own from './own.config.js'; export default { ...own, turbopack: ${turbopack} };`;
  writeFileSync(join(app, 'next.config.js'), config);
  execFileSync(process.execPath, [next, 'build'], options);
  server = await startServer([next, 'start', '--hostname', '127.0.0.1', '--port', '0'], options);
});
after(() => server?.stop());

const GOOD = { name: 'Ada', email: 'free@example.com', password: 'FAKE-SECRET-LONGER', age: '36' };

async function submit(page, values = {}) {
  for (const [name, value] of Object.entries(values)) await page.fill(`#${name}`, value);
  await page.click('main button');
}

/** Waits until the page shows these errors and no others. */
async function assertErrors(page, expected) {
  await page.getByText(expected.at(-1)).first().waitFor();
  assert.deepEqual(await textsOf(page, '.error', expected.length), expected);
}

test("the catalog's, the schema's and the server's messages follow the language", async (t) => {
  const page = await open(t, server.url);
  await submit(page);
  await assertErrors(page, [
    'Enter a name of 2 letters or more',
    ...Array(3).fill('Fill in this field'),
  ]);
  await assertAccessible(page);
  await screenshot(page, 'next-blank');

  await submit(page, { ...GOOD, name: 'A', email: 'nope', age: '16' });
  await assertErrors(page, [
    'Enter a name of 2 letters or more',
    'Must be an email address',
    'Must be at least 18',
  ]);
  await page.getByText('Deutsch').click();
  await assertErrors(page, [
    'Geben Sie einen Namen mit mindestens 2 Buchstaben ein',
    'Muss eine E-Mail-Adresse sein',
    'Muss mindestens 18 sein',
  ]);
  await screenshot(page, 'next-half-wrong');

  await submit(page, { ...GOOD, email: 'taken@example.com' });
  await assertErrors(page, ['Diese Adresse ist bereits vergeben']);
  await page.getByText('English').click();
  await assertErrors(page, ['This address is already taken']);
  await screenshot(page, 'next-refused');

  await submit(page, GOOD);
  await page.waitForURL('**/welcome');
});

/** A word that every bundle of ours has, and nothing else on the page. */
const isOurs = (script) => script.includes('plainfault');
const kilobytes = (scripts) =>
  (scripts.reduce((sum, text) => sum + gzipSync(text).length, 0) / 1000).toFixed(1);

test('the checks load after the page, before anyone needs them', async (t) => {
  const textAt = async (path) => (await fetch(new URL(path, server.url))).text();
  const sources = (await textAt('/')).matchAll(/<script src="([^"]+)"(?![^>]*noModule)/g);
  const first = await Promise.all(Array.from(sources, ([, path]) => textAt(path)));
  assert.ok(first.length);
  assert.deepEqual(first.filter(isOurs), []);

  const page = await open(t, server.url);
  await page.waitForLoadState('networkidle');
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const all = await Promise.all(fetched.filter((url) => url.includes('.js')).map(textAt));
  assert.ok(all.some(isOurs));
  t.diagnostic(
    `Gzipped scripts: ${kilobytes(first)} KB on first load, ${kilobytes(all)} KB in all`,
  );
  t.diagnostic(`The chunks that hold our code: ${kilobytes(all.filter(isOurs))} KB`);
});

test('without its checks, the form sends nothing and says so', async (t) => {
  const page = await open(t, 'about:blank');
  await page.route('**/*.js*', async (route) => {
    const response = await route.fetch();
    await (isOurs(await response.text()) ? route.abort() : route.fulfill({ response }));
  });
  const posts = recordPosts(page);
  await page.goto(server.url);
  await submit(page, { ...GOOD, email: 'nope' });
  await assertErrors(page, [
    'The form could not be checked. Check your connection and reload the page.',
  ]);
  assert.deepEqual(posts, []);
});

// The page with no form library.

async function openForm(t, path, options) {
  const page = await open(t, server.url + path, options);
  if (options?.javaScriptEnabled === false) return page;
  // Next adds this element once React runs.
  await page.waitForSelector('next-route-announcer', { state: 'attached' });
  return page;
}

const email = (page) => page.locator('[type="email"]');
const png = (bytes) => fileOf('me.png', bytes);

async function send(page, address, password = GOOD.password) {
  await email(page).fill(address);
  await submit(page, { password });
}

for (const javaScriptEnabled of [true, false]) {
  test(`errors, a refill and a redirect, ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, async (t) => {
    const page = await openForm(t, '/plain', { javaScriptEnabled });
    await page.check('#terms');
    await page.getByLabel('up to 2 MB').setInputFiles(png(10));
    await send(page, 'nope', 'FAKE-SECRET');
    await page.getByText('Must be an email address').waitFor();
    assert.deepEqual(await page.locator('.error').allInnerTexts(), [
      'Must be an email address',
      'Must be at least 12 characters',
    ]);
    await page.locator('[type="email"]:focus').waitFor();
    assert.equal(await email(page).inputValue(), 'nope');
    assert.ok(await page.isChecked('#terms'));
    assert.doesNotMatch(await page.content(), /FAKE-SECRET/);
    // The password and the photo stay, or the page says that they did not.
    assert.equal(await page.inputValue('#password'), javaScriptEnabled ? 'FAKE-SECRET' : '');
    assert.equal((await page.inputValue('#photo')).endsWith('me.png'), javaScriptEnabled);
    assert.equal(await page.getByText('password again').isVisible(), !javaScriptEnabled);

    await page.setInputFiles('#photo', png(javaScriptEnabled ? 11_000_000 : 2_400_000));
    await send(page, 'free@example.com');
    await page.getByText('Must be 2 MB or smaller').waitFor();
    await screenshot(page, `next-photo-${javaScriptEnabled}`);

    await page.setInputFiles('#photo', []);
    await send(page, 'taken@example.com');
    await page.getByText('This address is already taken').waitFor();
    await page.setInputFiles('#photo', png(1_900_000));
    await send(page, 'free@example.com');
    await page.waitForURL('**/welcome');
    await page.getByText('Deutsch').click();
    await page.getByRole('heading', { name: 'Willkommen' }).waitFor();
  });
}

test('a blank form and a file are checked, on an accessible page', async (t) => {
  const page = await openForm(t, '/plain');
  await page.setInputFiles('#photo', fileOf('cv.txt'));
  await submit(page);
  await assertErrors(page, [
    'Fill in this field',
    'Fill in this field',
    'Must be a file of type PNG',
    'Must be checked',
  ]);
  assert.ok(await isFocused(email(page)));
  await assertAccessible(page);
  await screenshot(page, 'next');
});

test('the language follows the request', async (t) => {
  const page = await openForm(t, '/plain', { locale: 'de-AT' });
  await send(page, 'nope', 'short');
  assert.match((await textsOf(page, '.error', 3))[1], /12 Zeichen/);
});

// What both pages must do.

for (const path of ['/', '/plain']) {
  describe(path, () => {
    async function openFilled(t) {
      const page = await openForm(t, path);
      if (path === '/plain') await page.check('#terms');
      else for (const name of ['name', 'age']) await page.fill(`#${name}`, GOOD[name]);
      return page;
    }

    test('a form that could not be sent says so, and the input stays', async (t) => {
      const page = await openFilled(t);
      await page.waitForLoadState('networkidle');
      const failed = 'The form could not be sent. Check your connection and try again.';
      for (const [name, begin] of Object.entries(OUTAGES)) {
        const end = await begin(page);
        await send(page, GOOD.email);
        await assertErrors(page, [failed]);
        await page.getByText('Deutsch').click();
        await page.getByText('The language could not be changed').waitFor();
        await end();
        await page.getByText('Deutsch').click();
        await page.getByText('Das Formular konnte nicht gesendet werden').waitFor();
        assert.equal(await email(page).inputValue(), GOOD.email, name);
        assert.equal(await page.inputValue('#password'), GOOD.password, name);

        await page.getByText('English').click();
        await page.getByText(failed).waitFor();
        await send(page, 'taken@example.com');
        await assertErrors(page, ['This address is already taken']);
      }
    });

    test('a slow answer is asked for once, and leaves a changed address alone', async (t) => {
      const page = await openFilled(t);
      const [posts, release] = [recordPosts(page), await holdPosts(page)];
      const sent = page.waitForRequest((request) => request.method() === 'POST');
      await send(page, 'taken@example.com');
      await sent;
      await page.click('main button', { force: true });
      await email(page).press('Enter');
      await email(page).fill(GOOD.email);
      release();
      await page.waitForSelector('main button:enabled');
      // Next sends actions in turn, so a second submit would come before this one.
      await page.getByText('Deutsch').click();
      await page.getByText('Konto erstellen').waitFor();
      await page.waitForSelector('main button:enabled');
      assert.equal(posts.filter((post) => post.postData().includes('taken@')).length, 1);
      assert.equal(await email(page).inputValue(), GOOD.email);
      assert.deepEqual(await page.locator('.error').allInnerTexts(), []);
      assert.equal(new URL(page.url()).pathname, path);
    });

    test('a refusal follows the language, and goes only when its field is edited', async (t) => {
      const page = await openFilled(t);
      await send(page, 'taken@example.com');
      await assertErrors(page, ['This address is already taken']);
      await page.fill('#password', 'ANOTHER-FAKE-SECRET');
      await page.getByText('Deutsch').click();
      await assertErrors(page, ['Diese Adresse ist bereits vergeben']);
      await screenshot(page, `next-german${path.replace('/', '-')}`);
      await email(page).fill(GOOD.email);
      await page.locator('.error').waitFor({ state: 'detached' });
    });

    test('a double click signs up once, and the back button leads to a working form', async (t) => {
      const page = await openFilled(t);
      await page.getByText('Deutsch').click();
      await page.getByText('Konto erstellen').waitFor();
      await email(page).fill(GOOD.email);
      await page.fill('#password', GOOD.password);
      const posts = recordPosts(page);
      await page.dblclick('main button', { delay: 50 });
      await page.getByRole('heading', { name: 'Willkommen' }).waitFor();
      assert.equal(posts.length, 1);

      await page.goBack();
      await send(page, 'nope');
      await page.getByText('Muss eine E-Mail-Adresse sein').waitFor();
      assert.equal(await page.title(), 'Registrieren');
    });
  });
}
