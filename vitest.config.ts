import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entries } from './tsup.config.js';

// Tests import the package by its public names, and get the source.
const alias = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^plainfault$' : `^plainfault/${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

// These take minutes, so they run only with `--mode install`.
const INSTALL_TESTS = 'test/package/install/*.test.ts';

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    ...(mode === 'install'
      ? { include: [INSTALL_TESTS] }
      : {
          include: ['test/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'test/e2e/**', INSTALL_TESTS],
        }),
    maxWorkers: '100%',
    setupFiles: ['test/support/fuzz.ts'],
    testTimeout: process.env.FUZZ_RUNS ? 0 : 60_000,
    expect: { requireAssertions: true },
  },
}));
