// Prints all that one language can say beside the English, for a speaker of it to check.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const [tag = ''] = process.argv.slice(2);
const here = import.meta.dirname;

if (!/^[\w-]+$/.test(tag) || !existsSync(join(here, `../../src/locales/${tag}.ts`))) {
  console.error('Name a file of src/locales, as in: npm run sheet -- pt-BR');
  process.exit(1);
}

// Bundled from the source, so that a change shows without a build.
const { outputFiles } = await build({
  stdin: {
    contents: `import * as language from 'plainfault/locales/${tag}';
               import { sheetOf } from './sheet-rows.js';
               export default sheetOf(Object.values(language)[0]);`,
    resolveDir: here,
  },
  tsconfig: join(here, '../tsconfig.json'),
  bundle: true,
  format: 'esm',
  write: false,
});
const sheet = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
console.log(sheet.default);
