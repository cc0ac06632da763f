import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { EXAMPLE } from '../../docs/examples/playground/order.js';
import { assertAccessible, screenshot, textsOf, useBrowser } from './support/browser.js';
import { usePlayground } from './support/playground.js';

const root = join(import.meta.dirname, '../..');
const open = useBrowser();
const urlOf = usePlayground();

async function openPlayground(t, viewport = { width: 1440, height: 1000 }) {
  const page = await open(t, urlOf(), { viewport });
  await page.getByText('5 issues').waitFor();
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
    // TypeBox cannot compare two fields, and Effect does once every field is right.
    const compares = value !== 'typebox' && value !== 'effect';
    assert.deepEqual(
      [value, ...(await page.locator('.plainfault-error').allInnerTexts())],
      [
        value,
        'Must be an email address',
        'Select an option',
        'Must be at least 1',
        'Select at least 2 options',
        ...(compares ? ['Must match Password'] : []),
      ],
    );
    assert.doesNotMatch(await page.innerText('#outputs'), /tangerine/);
  }
});

test('every validator accepts good JSON, and answers any other with issues', async (t) => {
  const page = await openPlayground(t);
  await page.getByRole('radio', { name: 'JSON' }).check();
  const good = {
    ...EXAMPLE,
    email: 'a@example.com',
    country: 'DE',
    items: [{ product: 'Poster', qty: 1 }],
    days: ['mon', 'tue'],
    confirm: EXAMPLE.password,
  };

  for (const validator of await optionsOf(page.locator('#validator'))) {
    await choose(page, validator);
    for (const bad of [null, [], { ...good, delivery: 'expres' }]) {
      await page.fill('#json', JSON.stringify(good));
      assert.equal(await page.innerText('#status'), 'Valid', validator.text);
      await page.fill('#json', JSON.stringify(bad));
      assert.match(await page.innerText('#status'), /^\d+ issues?$/, validator.text);
    }
    assert.match(await message(page), /^Delivery: .*Did you mean "Express"\?$/, validator.text);
  }
});

test('every catalog is on offer, with its own words and labels', async (t) => {
  const page = await openPlayground(t);
  const catalogs = readdirSync(join(root, 'dist/locales')).filter(
    (file) => file.endsWith('.js') && file !== 'technical.js',
  );
  const seen = await page.locator('#language').evaluate((select) =>
    Array.from(select.options, ({ value }) => {
      select.value = value;
      select.dispatchEvent(new Event('change'));
      return document.querySelector('#toMessage pre').textContent;
    }),
  );
  assert.equal(new Set(seen).size, catalogs.length);
  assert.equal(seen.filter((text) => text.includes('Delivery days')).length, 1);
});

test('mending the form empties the outputs', async (t) => {
  const page = await openPlayground(t);
  await page.fill('#email', 'alex@example.com');
  await page.selectOption('#country', 'FR');
  await page.fill('#confirm', EXAMPLE.password);
  await page.check('[value="fri"]');
  assert.equal(await message(page), 'Quantity (row 2): Must be at least 1');
  await page.getByLabel('Quantity').last().fill('1');
  assert.deepEqual(await textsOf(page, '.plainfault-error', 0), []);
  assert.equal(await page.innerText('#status'), 'Valid');
});

test('JSON can be edited, and what it holds stays text', async (t) => {
  const page = await openPlayground(t);
  await page.getByRole('radio', { name: 'JSON' }).check();
  await page.fill('#json', '{');
  assert.notEqual(await page.innerText('#json-error'), '');
  await page.fill('#json', '{ "delivery": "expres", "<img src=x>": 1 }');
  assert.match(await page.innerText('#toFieldErrors pre'), /Did you mean.*<img src=x>/s);
  assert.equal(await page.locator('img').count(), 0);
  await assertAccessible(page);
  await screenshot(page, 'playground-json', {});
});

test('Arabic is laid out right to left, also on a phone', async (t) => {
  const page = await openPlayground(t);
  await page.selectOption('#language', 'ar');
  const [box, label] = await Promise.all(
    ['[name="terms"]', '[data-word="terms"]'].map((css) => page.locator(css).boundingBox()),
  );
  assert.ok(box.x > label.x);
  assert.equal(await page.getAttribute('#toMessage pre', 'dir'), 'rtl');
  await assertAccessible(page);
  await screenshot(page, 'playground-arabic', {});

  await page.setViewportSize({ width: 375, height: 800 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  await screenshot(page, 'playground-phone', {});
});
