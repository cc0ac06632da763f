import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const src = join(import.meta.dirname, '../../src');
const files = readdirSync(src, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join(src, file));

/** Imports of types count too: a reader has to follow those as well. */
function importsOf(file: string): string[] {
  const specifiers = readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)\.js';/g);
  return Array.from(specifiers, ([, path = '']) => join(dirname(file), `${path}.ts`));
}

test('the source has no circle of imports', () => {
  const cleared = new Set<string>();
  const circles: string[] = [];

  function visit(file: string, trail: readonly string[]): void {
    if (trail.includes(file)) {
      const circle = [...trail.slice(trail.indexOf(file)), file];
      circles.push(circle.map((each) => relative(src, each)).join(' > '));
    } else if (!cleared.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      cleared.add(file);
    }
  }

  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test('every module of the source is an entry point, or is imported', () => {
  const imported = new Set(files.flatMap(importsOf));
  const unused = files.filter((file) => !imported.has(file)).map((file) => relative(src, file));
  expect(unused.filter((file) => !/^(?:entries|locales)\b/.test(file))).toEqual([]);
});
