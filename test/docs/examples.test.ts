import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { describe, expect, test, vi } from 'vitest';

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
  return Array.from(blocks, ({ 1: code = '', 2: output = '', index }) => ({
    line: markdown.slice(0, index).split('\n').length,
    code,
    output,
  }));
}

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
    async ({ line, code, output }) => {
      const file = join(generated, `${page.replace(/\W/g, '-')}-${line}.ts`);
      mkdirSync(generated, { recursive: true });
      writeFileSync(file, code);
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
