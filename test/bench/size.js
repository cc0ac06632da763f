// Minified and gzipped sizes of the built package, as an app's bundler would shake it.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const KB = 1000;

const from = (entry, names) => `export { ${names} } from '${entry}';`;

/** A ceiling keeps a bundle from growing unnoticed: the run fails above it. */
const BUNDLES = [
  {
    name: 'safeParse and toFieldErrors from plainfault/zod',
    code: from('plainfault/zod', 'safeParse, toFieldErrors'),
    ceiling: 54 * KB,
  },
  {
    name: 'the same from plainfault/valibot',
    code: from('plainfault/valibot', 'safeParse, toFieldErrors'),
    ceiling: 53.5 * KB,
  },
  {
    name: 'the same from plainfault',
    code: from('plainfault', 'safeParse, toFieldErrors'),
    ceiling: 115.5 * KB,
  },
  {
    name: 'a React form in German, from plainfault/zod',
    code:
      from('plainfault/zod', 'hookFormResolver, setHookFormErrors, fromResponse') +
      from('plainfault/locales/de', 'de'),
    ceiling: 61.5 * KB,
  },
  {
    name: 'setHookFormErrors and fromResponse from plainfault/standard',
    code: from('plainfault/standard', 'setHookFormErrors, fromResponse'),
    ceiling: 45 * KB,
  },
  {
    name: 'bindForm from plainfault/zod',
    code: from('plainfault/zod', 'bindForm'),
    ceiling: 61.5 * KB,
  },
  {
    name: 'toMessage from plainfault/zod',
    code: from('plainfault/zod', 'toMessage'),
    ceiling: 45 * KB,
  },
  { name: 'toMessage from plainfault', code: from('plainfault', 'toMessage'), ceiling: 85.5 * KB },
  {
    name: 'fromBody and setHookFormErrors from plainfault/client',
    code: from('plainfault/client', 'fromBody, setHookFormErrors'),
    ceiling: 15 * KB,
  },
  {
    name: 'formatFieldErrors alone',
    code: from('plainfault/core', 'formatFieldErrors'),
    ceiling: 3 * KB,
  },
  { name: 'formatPath alone', code: from('plainfault', 'formatPath'), ceiling: 0.6 * KB },
  { name: "zod-validation-error's fromError", code: from('zod-validation-error', 'fromError') },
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

for (const { name, code, ceiling } of BUNDLES) {
  const size = await gzippedSize(code);
  const note = size > ceiling ? `OVER its ceiling of ${kilobytes(ceiling)}` : '';
  console.log(name.padEnd(60), kilobytes(size).padStart(8), note);
  if (note) process.exitCode = 1;
}
