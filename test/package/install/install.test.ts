import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { entries } from '../../tsup.config.js';

const MINUTES = 60_000;
const root = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'plainfault-'));
const checkout = join(scratch, 'checkout');

function run(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** An empty app that installs the library, and borrows the validators from this repository. */
function appWith(name: string, spec: string) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', spec);
  return app;
}

function borrow(app: string, ...names: string[]) {
  for (const name of names)
    symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name), 'junction');
}

const MAIN_JOB = `
  const input = { email: 'x' };
  console.log(lib.toMessage(z.object({ email: z.email() }).safeParse(input)));
  console.log(JSON.stringify(lib.toFieldErrors(lib.safeParse(v.object({ name: v.string() }), input))));`;

function expectMainJob(app: string) {
  const printed =
    'email: Must be an email address\n{"formErrors":[],"fieldErrors":{"name":["Must be provided"]}}\n';
  const byImport = `import * as lib from 'plainfault'; import * as z from 'zod'; import * as v from 'valibot';`;
  const byRequire = `const lib = require('plainfault'), z = require('zod'), v = require('valibot');`;
  expect(run(app, 'node', '--input-type=module', '-e', byImport + MAIN_JOB)).toBe(printed);
  expect(run(app, 'node', '--no-experimental-require-module', '-e', byRequire + MAIN_JOB)).toBe(
    printed,
  );
}

afterAll(() => {
  rmSync(scratch, { recursive: true, force: true });
});

// A repository of the working tree as it is now, so that uncommitted changes are tested too.
beforeAll(() => {
  const files = run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(checkout, file));
  run(checkout, 'git', 'init', '--quiet');
  run(checkout, 'git', 'add', '.');
  run(
    checkout,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--quiet',
    '-m',
    'Test',
  );
});

describe('a packed file', () => {
  let app = '';

  beforeAll(() => {
    symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
    const file = run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
    app = appWith('packed', join(scratch, file));
  }, 6 * MINUTES);

  test('brings no other package with it', () => {
    expect(run(app, 'npm', 'ls', '--all', '--parseable').trim().split('\n')).toHaveLength(2);
  });

  test('does the main job by import and by require', () => {
    borrow(app, 'zod', 'valibot', 'yaml', 'jsonc-parser', 'i18next');
    expectMainJob(app);
  });

  test('has every entry point, with the same exports in both formats', () => {
    const specifiers = Object.keys(entries).map((name) =>
      name === 'index' ? 'plainfault' : `plainfault/${name}`,
    );
    const script = `(async () => {
      for (const name of ${JSON.stringify(specifiers)}) {
        const [esm, cjs] = [await import(name), require(name)].map((each) => Object.keys(each).sort().join());
        if (!esm || esm !== cjs) console.log(name);
      }
    })()`;
    expect(run(app, 'node', '--no-experimental-require-module', '-e', script)).toBe('');
  });

  test("knows the other format's errors", () => {
    const script = `import('plainfault').then((esm) => console.log(esm.isValidationError(require('plainfault').toError([]))))`;
    expect(run(app, 'node', '-e', script)).toBe('true\n');
  });

  test('runs the demo', () => {
    writeFileSync(join(app, 'demo.mjs'), readFileSync(join(root, 'docs/examples/demo.js')));
    const message =
      'email: Must be an email address; shipping: Must be "standard" or "express". Did you mean "express"?; items[0].qty: Must be at least 1';
    expect(
      run(app, 'node', 'demo.mjs')
        .split('\n')
        .filter((line) => line === message),
    ).toHaveLength(2);
  });

  test('gives the same words after bundling', () => {
    writeFileSync(
      join(app, 'app.mjs'),
      `import { toMessage } from 'plainfault'; import * as z from 'zod'; console.log(toMessage(z.string().safeParse(1)), toMessage(z.string().safeParse()));`,
    );
    buildSync({
      entryPoints: [join(app, 'app.mjs')],
      outfile: join(app, 'bundle.js'),
      bundle: true,
      minify: true,
    });
    expect(run(app, 'node', 'bundle.js')).toBe(run(app, 'node', 'app.mjs'));
    expect(run(app, 'node', 'bundle.js')).toBe('Must be text Must be provided\n');
  });
});

test('an install from a git URL does the main job', { timeout: 8 * MINUTES }, () => {
  const app = appWith('from-git', `git+${pathToFileURL(checkout).href}`);
  borrow(app, 'zod', 'valibot');
  expectMainJob(app);
});
