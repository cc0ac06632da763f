import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import { assertAccessible, isFocused, screenshot, textsOf, useBrowser } from './support/browser.js';
import { startServer } from './support/process.js';

const open = useBrowser();
let server;
before(async () => (server = await startServer(['native/serve.js'], { cwd: import.meta.dirname })));
after(() => server?.stop());

const send = (page) => page.click('button');
const summary = (page, count) => textsOf(page, '.plainfault-summary li', count);

async function fillIn(page) {
  await page.fill('#name', 'root');
  await page.fill('#email', 'a@example.com');
  await page.check('[value="team"]');
  await page.check('[value="sun"]');
  await page.selectOption('#topics', 'CSS');
  await page.check('[name="terms"]');
}

test("a plain form speaks the page's language, not the browser's", async (t) => {
  const page = await open(t, server.url, { locale: 'fr-FR' });
  await page.locator('#name').pressSequentially('ab');
  await page.locator('#email').pressSequentially('nope');
  await page.locator('#age').pressSequentially('1e');
  await page.fill('#start', '2020-01-01');
  await send(page);

  assert.deepEqual(await summary(page, 6), [
    'Name: Must be at least 3 characters',
    'Email: Must be an email address, like name@example.com',
    'Age: Must be a number',
    'Start date: Must be January 1, 2030 or later',
    'Plan: Select an option',
    'I accept the terms: Must be checked',
  ]);
  assert.ok(await isFocused(page.locator('#name')));
  await assertAccessible(page);
  await screenshot(page, 'native');

  await page.keyboard.press('End');
  await page.keyboard.type('c');
  assert.match((await summary(page, 5))[0], /^Email/);
  assert.equal(await page.getAttribute('#name', 'aria-invalid'), null);

  await page.getByRole('link', { name: 'Plan' }).click();
  assert.ok(await isFocused(page.locator('[value="free"]')));
  assert.equal(new URL(page.url()).hash, '');
});

test('a half-typed date, and text that is too long', async (t) => {
  const page = await open(t, server.url);
  await fillIn(page);
  await page.locator('#name').pressSequentially('ed');
  await page.locator('#name').evaluate((input) => (input.maxLength = 4));
  await page.locator('#start').pressSequentially('12');
  await send(page);
  assert.deepEqual(await summary(page, 2), [
    'Name: Must be at most 4 characters',
    'Start date: Must be a real date, with every part filled in',
  ]);
});

/** Attributes, the keys that are pressed or the value that is set, and our message. */
const CONSTRAINTS = [
  ['required', {}, 'Fill in this field'],
  ['type="checkbox" required', {}, 'Must be checked'],
  ['type="radio" required', {}, 'Select an option'],
  ['type="file" required', {}, 'Choose a file'],
  ['minlength="3"', { keys: 'ab' }, 'Must be at least 3 characters'],
  ['type="email"', { value: 'nope' }, 'Must be an email address, like name@example.com'],
  ['type="url"', { value: 'example.com' }, 'Must be a URL, like https://example.com'],
  ['pattern="[0-9]{5}"', { value: '123456' }, 'Must be 5 digits'],
  ['pattern="S|M|L"', { value: 'XL' }, 'Must be "S", "M", or "L"'],
  [
    'pattern="(a|b)+c?d" title="Use the code on your card"',
    { value: 'x' },
    'Use the code on your card',
  ],
  ['type="number"', { keys: '1e' }, 'Must be a number'],
  ['type="number"', { value: '1.5' }, 'Must be a whole number'],
  ['type="number" max="9"', { value: '10' }, 'Must be at most 9'],
  ['type="number" step="5"', { value: '7' }, 'Must be a multiple of 5'],
  ['type="number" step="0.01"', { value: '1.005' }, 'Must have at most 2 decimal places'],
  ['type="number" min="1" step="2"', { value: '4' }, 'Must be an allowed value, such as 3 or 5'],
  ['type="number" min="1" max="4" step="2"', { value: '4' }, 'Must be an allowed value, such as 3'],
  [
    'type="date" min="2030-01-07" step="7"',
    { value: '2030-01-09' },
    'Must be an allowed value, such as January 7, 2030 or January 14, 2030',
  ],
  [
    'type="time" step="900"',
    { value: '09:10' },
    'Must be an allowed value, such as 09:00 or 09:15',
  ],
  ['type="time"', { keys: '09' }, 'Must be a time, with every part filled in'],
  ['type="datetime-local"', { keys: '12' }, 'Must be a real date, with every part filled in'],
  [
    'type="datetime-local" max="2030-01-01T09:30"',
    { value: '2031-01-01T00:00' },
    'Must be January 1, 2030 at 9:30 AM or earlier',
  ],
  ['type="month" min="2030-02"', { value: '2030-01' }, 'Must be February 2030 or later'],
  ['type="week" min="2030-W05"', { value: '2030-W01' }, 'Must be 2030-W05 or later'],
];

