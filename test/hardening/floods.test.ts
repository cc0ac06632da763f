import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';

const script = join(import.meta.dirname, '.generated/floods.js');

beforeAll(() => {
  buildSync({
    entryPoints: [join(import.meta.dirname, 'floods.js')],
    outfile: script,
    tsconfig: join(import.meta.dirname, '../tsconfig.json'),
    external: ['ajv', 'joi', 'valibot', 'zod'],
    bundle: true,
    format: 'esm',
  });
});

test.each([
  ['100,000 issues', 100_000],
  ['a path 20,000 deep', 1],
  ['a key of 1 MB', 1],
  ['an enum of 10,000 values', 1],
  ['unions nested past the limit', 1],
  ['a union of 500 branches', 1],
])('%s: bounded output from a heap of 512 MB', { timeout: 180_000 }, (flood, least) => {
  const printed = execFileSync(process.execPath, ['--max-old-space-size=512', script, flood]);
  const sizes = JSON.parse(String(printed)) as Record<string, number>[];
  expect(sizes.length).toBeGreaterThan(1);
  for (const size of sizes) {
    const name = JSON.stringify(size);
    expect(size.found, name).toBeGreaterThanOrEqual(least);
    expect(size.counted, name).toBe(size.found);
    expect(size.text, name).toBeLessThan(100_000);
    expect(size.wire, name).toBeLessThan(1_000_000);
  }
});
