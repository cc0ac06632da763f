import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { entries } from '../../tsup.config.js';
import { programOf } from '../support/program.js';
import { anchorsIn, examplesIn, pages, read, root, save } from './pages.js';
import { foundIn, listedEntries, listedFor, sharedOptions } from './reference.js';

const examples = pages.flatMap((page) =>
  examplesIn(page).map((example) => ({ ...example, page, file: save(example, 'manual') })),
);
const entryPoints = Object.entries(entries)
  .filter(([name]) => !name.startsWith('locales/'))
  .map(([name, file]) => ({
    entry: name === 'index' ? 'plainfault' : `plainfault/${name}`,
    file: join(root, file),
  }));

// A program takes many seconds to build, so the examples and the reference share one.
const program = ts.createProgram(
  [...examples, ...entryPoints].map(({ file }) => file),
  { ...programOf([]).getCompilerOptions(), jsx: ts.JsxEmit.ReactJSX },
);

const unique = (names: string[]) => [...new Set(names)].sort();
const without = (names: string[], others: string[]) =>
  unique(names).filter((name) => !others.includes(name));

describe('the examples', () => {
  test('compile', { timeout: 180_000 }, () => {
    const errors = examples.flatMap(({ file }) =>
      program.getSemanticDiagnostics(program.getSourceFile(file)),
    );
    expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
  });

  test.each(examples)('$page, line $line, prints what the page says', async ({ file, output }) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    try {
      await import(file);
      const lines = log.mock.calls.map((args) => `${format(...(args as unknown[]))}\n`);
      expect(lines.join('')).toBe(output);
    } finally {
      log.mockRestore();
    }
  });
});

describe('the reference', () => {
  test('has a section for each entry point', () => {
    expect(unique(listedEntries)).toEqual(unique(entryPoints.map(({ entry }) => entry)));
  });

  test.each(entryPoints)('has the exports and options of $entry', ({ entry, file }) => {
    const [listed, found] = [listedFor(entry), foundIn(file, program)];
    expect(unique(listed.exports)).toEqual(unique(found.exports));
    expect({
      missing: without(found.options, [...listed.options, ...sharedOptions]),
      gone: without(listed.options, found.options),
    }).toEqual({ missing: [], gone: [] });
  });

  test('has no shared option that is gone', () => {
    const found = entryPoints.flatMap(({ file }) => foundIn(file, program).options);
    expect(without(sharedOptions, found)).toEqual([]);
  });
});

test('the languages are listed and counted', () => {
  const tags = Object.keys(entries).flatMap((name) => /^locales\/(.*)/.exec(name)?.[1] ?? []);
  const languages = without(tags, ['technical']);
  const table = /^\| Tag [^]*?\n\n/m.exec(read('docs/languages.md'))?.[0] ?? '';
  const rows = table.matchAll(/(?<=\| `)[\w-]+/g);
  expect(unique(Array.from(rows, String))).toEqual(languages);
  const counts = read('README.md').match(/\d+(?= languages)/g) ?? [];
  expect(unique(counts)).toEqual([String(languages.length)]);
});

test.each(pages)('%s links only to files and headings that exist', (page) => {
  const links = Array.from(read(page).matchAll(/(?<=\]\()(?!https?:)[^)]+/g), String);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(page, '..', file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
