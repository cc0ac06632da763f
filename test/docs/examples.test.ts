import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import ts from 'typescript';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { programOf } from '../support/program.js';

const root = join(import.meta.dirname, '../..');
const generated = join(import.meta.dirname, '.generated');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

/** Each `ts` block is a whole program. A `text` block right after it is what it prints. */
function examplesIn(page: string) {
  const markdown = readFileSync(join(root, page), 'utf8');
  const blocks = markdown.matchAll(/^```ts\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm);
  return Array.from(blocks, ({ 1: code = '', 2: output = '', index }) => {
    const line = markdown.slice(0, index).split('\n').length;
    return { line, code, output, file: join(generated, `${page.replace(/\W/g, '-')}-${line}.ts`) };
  });
}

const examples = pages.flatMap(examplesIn);

beforeAll(() => {
  mkdirSync(generated, { recursive: true });
  // The tests' own config does not reach a hidden folder, and NestJS needs its decorators.
  const config = { compilerOptions: { experimentalDecorators: true } };
  writeFileSync(join(generated, 'tsconfig.json'), JSON.stringify(config));
  for (const { file, code } of examples) writeFileSync(file, code);
});

test('every example compiles', { timeout: 180_000 }, () => {
  const files = examples.map(({ file }) => file);
  const program = programOf(files);
  const errors = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});

describe.each(pages)('%s', (page) => {
  test('links only to files that exist', () => {
    const links = readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g);
    const broken = Array.from(links, ([, link = '']) => link).filter(
      (link) => !existsSync(join(root, page, '..', link)),
    );
    expect(broken).toEqual([]);
  });

  test.each(examplesIn(page))(
    'the example at line $line prints what the page says',
    async ({ file, output }) => {
      const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
      try {
        await import(file);
        expect(log.mock.calls.map((args) => `${format(...(args as unknown[]))}\n`).join('')).toBe(
          output,
        );
      } finally {
        log.mockRestore();
      }
    },
  );
});
