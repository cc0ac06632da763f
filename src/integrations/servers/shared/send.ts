import { addToVary } from '../http/headers.js';
import type { Reply } from '../http/reply.js';

/** The part of Node's `ServerResponse` that we use. Express's response is one. */
export interface NodeResponse {
  statusCode: number;
  getHeader(name: string): string | number | string[] | undefined;
  setHeader(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
  end(body: string): unknown;
}

/** The part of Fastify's reply that we use. */
export interface FastifyResponse {
  getHeader(name: string): string | number | string[] | undefined;
  header(name: string, value: string): unknown;
  code(status: number): unknown;
  send(body: Uint8Array): unknown;
}

/** Sends a reply, adding to the `Vary` and the cookies that middleware has set. */
export function sendWithNode({ status, headers, body }: Reply, response: NodeResponse): void {
  // A handler may have described another body before it threw.
  response.removeHeader('content-length');
  for (const [name, value] of headers) {
    const before = [response.getHeader(name) ?? []].flat().map(String);
    if (name === 'set-cookie') response.setHeader(name, [...before, value]);
    else response.setHeader(name, name === 'vary' ? addToVary(before.join(), value) : value);
  }
  response.statusCode = status;
  response.end(body);
}

/** The same for Fastify, which keeps earlier cookies by itself. */
export function sendWithFastify({ status, headers, body }: Reply, reply: FastifyResponse): void {
  for (const [name, value] of headers) {
    const before = String(reply.getHeader(name) ?? '');
    reply.header(name, name === 'vary' ? addToVary(before, value) : value);
  }
  reply.code(status);
  // As bytes, the body skips the route's response schema, and its type gets no charset.
  reply.send(new TextEncoder().encode(body));
}
