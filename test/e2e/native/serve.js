// Serves the form, the package as the browser's own modules, and an API that refuses one name.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { createIssue } from 'plainfault';
import { toProblem } from 'plainfault/http';
import { renderPage } from './page.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const refusal = toProblem([
  createIssue({ path: 'user.name', message: '<b>root</b> is already taken' }),
  createIssue({ path: 'quota', message: 'Is used up' }),
]);

async function answer({ pathname, searchParams }) {
  if (pathname === '/') return [200, 'text/html', renderPage(searchParams.get('lang') ?? 'en')];
  if (pathname === '/done') return [200, 'text/plain', 'Thank you'];
  if (pathname === '/api') return [400, 'application/problem+json', JSON.stringify(refusal)];
  const file = await readFile(join(import.meta.dirname, '..', pathname)).catch(() => undefined);
  return file ? [200, TYPES[extname(pathname)], file] : [404, 'text/plain', 'Not found'];
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(new URL(request.url, 'http://127.0.0.1'));
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
