import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entries } from './tsup.config.js';

// Tests import the package by its public names, and get the source.
const alias = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^plainfault$' : `^plainfault/${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/e2e/**'],
    maxWorkers: '100%',
    setupFiles: ['test/support/fuzz.ts'],
    testTimeout: process.env.FUZZ_RUNS ? 0 : 60_000,
    expect: { requireAssertions: true },
  },
});
