import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { Miniflare } from 'miniflare';
import { useBrowser } from '../support/browser.js';

const EXPECTED = {
  message: 'email: Must be an email address; tags: Must have at least 5 items',
  polish: ['Musi zawierać co najmniej 5 elementów'],
  fields: { formErrors: [], fieldErrors: { name: ['Must be provided'] } },
  overHttp: 'name: Must be provided',
  standard: 'Must be text',
  tool: true,
  env: 'PORT',
};

const NO_EVAL = '--disallow-code-generation-from-strings';
const installed = (file) => join(import.meta.dirname, 'node_modules', file);

const COMMANDS = {
  [`Node ${process.versions.node}`]: [process.execPath, NO_EVAL],
  'Node 22': [installed('node22/bin/node'), NO_EVAL],
  'Node 24': [installed('node24/bin/node'), NO_EVAL],
  Bun: [installed('bun/bin/bun.exe'), '--no-install'],
  // With no permission at all.
  Deno: [installed('deno/deno'), 'run', '--no-lock', `--v8-flags=${NO_EVAL}`],
};

function bundle(contents) {
  const stdin = {
    contents: `import { job } from './job.js'; ${contents}`,
    resolveDir: import.meta.dirname,
  };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

for (const [name, [command, ...flags]] of Object.entries(COMMANDS)) {
  test(name, () => {
    const printed = execFileSync(command, [...flags, 'print.js'], {
      cwd: import.meta.dirname,
      env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    });
    assert.deepEqual(JSON.parse(printed), EXPECTED);
  });
}

test('workerd, without Node compatibility', async (t) => {
  const worker = new Miniflare({
    script: bundle('export default { fetch: async () => new Response(await job()) };'),
    modules: true,
    compatibilityDate: '2026-04-01',
    cf: false,
    host: '127.0.0.1',
  });
  t.after(() => worker.dispose());
  const response = await fetch(await worker.ready);
  assert.deepEqual(await response.json(), EXPECTED);
});

describe('Chromium', () => {
  const open = useBrowser();

  test('under a policy that forbids eval', async (t) => {
    const files = {
      '/': ['text/html', '<script type="module" src="/job.js"></script>'],
      '/job.js': ['text/javascript', bundle('document.title = await job();')],
    };
    const server = createServer(({ url }, response) => {
      const [type, text] = files[url] ?? ['text/plain', ''];
      response.setHeader('content-security-policy', "default-src 'self'");
      response.setHeader('content-type', `${type}; charset=utf-8`).end(text);
    }).listen(0, '127.0.0.1');
    t.after(() => server.close());
    await once(server, 'listening');

    const page = await open(t, `http://127.0.0.1:${server.address().port}/`);
    await page.locator('title').waitFor({ state: 'attached' });
    assert.deepEqual(JSON.parse(await page.title()), EXPECTED);
  });
});
