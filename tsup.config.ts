import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';

const ENTRY_FILE = /^(?:entries\/(?!shared\/)|(?=locales\/))([\w/-]+)\.ts$/;

/** The source file of each entry point, by its name in the package. */
export const entries = Object.fromEntries(
  readdirSync(new URL('src', import.meta.url), { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .flatMap((file) => {
      const name = ENTRY_FILE.exec(file)?.[1];
      return name ? [[name, `src/${file}`] as const] : [];
    }),
);

export default defineConfig({
  entry: entries,
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // `npm run typecheck` checks the source. Here it would be checked again for each entry point.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', noCheck: true } },
  splitting: true,
  treeshake: true,
  clean: true,
  esbuildOptions(options) {
    options.charset = 'utf8';
  },
});
