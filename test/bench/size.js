// Minified and gzipped sizes of the built package, as an app's bundler would shake it.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const KB = 1000;

const BUNDLES = [
  {
    name: 'normalize, zodAdapter and formatFieldErrors',
    code: `export { normalize, formatFieldErrors } from 'plainfault/core';
           export { zodAdapter } from 'plainfault/adapters';`,
    limit: 5 * KB,
  },
  {
    name: 'toMessage with every adapter',
    code: `export { toMessage } from 'plainfault';`,
    limit: 16 * KB,
  },
  { name: 'everything in plainfault', code: `export * from 'plainfault';` },
  { name: 'one more language (de)', code: `export { de } from 'plainfault/locales/de';` },
];

async function gzippedSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname + '/../..' },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const kilobytes = (bytes) => `${(bytes / KB).toFixed(1)} KB`;

for (const { name, code, limit } of BUNDLES) {
  const size = await gzippedSize(code);
  const verdict = limit ? `  ${size > limit ? 'OVER' : 'within'} ${kilobytes(limit)}` : '';
  console.log(`${name.padEnd(46)}${kilobytes(size).padStart(8)}${verdict}`);
  if (size > limit) process.exitCode = 1;
}
