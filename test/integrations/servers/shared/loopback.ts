import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type { Problem } from 'plainfault/http';

export const SECRET = 'FAKE-SECRET';

export interface Running {
  readonly url: string;
  readonly close: () => Promise<void>;
}

export async function listen(
  listener: (...args: Parameters<RequestListener>) => unknown,
): Promise<Running> {
  const server = createServer((request, response) => void listener(request, response));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export async function listenFastify(app: FastifyInstance): Promise<Running> {
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
}

/** Posts text as it is, and anything else as JSON. */
export function post(url: string, body: unknown, headers: Record<string, string> = {}) {
  return fetch(url, {
    method: 'POST',
    body: typeof body === 'string' ? body : JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  });
}

export async function problemOf(response: Response | Promise<Response>): Promise<Problem> {
  return (await (await response).json()) as Problem;
}

/** A problem response in short: `['400', 'body #/name too_short']`. */
export async function outline(pending: Response | Promise<Response>): Promise<string[]> {
  const response = await pending;
  const { errors } = await problemOf(response);
  return [
    `${response.status}`,
    ...errors.map((error) => [error.in, error.pointer, error.code].join(' ')),
  ];
}
