// Bundles the playground against the built package, and serves it to this machine alone.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { takeOrder } from './checkout/shop.js';

const here = import.meta.dirname;
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** The module `catalogs`, which exports every language of the package. */
const catalogs = {
  name: 'catalogs',
  setup({ onResolve, onLoad }) {
    const contents = readdirSync(join(here, '../../../dist/locales'))
      .filter((file) => file.endsWith('.js') && file !== 'technical.js')
      .map((file) => `export * from 'plainfault/locales/${file.slice(0, -3)}';`)
      .join('\n');
    onResolve({ filter: /^catalogs$/ }, ({ path }) => ({ path, namespace: 'catalogs' }));
    onLoad({ filter: /./, namespace: 'catalogs' }, () => ({ contents, resolveDir: here }));
  },
};

const { outputFiles } = await build({
  entryPoints: ['main.js', 'plain.js', 'react.jsx', 'style.css'].map((name) => join(here, name)),
  outdir: here,
  bundle: true,
  splitting: true,
  format: 'esm',
  jsx: 'automatic',
  write: false,
  plugins: [catalogs],
  // Most validators are installed with the tests.
  nodePaths: [join(here, '../../../test/node_modules')],
  // esbuild keeps this to itself for a package in node_modules, which dist/ is not.
  logOverride: { 'ignored-bare-import': 'silent' },
});

const read = (name) => readFileSync(join(here, name), 'utf8');

const files = new Map([
  ...['index.html', 'plain.html', 'react.html'].map((name) => [
    `/${name}`,
    read(name).replace('<!-- fields -->', read('checkout/fields.html')),
  ]),
  ...outputFiles.map(({ path, contents }) => [`/${relative(here, path)}`, contents]),
  // The page shows each schema as it is written.
  ...readdirSync(join(here, 'validators')).map((name) => [
    `/validators/${name}`,
    read(`validators/${name}`),
  ]),
]);

const server = createServer(async (request, response) => {
  const path = request.url.split('?')[0].replace(/^\/$/, '/index.html');
  if (path === '/orders') {
    const sent = new Response(request, { headers: request.headers }).formData();
    const [status, body] = takeOrder(await sent.catch(() => new FormData()));
    response.writeHead(status, { 'content-type': 'application/json' });
    return void response.end(JSON.stringify(body));
  }
  if (!files.has(path)) return void response.writeHead(404).end();
  response.writeHead(200, { 'content-type': `${TYPES[extname(path)]}; charset=utf-8` });
  response.end(files.get(path));
});
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
