// Bundles the playground against the built package, and serves it to this machine alone.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, relative } from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** The module `catalogs`, which exports every language of the package. */
const catalogs = {
  name: 'catalogs',
  setup({ onResolve, onLoad }) {
    const contents = readdirSync(join(here, '../../../dist/locales'))
      .filter((file) => file.endsWith('.js'))
      .map((file) => `export * from 'plainfault/locales/${file.slice(0, -3)}';`)
      .join('\n');
    onResolve({ filter: /^catalogs$/ }, ({ path }) => ({ path, namespace: 'catalogs' }));
    onLoad({ filter: /./, namespace: 'catalogs' }, () => ({ contents, resolveDir: here }));
  },
};

const { outputFiles } = await build({
  entryPoints: [join(here, 'main.js'), join(here, 'style.css')],
  outdir: here,
  bundle: true,
  splitting: true,
  format: 'esm',
  write: false,
  plugins: [catalogs],
  // esbuild keeps this to itself for a package in node_modules, which dist/ is not.
  logOverride: { 'ignored-bare-import': 'silent' },
});

const files = new Map([
  ['/index.html', readFileSync(join(here, 'index.html'))],
  ...outputFiles.map(({ path, contents }) => [`/${relative(here, path)}`, contents]),
  // The page shows each schema as it is written.
  ...readdirSync(join(here, 'validators')).map((name) => [
    `/validators/${name}`,
    readFileSync(join(here, 'validators', name)),
  ]),
]);

const server = createServer(({ url }, response) => {
  const path = url.split('?')[0].replace(/^\/$/, '/index.html');
  if (!files.has(path)) return void response.writeHead(404).end();
  response.writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` });
  response.end(files.get(path));
});
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
