// Minified and gzipped sizes of the built package, as an app's bundler would shake it.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const KB = 1000;

/** `goal` is what we aim for. `ceiling` keeps a bundle from growing unnoticed, and fails the run. */
const BUNDLES = [
  {
    name: 'normalize, zodAdapter and formatFieldErrors',
    code: `export { normalize, formatFieldErrors } from 'plainfault/core';
           export { zodAdapter } from 'plainfault/adapters';`,
    goal: 5 * KB,
    ceiling: 14.2 * KB,
  },
  {
    name: '  the same without normalize',
    code: `export { formatFieldErrors } from 'plainfault/core';
           export { zodAdapter } from 'plainfault/adapters';`,
  },
  {
    name: 'toMessage with every adapter',
    code: `export { toMessage } from 'plainfault';`,
    goal: 16 * KB,
    ceiling: 39.5 * KB,
  },
  { name: '  the adapters alone', code: `export * from 'plainfault/adapters';` },
  { name: 'everything in plainfault', code: `export * from 'plainfault';`, ceiling: 53 * KB },
  {
    name: 'formatFieldErrors alone',
    code: `export { formatFieldErrors } from 'plainfault/core';`,
    ceiling: 3.5 * KB,
  },
  { name: 'formatPath alone', code: `export { formatPath } from 'plainfault';`, ceiling: 0.6 * KB },
  { name: 'bindForm', code: `export { bindForm } from 'plainfault/dom';` },
  { name: 'hookFormResolver', code: `export { hookFormResolver } from 'plainfault/forms';` },
  {
    name: "zod-validation-error's fromError",
    code: `export { fromError } from 'zod-validation-error';`,
  },
];

async function gzippedSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname + '/../..' },
    nodePaths: [import.meta.dirname + '/../node_modules'],
    external: ['zod'],
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const kilobytes = (bytes) => `${(bytes / KB).toFixed(1)} KB`;

for (const { name, code, goal, ceiling } of BUNDLES) {
  const size = await gzippedSize(code);
  const notes = [
    size > goal && `misses its goal of ${kilobytes(goal)}`,
    size > ceiling && `OVER its ceiling of ${kilobytes(ceiling)}`,
  ];
  console.log(name.padEnd(46), kilobytes(size).padStart(8), ...notes.filter(Boolean));
  if (size > ceiling) process.exitCode = 1;
}
