import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { safeParseAsync, toMessage } from 'plainfault';
import { beforeAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { bundle } from './bundle.js';
import { shipped, tags } from './catalogs.js';
import { everyMessage } from './samples.js';

describe('the settings of the machine', () => {
  let program: string;

  beforeAll(async () => {
    ({ code: program } = await bundle(`
      ${tags.map((tag, at) => `import * as at${at} from 'plainfault/locales/${tag}';`).join('')}
      import { everyMessage } from './samples.js';
      const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
      const messages = [${tags.map((_, at) => `at${at}`).join()}].flatMap(Object.values).map((catalog) => everyMessage(catalog));
      console.log(JSON.stringify({ locale, timeZone, messages }));
    `));
  });

  it.each([
    ['tr-TR', 'Pacific/Kiritimati'],
    ['ar-EG', 'America/St_Johns'],
  ])('change no message under %s in %s', (locale, timeZone) => {
    const posix = `${locale.replace('-', '_')}.UTF-8`;
    const output = execFileSync(process.execPath, ['--input-type=module'], {
      input: program,
      env: { LANG: posix, LC_ALL: posix, TZ: timeZone },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    // The child reports its settings too, so that a child that ignored them cannot pass.
    expect(JSON.parse(output)).toEqual({
      locale,
      timeZone,
      messages: shipped.map((catalog) => everyMessage(catalog)),
    });
  });
});

it('answers overlapping calls each in its own language', async () => {
  const name = z.string().min(5);
  const alone = shipped.map((locale) => toMessage(name.safeParse('ab'), { locale }));
  const finished: string[] = [];

  const together = await Promise.all(
    shipped.map(async (locale, position) => {
      // The first call to start is the last to end, so that all of them overlap.
      const slow = name.refine(async () => {
        for (let turn = position; turn < shipped.length; turn++) await setImmediate();
        return true;
      });
      const result = await safeParseAsync(slow, 'ab', { locale });
      finished.push(locale.tag);
      return toMessage(result);
    }),
  );

  expect(finished).toEqual(shipped.map(({ tag }) => tag).reverse());
  expect(together).toEqual(alone);
  expect(toMessage(name.safeParse('ab'))).toBe('Must be at least 5 characters');
});
