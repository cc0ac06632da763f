import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../../../..');

/** The source files that are left in a bundle of one export. */
async function filesFor(name: string, entry: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from './src/entries/${entry}'`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file]?.bytesInOutput),
  );
}

const isAdapter = (file: string) => file.startsWith('src/adapters/');

test.each([
  ['formatHookFormErrors', 'forms'],
  ['formatTanstackErrors', 'forms'],
  ['formatConformErrors', 'forms'],
  ['validityIssues', 'dom'],
  ['parseFormData', 'action'],
])('%s brings no adapter', async (name, entry) => {
  expect((await filesFor(name, entry)).filter(isAdapter)).toEqual([]);
});

test('toHookFormErrors does', async () => {
  expect((await filesFor('toHookFormErrors', 'forms')).some(isAdapter)).toBe(true);
});
