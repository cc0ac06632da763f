import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadLocale } from 'plainfault';
import { de } from 'plainfault/locales/de';
import { en } from 'plainfault/locales/en';
import { fr } from 'plainfault/locales/fr';
import { ja } from 'plainfault/locales/ja';
import { expect, onTestFinished, test, vi } from 'vitest';

test('loads the best language and no other', async () => {
  const loaders = {
    de: vi.fn(() => import('plainfault/locales/de')),
    fr: vi.fn(() => import('plainfault/locales/fr')),
  };
  expect(await loadLocale('ko, fr;q=0.5, de-AT;q=0.8', loaders)).toBe(de);
  expect(await loadLocale(['en-US', 'fr'], loaders)).toBe(en);
  expect(await loadLocale('ko', loaders)).toBe(en);
  expect(await loadLocale(undefined, loaders)).toBe(en);
  expect(loaders.de).toHaveBeenCalledOnce();
  expect(loaders.fr).not.toHaveBeenCalled();
});

test("falls back to the caller's own English", async () => {
  const own = { tag: 'en' };
  expect(await loadLocale('ko', { de: () => de, en: () => own })).toBe(own);
});

test.each(
  Object.entries({
    'a catalog': fr,
    'a default export': { default: fr },
    'one of several exports': { de, version: 1, fr },
  }),
)('takes %s from a loader', async (_name, loaded) => {
  expect(await loadLocale('fr', { fr: () => Promise.resolve(loaded) })).toBe(fr);
});

test('lets one language stand in for another', async () => {
  expect(await loadLocale('gsw', { gsw: () => import('plainfault/locales/de') })).toBe(de);
});

test('passes on the failure of a loader', async () => {
  const offline = new Error('offline');
  await expect(loadLocale('de', { de: () => Promise.reject(offline) })).rejects.toBe(offline);
});

test('refuses bad loaders', async () => {
  await expect(loadLocale('de', { ptBR: () => de })).rejects.toThrow(/functions by tag/);
  // @ts-expect-error A catalog is no loader.
  await expect(loadLocale('de', { de })).rejects.toThrow(/functions by tag/);
  await expect(loadLocale('de', { de: () => ({}) })).rejects.toThrow(/loader for "de"/);
});

test('a bundler puts each language in a chunk that is read only when wanted', async () => {
  const outdir = mkdtempSync(join(tmpdir(), 'plainfault-'));
  onTestFinished(() => {
    rmSync(outdir, { recursive: true });
  });
  const contents = `
    import { createIssue, loadLocale, normalize } from 'plainfault/core';
    const locale = await loadLocale(process.argv[2], {
      de: () => import('plainfault/locales/de'),
      fr: () => import('plainfault/locales/fr'),
    });
    console.log(normalize([createIssue({ path: [], code: 'required' })], { locale })[0].message);`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfig: join(import.meta.dirname, '../tsconfig.json'),
    bundle: true,
    splitting: true,
    format: 'esm',
    charset: 'utf8',
    outdir,
    outExtension: { '.js': '.mjs' },
  });

  const filesWith = ({ types }: typeof de) =>
    readdirSync(outdir).filter((name) =>
      readFileSync(join(outdir, name), 'utf8').includes(types.object),
    );
  expect([de, fr, ja].map(filesWith)).toEqual([
    [expect.stringMatching(/^de-/)],
    [expect.stringMatching(/^fr-/)],
    [],
  ]);

  for (const name of filesWith(fr)) rmSync(join(outdir, name));
  const printed = execFileSync(process.execPath, [join(outdir, 'stdin.mjs'), 'de-AT']);
  expect(printed.toString().trim()).toBe(de.messages.required);
});
