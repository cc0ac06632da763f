import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** A program as a bundler would ship it, and the tags of the catalogs that it read on the way. */
export async function bundle(contents: string): Promise<{ code: string; tags: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: pathOf('.') },
    tsconfig: pathOf('../tsconfig.json'),
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    metafile: true,
    write: false,
  });
  return {
    code: outputFiles.map(({ text }) => text).join(''),
    tags: Object.keys(metafile.inputs)
      .flatMap((file) => /src\/locales\/(.+)\.ts$/.exec(file)?.[1] ?? [])
      .sort(),
  };
}
