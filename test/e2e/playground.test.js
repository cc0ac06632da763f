import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { assertAccessible, screenshot, textsOf, useBrowser } from './support/browser.js';
import { startServer } from './support/process.js';

const root = join(import.meta.dirname, '../..');
const open = useBrowser();
let server;
before(async () => {
  const env = { ...process.env, PORT: '0' };
  server = await startServer(['docs/examples/playground/serve.js'], { cwd: root, env });
});
after(() => server?.stop());

async function openPlayground(t, viewport = { width: 1440, height: 900 }) {
  const page = await open(t, server.url, { viewport });
  await page.getByText('4 issues').waitFor();
  return page;
}

async function choose(page, { value, text }) {
  await page.selectOption('#validator', value);
  await page.locator('#schema-note').getByText(text, { exact: true }).waitFor();
}

const optionsOf = (select) =>
  select.evaluate(({ options }) => Array.from(options, ({ value, text }) => ({ value, text })));
const message = (page) => page.innerText('#toMessage pre');

test('every validator finds the same mistakes, and no output holds the password', async (t) => {
  const page = await openPlayground(t);
  await assertAccessible(page);
  await screenshot(page, 'playground', {});

  const validators = await optionsOf(page.locator('#validator'));
  assert.equal(validators.length, 11);
  for (const { value, text } of validators) {
    await choose(page, { value, text });
    // These two have no check for an email address, so their schemas use a pattern.
    const hasPattern = value === 'effect' || value === 'superstruct';
    assert.deepEqual(
      [value, ...(await page.locator('.plainfault-error').allInnerTexts())],
      [
        value,
        hasPattern ? 'Must be in the right format' : 'Must be an email address',
        'Must be at least 12 characters',
        'Must be at least 18',
        'Must be checked',
      ],
    );
    assert.doesNotMatch(await page.innerText('#outputs'), /too-brief/);
  }
});

test('every validator accepts good JSON, and answers any other with issues', async (t) => {
  const page = await openPlayground(t);
  await page.getByRole('radio', { name: 'JSON' }).check();
  const good = {
    name: 'Alex',
    email: 'a@example.com',
    password: 'long enough to pass',
    age: 18,
    plan: 'pro',
    terms: true,
  };

  for (const validator of await optionsOf(page.locator('#validator'))) {
    await choose(page, validator);
    for (const bad of [null, [], { ...good, plan: 'teem' }]) {
      await page.fill('#json', JSON.stringify(good));
      assert.equal(await page.innerText('#status'), 'Valid', validator.text);
      await page.fill('#json', JSON.stringify(bad));
      assert.match(await page.innerText('#status'), /^\d issues?$/, validator.text);
    }
    assert.match(await message(page), /^Plan: .*Did you mean "team"\?$/, validator.text);
  }
});

test('every catalog is on offer, with its own words and labels', async (t) => {
  const page = await openPlayground(t);
  const catalogs = readdirSync(join(root, 'dist/locales')).filter((file) => file.endsWith('.js'));
  const seen = await page.locator('#language').evaluate((select) =>
    Array.from(select.options, ({ value }) => {
      select.value = value;
      select.dispatchEvent(new Event('change'));
      return document.querySelector('#toMessage pre').textContent;
    }),
  );
  assert.equal(new Set(seen).size, catalogs.length);
  assert.equal(seen.filter((text) => text.includes('Terms of use')).length, 1);
});

test('mending the form empties the outputs', async (t) => {
  const page = await openPlayground(t);
  await page.fill('#email', 'alex@example.com');
  await page.fill('#password', 'long enough to pass');
  await page.fill('#age', '18');
  assert.equal(await message(page), 'Terms of use: Must be checked');
  await page.getByLabel('Terms of use').check();
  assert.deepEqual(await textsOf(page, '.plainfault-error', 0), []);
  assert.equal(await page.innerText('#status'), 'Valid');
});

test('JSON can be edited, and what it holds stays text', async (t) => {
  const page = await openPlayground(t);
  await page.getByRole('radio', { name: 'JSON' }).check();
  await page.fill('#json', '{');
  assert.notEqual(await page.innerText('#json-error'), '');
  await page.fill('#json', '{ "plan": "teem", "<img src=x>": 1 }');
  assert.match(await message(page), /Did you mean "team"\?.*<img src=x>/);
  assert.equal(await page.locator('img').count(), 0);
  await assertAccessible(page);
  await screenshot(page, 'playground-json', {});
});

test('Arabic is laid out right to left, also on a phone', async (t) => {
  const page = await openPlayground(t);
  await page.selectOption('#language', 'ar');
  const [box, label] = await Promise.all(
    ['[name="terms"]', '[data-label="terms"]'].map((css) => page.locator(css).boundingBox()),
  );
  assert.ok(box.x > label.x);
  assert.equal(await page.getAttribute('#toMessage pre', 'dir'), 'rtl');
  await assertAccessible(page);
  await screenshot(page, 'playground-arabic', {});

  await page.setViewportSize({ width: 375, height: 800 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await screenshot(page, 'playground-phone', {});
});
