import { beforeAll, expect, test } from 'vitest';
import { bundle, printedBy } from './child-process.js';

beforeAll(() => {
  bundle('floods.js', 'authored-floods-run.js');
});

test.each([
  ['100,000 issues', 100_000],
  ['a path 20,000 deep', 1],
  ['a key of 1 MB', 1],
  ['an enum of 10,000 values', 1],
  ['unions nested past the limit', 1],
  ['a union of 500 branches', 1],
])('%s: bounded output from a heap of 512 MB', { timeout: 180_000 }, (flood, least) => {
  const sizes = printedBy('floods.js', flood) as Record<string, number>[];
  expect(sizes.length).toBeGreaterThan(1);
  for (const size of sizes) {
    const name = JSON.stringify(size);
    expect(size.found, name).toBeGreaterThanOrEqual(least);
    expect(size.counted, name).toBe(size.found);
    expect(size.text, name).toBeLessThan(100_000);
    expect(size.wire, name).toBeLessThan(1_000_000);
  }
});

test.each([
  ['fixed', /^Each tag must be text$/],
  ['computed', /^Refused: /],
])(
  "20,000 mistakes with the author's %s text, in every validator",
  { timeout: 180_000 },
  (kind, text) => {
    const results = printedBy('authored-floods-run.js', kind) as Record<string, string | number>[];
    expect(results.length).toBeGreaterThan(15);
    for (const { name, count, first, longest, wire } of results) {
      expect(first, String(name)).toMatch(text);
      expect(count, String(name)).toBeGreaterThanOrEqual(name === 'ajv' ? 1 : 2000);
      expect(longest, String(name)).toBeLessThanOrEqual(2001);
      expect(wire, String(name)).toBeLessThan(1_000_000);
    }
  },
);
