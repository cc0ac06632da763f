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

const GOOD = {
  ...EXAMPLE,
  email: 'a@example.com',
  country: 'DE',
  items: [{ product: 'Poster', qty: 1 }],
  days: ['mon', 'tue'],
  confirm: EXAMPLE.password,
};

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
        'Must be an email address. The "@" is missing',
        'Select an option',
        'Must be at least 1',
        'Select at least 2 options',
        ...(compares ? ['Must match Password'] : []),
      ],
    );
    assert.doesNotMatch(await page.innerText('#outputs'), /tangerine/);
  }
});

test('every validator accepts good JSON, and refuses the same bad JSON', async (t) => {
  const page = await openPlayground(t);
  await page.getByRole('radio', { name: 'JSON' }).check();

  for (const validator of await optionsOf(page.locator('#validator'))) {
    await choose(page, validator);
    for (const bad of [null, [], { ...GOOD, delivery: 'expres' }]) {
      await page.fill('#json', JSON.stringify(GOOD));
      assert.equal(await page.innerText('#status'), 'Valid', validator.text);
      await page.fill('#json', JSON.stringify(bad));
      assert.match(await page.innerText('#status'), /^\d+ issues?$/, validator.text);
    }
    assert.match(await message(page), /^Delivery: .*Did you mean "express"\?$/, validator.text);
    await assertSameRules(page, validator);
  }
});

/** Checks that a validator refuses what the others do, or that a note says why not. */
async function assertSameRules(page, { value, text }) {
  async function answerTo(changes) {
    await page.fill('#json', JSON.stringify({ ...GOOD, ...changes }));
    return (await page.isVisible('#outputs')) ? message(page) : '';
  }
  const mismatch = /Confirm password: Must match Password/;

  assert.match(await answerTo({ email: 'alex@example' }), /^Email: Must be an email/, text);
  const odd = await answerTo({
    website: 'example.com',
    until: 'soon',
    items: [{ product: 'Poster', qty: 1, colour: 'red' }],
  });
  for (const part of [/Website:/, /Latest date:/, /not a known field/])
    assert.match(odd, part, text);

  if (value !== 'typebox') assert.match(await answerTo({ confirm: 'other' }), mismatch, text);
  const both = await answerTo({ confirm: 'other', items: [{ product: 'Poster', qty: 1.5 }] });
  assert.match(both, /Must be a whole number/, text);
  if (value === 'typebox' || value === 'effect')
    assert.match(await page.getByRole('note').innerText(), /passwords/, text);
  else assert.match(both, mismatch, text);
}

test('JSON that cannot be read is not valid, and only issues have outputs', async (t) => {
  const page = await openPlayground(t);
  await page.getByRole('radio', { name: 'JSON' }).check();
  const state = async () => [await page.innerText('#status'), await page.isVisible('#outputs')];
  await page.fill('#json', JSON.stringify(GOOD));
  assert.deepEqual(await state(), ['Valid', false]);
  await screenshot(page, 'playground-valid', {});
  await page.fill('#json', '{');
  assert.deepEqual(await state(), ['Not JSON', false]);
  await page.selectOption('#language', 'de');
  assert.deepEqual(await state(), ['Not JSON', false]);
  await page.getByRole('radio', { name: 'Form' }).check();
  assert.deepEqual(await state(), ['Valid', false]);
  await page.fill('#postcode', '1');
  assert.deepEqual(await state(), ['1 issue', true]);
  assert.equal(await message(page), 'Postleitzahl: Muss aus 5 Ziffern bestehen');
});

test('the page works after the back button', async (t) => {
  const page = await openPlayground(t);
  await choose(page, { value: 'valibot', text: 'Valibot' });
  await page.getByRole('link', { name: 'Plain HTML' }).click();
  await page.waitForURL('**/plain.html');
  await page.goBack();
  await page.getByText('5 issues').waitFor();
  const chosen = await page.locator('#validator :checked').textContent();
  assert.equal(await page.innerText('#schema-note'), chosen);
  await page.fill('#email', 'alex@example.com');
  assert.equal(await page.innerText('#status'), '4 issues');
});

test("a validator that does not load says so, and shows no other's outputs", async (t) => {
  const page = await openPlayground(t);
  await page.context().setOffline(true);
  await choose(page, { value: 'joi', text: 'Joi' });
  assert.equal(await page.innerText('#status'), 'Joi did not load. Reload the page.');
  assert.ok(await page.isHidden('#outputs'));
  await page.context().setOffline(false);
  await choose(page, { value: 'typebox', text: 'TypeBox' });
  assert.equal(await page.innerText('#status'), '4 issues');
  await screenshot(page, 'playground-note', {});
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

test('mending the form hides the outputs', async (t) => {
  const page = await openPlayground(t);
  await page.fill('#email', 'alex@example.com');
  await page.selectOption('#country', 'FR');
  await page.fill('#confirm', EXAMPLE.password);
  await page.check('[value="fri"]');
  assert.equal(await message(page), 'Quantity (row 2): Must be at least 1');
  await page.getByLabel('Quantity').last().fill('1');
  assert.deepEqual(await textsOf(page, '.plainfault-error', 0), []);
  assert.equal(await page.innerText('#status'), 'Valid');
  assert.ok(await page.isHidden('#outputs'));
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
