import { join } from 'node:path';
import { after, before } from 'node:test';
import { startServer } from './process.js';

/** Serves the playground for a test file. Gives a function from a page's name to its address. */
export function usePlayground() {
  let server;
  before(async () => {
    const options = {
      cwd: join(import.meta.dirname, '../../..'),
      env: { ...process.env, PORT: '0' },
    };
    server = await startServer(['docs/examples/playground/serve.js'], options);
  });
  after(() => server?.stop());
  return (name = '') => `${server.url}/${name}`;
}
