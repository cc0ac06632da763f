// Runs the adapters' tests on the newest version of each validator, in a copy of the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

/** By the folder whose package.json names them. An alias stays within its major. */
const VALIDATORS = {
  '.': ['zod', 'valibot', 'ajv', 'ajv-formats', 'class-validator'],
  test: [
    ...['arktype', 'effect', 'joi', 'yup', 'superstruct', 'typebox', '@sinclair/typebox'],
    ...['@vinejs/vine', 'mongoose', 'express-validator', '@cfworker/json-schema', 'ajv-errors'],
    ...['zod3@npm:zod@3', 'arktype2@npm:arktype@2', 'effect3@npm:effect@3'],
  ],
};

const copy = mkdtempSync(join(tmpdir(), 'plainfault-latest-'));
const run = (folder, command, ...args) =>
  execFileSync(command, args, {
    cwd: join(copy, folder),
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });

try {
  const filter = (path) => !/^(?:node_modules|dist|e2e|\.git)$/.test(basename(path));
  cpSync('.', copy, { recursive: true, filter });
  for (const [folder, names] of Object.entries(VALIDATORS)) {
    const newest = names.map((name) => (name.includes('@npm:') ? name : `${name}@latest`));
    run(folder, 'npm', 'install', '-D', '--force', '--ignore-scripts', '--no-audit', ...newest);
    run(
      folder,
      'npm',
      'pkg',
      'get',
      ...names.map((name) => `devDependencies.${name.replace(/@npm:.*/, '')}`),
    );
  }
  run('.', 'npx', 'vitest', 'run', 'test/adapters', 'test/conformance', 'test/differential');
} finally {
  rmSync(copy, { recursive: true, force: true });
}
