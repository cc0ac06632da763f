import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, before } from 'node:test';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

const SCREENSHOTS = join(import.meta.dirname, '../.generated/screenshots');
/** No test measures time, so this only has to outlast a busy machine. */
const PATIENCE = 120_000;
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error('No Chromium on PATH: install it, or set CHROMIUM to its path');
  return found;
}

/** Starts a browser for a test file. Gives a function that opens a page for one test. */
export function useBrowser() {
  let browser;
  before(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  after(() => browser?.close());

  return async (t, url, options) => {
    const page = await browser.newPage({ viewport: { width: 900, height: 900 }, ...options });
    page.setDefaultTimeout(PATIENCE);
    const crashes = [];
    page.on('pageerror', (error) => {
      crashes.push(error);
      console.error(`The page threw: ${error.stack}`);
      // Fails at once whatever the test is waiting for.
      void page.close();
    });
    t.after(async () => {
      await page.close();
      assert.deepEqual(crashes, []);
    });
    await page.goto(url);
    return page;
  };
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const places = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  assert.deepEqual(places, []);
}

export function screenshot(page, name, options = { fullPage: true }) {
  return page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), ...options });
}

/** The texts of a selector's elements, once there are that many. */
export async function textsOf(page, selector, count) {
  const hasCount = ([css, wanted]) => document.querySelectorAll(css).length === wanted;
  await page.waitForFunction(hasCount, [selector, count]);
  return page.locator(selector).allInnerTexts();
}

export function isFocused(locator) {
  return locator.evaluate((element) => element === document.activeElement);
}
