import fc from 'fast-check';
import { createIssue, negotiateLocale, parsePath, toIssues, type PathStyle } from 'plainfault';
import { parseFormData } from 'plainfault/action';
import { de } from 'plainfault/locales/de';
import { zhTW } from 'plainfault/locales/zh-TW';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { oddKey } from './arbitraries.js';

/** Text made of a grammar's own pieces gets much further into its parser than random text does. */
const textOf = (...pieces: string[]) =>
  fc
    .array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 6 }, oddKey), { maxLength: 9 })
    .map((parts) => parts.join(''));

const pathText = textOf(
  ...'a 0 99999999999999999999 . [ ] [0] [] " ["a"] \\ * ** / ~ ~1 # % , >'.split(' '),
);

/** The result of a call, or `undefined` when it refuses in the documented way. */
function unlessRefused<Result>(call: () => Result) {
  try {
    return call();
  } catch (error) {
    expect(String(error)).toMatch(/^TypeError: plainfault: .* must be /);
    return undefined;
  }
}

test.each<PathStyle>(['bracket', 'dot', 'pointer', 'breadcrumb', 'array'])(
  'text in the %s style gives keys and indices, or is refused',
  (style) => {
    fc.assert(
      fc.property(pathText, (text) => {
        const path = unlessRefused(() => parsePath(text, style)) ?? [];
        const odd = path.filter((step) => typeof step !== 'string' && !Number.isSafeInteger(step));
        expect(odd).toEqual([]);
      }),
      runs(500),
    );
  },
);

test('a pattern matches what the same wildcards match as a regular expression', () => {
  const steps = (...from: string[]) => fc.array(fc.constantFrom(...from), { maxLength: 6 });
  fc.assert(
    fc.property(steps('a', 'b', '*', '**'), steps('a', 'b'), (pattern, path) => {
      const model = pattern.map((step) => ({ '*': '.', '**': '.*' })[step] ?? step).join('');
      const [issue] = toIssues([createIssue({ path })], { labels: { [pattern.join('.')]: 'Hit' } });
      expect(issue?.label === 'Hit').toBe(new RegExp(`^${model}$`).test(path.join('')));
    }),
    runs(1000),
  );
});

test('any text is a pattern, or is refused', () => {
  const issues = [createIssue({ path: ['a', 0] })];
  fc.assert(
    fc.property(pathText, (text) => {
      const options = { labels: { [text]: 'Hit' }, reveal: [text], secrets: [text] };
      expect(unlessRefused(() => toIssues(issues, options)) ?? issues).toHaveLength(1);
    }),
    runs(500),
  );
});

test('a template changes only in its known placeholders, and what fills them is not read again', () => {
  const text = textOf('{', '}', '{note}', '{min}', '{constructor}', '$&', '$1', ' ');
  fc.assert(
    fc.property(text, text, (template, note) => {
      const issue = createIssue({ path: [], params: { note } });
      const [worded] = toIssues([issue], { messages: { check_failed: `>${template}` } });
      expect(worded?.message).toBe(`>${template.split('{note}').join(note)}`);
    }),
    runs(500),
  );
});

test('any Accept-Language header gives a catalog', () => {
  const header = textOf(...'de zh - Hant TW x * , ; q= 0 0.5 1e9 = _'.split(' '), ' ');
  fc.assert(
    fc.property(header, (text) => {
      expect(['de', 'zh-TW', 'en']).toContain(negotiateLocale(text, [de, zhTW]).tag);
    }),
    runs(1000),
  );
});

test('any form names give small plain data, and touch no prototype', () => {
  const name = textOf(
    'a',
    '.',
    '[',
    ']',
    '[]',
    '[0]',
    '[999999999]',
    '[__proto__]',
    '.constructor',
  );
  fc.assert(
    fc.property(fc.array(name, { maxLength: 5 }), (names) => {
      const form = new FormData();
      for (const each of names) form.append(each, 'typed');
      const data = parseFormData(form);
      expect(JSON.stringify(data).length).toBeLessThan(100_000);
      expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
      expect([...Object.keys(Object.prototype), ...Object.keys(Object)]).toEqual([]);
    }),
    runs(1000),
  );
});
