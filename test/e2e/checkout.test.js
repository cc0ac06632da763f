// The playground's checkout form, as plain HTML and with React Hook Form.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assertAccessible, isFocused, screenshot, textsOf, useBrowser } from './support/browser.js';
import { usePlayground } from './support/playground.js';

const open = useBrowser();
const urlOf = usePlayground();

const send = (page) => page.click('form button');
const errors = (page, count) => textsOf(page, '.plainfault-error', count);
const summary = (page, count) => textsOf(page, '.plainfault-summary li', count);
const field = (page, name) => page.locator(`[name="${name}"]`);
const quantity = (page, row) => page.locator('[name$=".qty"]').nth(row);
const file = (name, mimeType) => ({ name, mimeType, buffer: Buffer.from(name) });

const RIGHT = {
  name: 'Alex Kim',
  email: 'alex@example.com',
  postcode: '10115',
  from: '2030-03-04',
  until: '2030-03-15',
  password: 'tangerine-submarine',
  confirm: 'tangerine-submarine',
};

async function fillIn(page, changes) {
  for (const [name, text] of Object.entries({ ...RIGHT, ...changes }))
    await field(page, name).fill(text);
  for (const row of [0, 1]) {
    await page.locator('[name$=".product"]').nth(row).fill('Poster');
    await quantity(page, row).fill('2');
  }
  await field(page, 'country').selectOption('DE');
  await field(page, 'artwork').setInputFiles(file('logo.png', 'image/png'));
  for (const css of ['[value="express"]', '[value="mon"]', '[value="tue"]', '[name="terms"]'])
    await page.check(css);
}

async function sendHalfWrong(page) {
  await fillIn(page, {
    name: '  ',
    email: 'alex.example.com',
    website: 'example.com',
    postcode: '101',
    until: '2030-03-01',
    confirm: 'tangerine',
  });
  await quantity(page, 1).fill('0');
  await field(page, 'artwork').setInputFiles(file('notes.txt', 'text/plain'));
  await page.uncheck('[value="tue"]');
  await send(page);
}

async function sendTooMuch(page) {
  await fillIn(page);
  await field(page, 'country').selectOption('US');
  await quantity(page, 1).fill('50');
  await send(page);
}

for (const kind of ['plain', 'react']) {
  describe(kind, () => {
    const openIn = (t, lang) => open(t, urlOf(`${kind}.html?lang=${lang}`));

    test('a blank form says what to do with each control', async (t) => {
      const page = await openIn(t, 'en');
      await send(page);
      const row = ['Product must be filled in', 'Quantity must be filled in'];
      assert.deepEqual(await errors(page, 16), [
        'Name must be filled in',
        'Email must be filled in',
        'Select an option for Country',
        'Postcode must be filled in',
        ...row,
        ...row,
        'Choose a file for Artwork',
        'Select an option for Delivery',
        'Select at least 2 options for Delivery days',
        'Earliest date must be filled in',
        'Latest date must be filled in',
        'Password must be filled in',
        'Confirm password must be filled in',
        'Terms of use must be checked',
      ]);
      assert.ok(await isFocused(field(page, 'name')));
      await assertAccessible(page);
      await screenshot(page, `checkout-${kind}-blank`);
    });

    test('a half-wrong form shows every mistake at once', async (t) => {
      const page = await openIn(t, 'en');
      await sendHalfWrong(page);
      const shown = await errors(page, 9);
      await screenshot(page, `checkout-${kind}-wrong`);
      assert.deepEqual(shown, [
        'Name must be filled in',
        'Email must be an email address',
        'Website must be a URL that starts with http:// or https://',
        'Postcode must be 5 digits',
        'Quantity must be at least 1',
        'Artwork must be a file of type PDF or PNG',
        'Select at least 2 options for Delivery days',
        'Latest date must not be before Earliest date',
        'Confirm password must match Password',
      ]);
      if (kind === 'plain') {
        assert.deepEqual(await summary(page, 9), shown.with(4, `${shown[4]} (row 2)`));
      }

      await field(page, 'from').fill('2030-02-01');
      assert.doesNotMatch((await errors(page, 8)).join(), /date/);
    });

    test("the server's refusal is worded for the form, and a mended order goes through", async (t) => {
      const page = await openIn(t, 'en');
      await sendTooMuch(page);
      assert.deepEqual(await errors(page, 2), [
        'Select "Germany", "France", or "Saudi Arabia" for Country',
        'Quantity must be at most 20',
      ]);
      await screenshot(page, `checkout-${kind}-refused`);
      assert.match(await page.innerText('.plainfault-summary'), /Stock: Has changed/);
      assert.ok(await isFocused(field(page, 'country')));

      await field(page, 'country').selectOption('FR');
      await quantity(page, 1).fill('20');
      await send(page);
      await page.getByText('Ordered').waitFor();
    });

    test('in Arabic, no message of a field is English', async (t) => {
      const page = await openIn(t, 'ar');
      for (const [state, submit, count] of [
        ['blank', send, 16],
        ['wrong', sendHalfWrong, 9],
        ['refused', sendTooMuch, 2],
      ]) {
        await page.reload();
        await submit(page);
        const text = (await errors(page, count)).join().replace(/https?|URL|PDF|PNG/g, '');
        await screenshot(page, `checkout-${kind}-${state}-arabic`);
        assert.doesNotMatch(text, /[a-z]/i);
      }
    });
  });
}
