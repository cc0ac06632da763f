import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { build, type Options } from 'tsup';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import config, { entries } from '../../tsup.config.js';
import { folderOf } from '../support/installed.js';

const root = join(import.meta.dirname, '../..');
const isCompat = (name: string) => name.startsWith('compat/');

describe('what each entry point loads', async () => {
  const { metafile } = await bundle({
    absWorkingDir: root,
    entryPoints: entries,
    bundle: true,
    packages: 'external',
    format: 'esm',
    outdir: tmpdir(),
    write: false,
    metafile: true,
  });
  const outputOf = (name: string) => {
    const output = Object.values(metafile.outputs).find(
      ({ entryPoint }) => entryPoint === entries[name],
    );
    if (!output) throw new Error(`No bundle for ${name}`);
    return output;
  };
  const holdsCompat = (name: string) =>
    Object.keys(outputOf(name).inputs).some((file) => file.startsWith('src/compat/'));

  test('only the drop-ins hold compat code', () => {
    expect(Object.keys(entries).filter(holdsCompat)).toEqual(Object.keys(entries).filter(isCompat));
  });

  test.each(Object.keys(entries).filter(isCompat))('%s imports no package but i18next', (name) => {
    const packages = outputOf(name).imports.map(({ path }) => path);
    expect(packages).toEqual(name === 'compat/zod-i18n-map' ? ['i18next'] : []);
  });
});

describe('built as the package is', () => {
  const app = mkdtempSync(join(tmpdir(), 'plainfault-compat-'));
  const run = (file: string, code: string) => {
    writeFileSync(join(app, file), code);
    return execFileSync(process.execPath, [file], { cwd: app, encoding: 'utf8' });
  };

  beforeAll(async () => {
    const names = ['core', 'adapters', 'compat/zod-error', 'compat/zod-i18n-map'];
    const entry = Object.fromEntries(
      Object.entries(entries).filter(([name]) => names.includes(name)),
    );
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    mkdirSync(join(app, 'node_modules'));
    for (const name of ['i18next', 'zod', 'zod3'])
      symlinkSync(folderOf(name), join(app, 'node_modules', name), 'junction');
    await build({
      ...(config as Options),
      config: false,
      entry,
      outDir: join(app, 'dist'),
      dts: false,
      silent: true,
    });
  });

  afterAll(() => {
    rmSync(app, { recursive: true });
  });

  const program = `
    const zod = { errors: { invalid_type_received_undefined: 'Fehlt' } };
    i18next.init({ lng: 'de', resources: { de: { zod } } }).then(() => {
      z.config({ customError: zodI18nMap });
      z3.setErrorMap(zodI18nMap);
      console.log([z, z3].map((each) => each.string().safeParse().error.issues[0].message).join());
    });`;

  test("zodI18nMap uses the app's i18next under ESM", () => {
    const imports = `
      import i18next from 'i18next';
      import { z } from 'zod';
      import { z as z3 } from 'zod3';
      import { zodI18nMap } from './dist/compat/zod-i18n-map.js';`;
    expect(run('app.mjs', imports + program)).toBe('Fehlt,Fehlt\n');
  });

  test("zodI18nMap uses the app's i18next under CJS", () => {
    const imports = `
      const i18next = require('i18next');
      const { z } = require('zod');
      const { z: z3 } = require('zod3');
      const { zodI18nMap } = require('./dist/compat/zod-i18n-map.cjs');`;
    expect(run('app.cjs', imports + program)).toBe('Fehlt,Fehlt\n');
  });

  test('a failure from the CJS build is a source for the ESM build', () => {
    const code = `
      import { z } from 'zod';
      import { zodAdapter } from './dist/adapters.js';
      import dropIn from './dist/compat/zod-error.cjs';
      import { normalize } from './dist/core.js';
      console.log(normalize(dropIn.safeParse(z.string()), { adapters: [zodAdapter] })[0].code);`;
    expect(run('mixed.mjs', code)).toBe('required\n');
  });
});