test('each constraint that the browser finds broken has a message that says what to do', async (t) => {
  const page = await open(t, server.url);
  const html = CONSTRAINTS.map(([attributes], at) => `<input name="c${at}" ${attributes}>`);
  await page
    .locator('form')
    .evaluate((form, inputs) => (form.innerHTML = inputs), `${html.join('')}<button>Send</button>`);
  for (const [at, [, { keys, value }]] of CONSTRAINTS.entries()) {
    const input = page.locator(`[name="c${at}"]`);
    if (keys) await input.pressSequentially(keys);
    if (value) await input.fill(value);
  }
  await send(page);
  const shown = await textsOf(page, '.plainfault-error', CONSTRAINTS.length);
  assert.deepEqual(
    shown.map((text) => text.replace(/\s/g, ' ')),
    CONSTRAINTS.map(([, , message]) => message),
  );
});

test('a schema checks groups of checkboxes, multi-selects and files', async (t) => {
  const page = await open(t, `${server.url}?schema`);
  await fillIn(page);
  await page.uncheck('[value="sun"]');
  await page.selectOption('#topics', []);
  const file = { name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('text') };
  await page.setInputFiles('#photo', file);
  await send(page);
  assert.deepEqual(await summary(page, 3), [
    'Days: Select at least 1 option',
    'Topics: Select at least 1 option',
    'Photo: Must be a file of type PNG',
  ]);
  await assertAccessible(page);

  await page.check('[value="sat"]');
  await page.selectOption('#topics', 'HTML');
  await page.setInputFiles('#photo', []);
  assert.deepEqual(await summary(page, 0), []);
});

for (const query of ['', '?schema']) {
  test(`a valid form is sent by the browser, with its button: /${query}`, async (t) => {
    const page = await open(t, server.url + query);
    await send(page);
    await fillIn(page);
    await send(page);
    await page.waitForURL(/\/done/);
    assert.equal(new URL(page.url()).searchParams.get('intent'), 'send');
  });
}

test("a server's problem body goes on the controls as text, and nothing is lost", async (t) => {
  const page = await open(t, `${server.url}?api`);
  await fillIn(page);
  await page.press('#email', 'Enter');
  assert.deepEqual(await summary(page, 2), [
    'quota: Is used up',
    'Name: <b>root</b> is already taken',
  ]);
  const message = await page.locator('#name').evaluate((input) => input.validationMessage);
  assert.equal(message, '<b>root</b> is already taken');
  await assertAccessible(page);

  await page.fill('#name', 'other');
  assert.deepEqual(await summary(page, 1), ['quota: Is used up']);
});

test('the language can change, and the form can be unbound', async (t) => {
  const page = await open(t, server.url);
  await send(page);
  await page.evaluate(() => window.speakGerman());
  assert.equal((await summary(page, 4))[0], `Name: ${de.messages['required.text']}`);

  await page.evaluate(() => window.unbind());
  await send(page);
  assert.deepEqual(await textsOf(page, '.plainfault-error, [aria-invalid], [novalidate]', 0), []);
  assert.equal(new URL(page.url()).pathname, '/');
});

test("inputs may have names that hide the form's own members", async (t) => {
  const page = await open(t, server.url);
  const names = ['elements', 'localName', 'contains', 'prepend', 'action', 'reset', 'submit', 'id'];
  await page.evaluate(async (names) => {
    const { bindForm } = await import('plainfault/dom');
    const inputs = names.map((name) => `<input name="${name}" required>`).join('');
    document.body.innerHTML = `<form>${inputs}<button>Send</button></form>`;
    bindForm(document.forms[0], { summary: true });
  }, names);
  await send(page);
  assert.deepEqual(
    await summary(page, names.length),
    names.map((name) => `${name}: Fill in this field`),
  );
});

test('an Arabic page is laid out right to left', async (t) => {
  const page = await open(t, `${server.url}?lang=ar&schema`);
  await page.fill('#age', '7');
  await send(page);
  const errors = await textsOf(page, '.plainfault-error', 7);
  assert.equal(errors[0], ar.messages['required.text']);
  assert.doesNotMatch(await page.innerText('.plainfault-summary'), /[a-z]/i);

  const gaps = await page
    .locator('.plainfault-error > *, .plainfault-summary h2')
    .evaluateAll((all) =>
      all.map((line) => {
        const firstLetter = new Range();
        firstLetter.setStart(line.firstChild, 0);
        firstLetter.setEnd(line.firstChild, 1);
        return line.getBoundingClientRect().right - firstLetter.getBoundingClientRect().right;
      }),
    );
  assert.ok(
    gaps.every((gap) => Math.abs(gap) < 2),
    `Lines must start at the right: ${gaps}`,
  );
  await assertAccessible(page);
  await screenshot(page, 'native-arabic');
});
