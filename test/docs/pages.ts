import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

export const read = (page: string) => readFileSync(join(root, page), 'utf8');

// A `tsx` block with no imports is only an excerpt.
const PROGRAM = /^```(ts|tsx(?=\nimport ))\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm;

/** Each `ts` or `tsx` block is a whole program. A `text` block right after it is what it prints. */
export function examplesIn(page: string) {
  const markdown = read(page);
  return Array.from(markdown.matchAll(PROGRAM), (match) => {
    const [, language = '', code = '', output = ''] = match;
    const line = markdown.slice(0, match.index).split('\n').length;
    return { line, code, output, name: `${page.replace(/\W/g, '-')}-${line}.${language}` };
  });
}

/** Writes an example where it can be imported. Test files run side by side, so each has a folder. */
export function save({ name, code }: { name: string; code: string }, folder: string) {
  const parent = join(import.meta.dirname, '.generated', folder);
  mkdirSync(parent, { recursive: true });
  // The tests' own config does not reach a hidden folder, and NestJS needs its decorators.
  const config = { compilerOptions: { experimentalDecorators: true, jsx: 'react-jsx' } };
  writeFileSync(join(parent, 'tsconfig.json'), JSON.stringify(config));
  writeFileSync(join(parent, name), code);
  return join(parent, name);
}

/** The anchors that GitHub gives a page's headings. */
export function anchorsIn(page: string) {
  const prose = read(page).replaceAll(/^```[^]*?^```/gm, '');
  return Array.from(prose.matchAll(/^#+ (.*)/gm), ([, heading = '']) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}
