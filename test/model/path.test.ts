import fc from 'fast-check';
import { createIssue, formatPath, parsePath, toIssues } from 'plainfault';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';

test.each([
  ['bracket', 'a[0]["b.c"]["~/"]'],
  ['dot', 'a.0.b.c.~/'],
  ['pointer', '/a/0/b.c/~0~1'],
  ['breadcrumb', 'a > 0 > b.c > ~/'],
  ['array', '["a",0,"b.c","~/"]'],
] as const)('the %s style', (style, text) => {
  expect(formatPath(['a', 0, 'b.c', '~/'], style)).toBe(text);
  expect(parsePath(formatPath(['a', 0, 'b'], style), style)).toEqual(['a', 0, 'b']);
  expect(parsePath(formatPath([], style), style)).toEqual([]);
});

test('bracket and array round-trip every path', () => {
  const key = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'.[]"\\*0a\n\ud800'.split('')) }),
  );
  fc.assert(
    fc.property(
      fc.array(fc.oneof(key, fc.maxSafeNat())),
      fc.constantFrom('bracket', 'array'),
      (path, style) => {
        expect(parsePath(formatPath(path, style), style)).toEqual(path);
      },
    ),
    runs(500),
  );
});

test('a pointer may be a URI fragment', () => {
  expect(parsePath('#/a%20b/0', 'pointer')).toEqual(['a b', 0]);
});

test.each([
  ['a..b', 'bracket'],
  ['a[', 'bracket'],
  ['.a', 'bracket'],
  ['a[0]b', 'bracket'],
  ['[01]', 'bracket'],
  ['a', 'pointer'],
  ['#%', 'pointer'],
  ['[{}]', 'array'],
  ['a', 'other'],
])('refuses %s', (text, style) => {
  expect(() => parsePath(text, style as never)).toThrow(/^plainfault: .* must be /);
});

test.each([
  [['items', 0, 'qty'], 'exact'],
  [['items', 1, 'qty'], 'item'],
  [['items', 1, 'sku'], 'under items'],
  [['a', 'b', 'qty'], 'any qty'],
  [['*'], 'star'],
  [['x'], 'top'],
  [[], 'all'],
])('the most specific pattern wins for %j', (path, label) => {
  const labels = {
    '**': 'all',
    '*': 'top',
    '["*"]': 'star',
    '**.qty': 'any qty',
    'items.**': 'under items',
    'items[*].qty': 'item',
    'items.0.qty': 'exact',
  };
  expect(toIssues([createIssue({ path })], { labels })[0]?.label).toBe(label);
});
