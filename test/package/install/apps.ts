// Apps in a temporary folder, which install the library as a user would.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { folderOf } from '../../support/installed.js';

export const MINUTES = 60_000;
export const root = join(import.meta.dirname, '../../..');
export const scratch = mkdtempSync(join(tmpdir(), 'plainfault-'));

afterAll(() => {
  rmSync(scratch, { recursive: true, force: true });
});

export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** A new app, after an `npm install` of each list of packages in turn. */
export function appWith(name: string, ...installs: string[][]): string {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  for (const specs of installs)
    run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
  return app;
}

/** Links packages of this repository into an app, which is quicker than installing them. */
export function borrow(app: string, ...names: string[]): void {
  for (const name of names) {
    const link = join(app, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folderOf(name), link, 'junction');
  }
}

/** Expects a program to print the same with its modules, given by variable, imported or required. */
export function expectPrinted(
  app: string,
  modules: Record<string, string>,
  program: string,
  printed: string,
): void {
  const loadedBy = (load: (variable: string, name: string) => string) =>
    Object.entries(modules)
      .map(([variable, name]) => load(variable, name))
      .join('') + program;
  const esm = loadedBy((variable, name) => `import * as ${variable} from '${name}';`);
  const cjs = loadedBy((variable, name) => `const ${variable} = require('${name}');`);
  expect(run(app, 'node', '--input-type=module', '-e', esm)).toBe(printed);
  expect(run(app, 'node', '--no-experimental-require-module', '-e', cjs)).toBe(printed);
}

export function expectMainJob(app: string): void {
  expectPrinted(
    app,
    { lib: 'plainfault', z: 'zod', v: 'valibot' },
    `const input = { email: 'x' };
     console.log(lib.toMessage(z.object({ email: z.email() }).safeParse(input)));
     console.log(JSON.stringify(lib.toFieldErrors(lib.safeParse(v.object({ name: v.string() }), input))));`,
    'email: Must be an email address\n{"formErrors":[],"fieldErrors":{"name":["Must be provided"]}}\n',
  );
}
