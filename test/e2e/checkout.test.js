// The playground's checkout form, as plain HTML and with React Hook Form.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { assertAccessible, isFocused, screenshot, textsOf, useBrowser } from './support/browser.js';
import { holdPosts, OUTAGES, recordPosts } from './support/network.js';
import { usePlayground } from './support/playground.js';
import { fileOf } from './support/upload.js';

const open = useBrowser();
const urlOf = usePlayground();

const send = (page) => page.click('form button');
const errors = (page, count) => textsOf(page, '.plainfault-error', count);
const summary = (page, count) => textsOf(page, '.plainfault-summary li', count);
const field = (page, name) => page.locator(`[name="${name}"]`);
const quantity = (page, row) => page.locator('[name$=".qty"]').nth(row);
const choose = (page, language) => page.click(`nav [value="${language}"]`);
const shown = (page, text) => page.getByText(text).first().waitFor();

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
  await field(page, 'artwork').setInputFiles(fileOf('logo.png'));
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
  await field(page, 'artwork').setInputFiles(fileOf('notes.txt'));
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
      assert.deepEqual(await errors(page, 14), [
        'Name must be filled in',
        'Email must be filled in',
        'Select an option for Country',
        'Postcode must be filled in',
        'Product must be filled in',
        'Quantity must be filled in',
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
      const texts = await errors(page, 9);
      await screenshot(page, `checkout-${kind}-wrong`);
      assert.deepEqual(texts, [
        'Name must be filled in',
        'Email must be an email address. The "@" is missing',
        'Website must be a URL that starts with http:// or https://',
        'Postcode must be 5 digits',
        'Quantity must be at least 1',
        'Artwork must be a file of type PDF or PNG',
        'Select at least 2 options for Delivery days',
        'Latest date must not be before Earliest date',
        'Confirm password must match Password',
      ]);
      if (kind === 'plain') {
        assert.deepEqual(await summary(page, 9), texts.with(4, `${texts[4]} (row 2)`));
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
        ['blank', send, 14],
        ['wrong', sendHalfWrong, 9],
        ['refused', sendTooMuch, 2],
      ]) {
        await page.reload();
        await submit(page);
        const text = (await errors(page, count)).join().replace(/https?|URL|PDF|PNG/g, '');
        await screenshot(page, `checkout-${kind}-${state}-arabic`);
        assert.doesNotMatch(text, /[a-z]/i);
      }
      assert.match(await page.innerText('.plainfault-summary'), /المخزون/);
      assert.doesNotMatch(await page.innerText('.plainfault-summary'), /[a-z]/i);
    });

    test('a change of language keeps the input, and translates errors and refusals', async (t) => {
      const page = await openIn(t, 'en');
      await fillIn(page, { confirm: 'tangerine' });
      await quantity(page, 0).fill('1.5');
      await send(page);
      assert.deepEqual(await errors(page, 2), [
        'Quantity must be a whole number',
        'Confirm password must match Password',
      ]);
      await choose(page, 'de');
      await shown(page, 'ganze Zahl');
      assert.match((await errors(page, 2))[1], /„Passwort“ übereinstimmen/);
      assert.equal(await field(page, 'confirm').inputValue(), 'tangerine');

      await sendTooMuch(page);
      await shown(page, 'Bestand: Hat sich');
      await screenshot(page, `checkout-${kind}-refused-german`);
      await field(page, 'country').selectOption('FR');
      await choose(page, 'en');
      await shown(page, 'Stock: Has changed');
      assert.deepEqual(await errors(page, 1), ['Quantity must be at most 20']);
    });

    test('an order that could not be sent says so, and can be sent again', async (t) => {
      const page = await openIn(t, 'en');
      await fillIn(page);
      for (const [name, begin] of Object.entries(OUTAGES)) {
        await choose(page, 'en');
        await field(page, 'name').fill('');
        await send(page);
        await page.getByText('could not be sent').waitFor({ state: 'detached' });
        await field(page, 'name').fill(name);
        const end = await begin(page);
        await send(page);
        await shown(page, 'The order could not be sent');
        await choose(page, 'de');
        await shown(page, 'Die Bestellung konnte nicht gesendet werden');
        assert.equal(await page.innerText('output'), '', name);
        assert.equal(await field(page, 'password').inputValue(), RIGHT.password, name);
        await end();
      }
      await send(page);
      await shown(page, 'Bestellt');
      // So no later failure can stand beside this success.
      assert.ok(await page.isHidden('form'));
      await screenshot(page, `checkout-${kind}-ordered`);
    });

    test('a slow order is sent once, and its refusal spares what was changed since', async (t) => {
      const page = await openIn(t, 'en');
      const [posts, release] = [recordPosts(page), await holdPosts(page)];
      const sent = page.waitForRequest('**/orders');
      await sendTooMuch(page);
      await sent;
      await page.click('form button', { force: true });
      await field(page, 'name').press('Enter');
      await quantity(page, 1).fill('3');
      await choose(page, 'de');
      release();
      await shown(page, 'Bestand: Hat sich');
      assert.match((await errors(page, 1))[0], /Deutschland/);
      assert.equal(await quantity(page, 1).inputValue(), '3');
      assert.equal(posts.length, 1);
    });

    test('one item with large artwork is ordered once by a double click', async (t) => {
      const page = await openIn(t, 'en');
      await fillIn(page);
      await page.locator('[name$=".product"]').last().fill('');
      await quantity(page, 1).fill('');
      await field(page, 'artwork').setInputFiles(fileOf('big.png', 5_000_001));
      await send(page);
      assert.deepEqual(await errors(page, 1), ['Artwork must be 5 MB or smaller']);

      await field(page, 'artwork').setInputFiles(fileOf('logo.png', 2_400_000));
      const posts = recordPosts(page);
      await page.dblclick('form button', { delay: 50 });
      // The shop refuses an order whose artwork is not a file.
      await shown(page, 'Ordered');
      assert.equal(posts.length, 1);
      assert.ok(Number(await posts[0].headerValue('content-length')) > 2_400_000);
    });

    test('a half-typed number or date is not called blank', async (t) => {
      const page = await openIn(t, 'en');
      await fillIn(page);
      await quantity(page, 0).fill('');
      await quantity(page, 0).pressSequentially('2-');
      await field(page, 'until').press('Backspace');
      await send(page);
      const texts = (await errors(page, 2)).join();
      assert.match(texts, /Quantity must be a number/);
      assert.match(texts, /must be a real date, with every part filled in/);
    });

    test('after the back button, the form has its language and works', async (t) => {
      const page = await openIn(t, 'en');
      await choose(page, 'de');
      await page.goto('about:blank');
      await page.goBack();
      await send(page);
      assert.match((await errors(page, 14))[3], /Postleitzahl/);
    });
  });
}
