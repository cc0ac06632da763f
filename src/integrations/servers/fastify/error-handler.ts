import type { FastifyReply, FastifyRequest } from 'fastify';
import { mergeOptions } from '../../../api/merge-options.js';
import { formatMessage } from '../../../formatters/message.js';
import type { Issue } from '../../../model/issue.js';
import { addToVary, PROBLEM_TYPE } from '../http/headers.js';
import type { Reply } from '../http/reply.js';
import { answer } from '../shared/answer.js';
import type { ServerOptions } from '../shared/options.js';
import { requestRejection } from './request-faults.js';
import { responseIssues } from './response-faults.js';

/** The options of the plugin, and of one route as its `config.plainfault`. */
export type PlainfaultOptions = ServerOptions<FastifyRequest>;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** This route's options for validation errors. They win over those of the plugin. */
    plainfault?: PlainfaultOptions;
  }
}

/** The decorator that holds the options, so that a scope can register the plugin with its own. */
export const OPTIONS = /* @__PURE__ */ Symbol.for('plainfault.fastify');

function serverFault(issues: Issue[], request: FastifyRequest): Reply {
  const { method, routeOptions, log } = request;
  // The route's pattern, because the URL holds values.
  log.error(
    { method, route: routeOptions.url, issues },
    `The response does not match its schema: ${formatMessage(issues)}`,
  );
  const problem = { type: 'about:blank', title: 'Internal Server Error', status: 500 };
  const headers = new Headers({ 'content-type': PROBLEM_TYPE });
  return { status: problem.status, headers, body: JSON.stringify(problem) };
}

function replyFor(error: unknown, request: FastifyRequest): Reply | undefined {
  const issues = responseIssues(error);
  if (issues) return serverFault(issues, request);
  const options = mergeOptions(
    Reflect.get(request.server, OPTIONS) as PlainfaultOptions,
    request.routeOptions.config.plainfault ?? {},
  );
  const rejection = requestRejection(error, request, options);
  return rejection && answer({ error, rejection, request, headers: request.headers }, options);
}

/** Async, because only from a promise does Fastify pass on a thrown value that is no `Error`. */
export async function handleError(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  const ours = replyFor(error, request);
  if (!ours) throw error;
  for (const [name, value] of ours.headers) {
    const before = String(reply.getHeader(name) ?? '');
    reply.header(name, name === 'vary' ? addToVary(before, value) : value);
  }
  // Bytes pass by the route's response schema, and get no charset added to their type.
  return await reply.code(ours.status).send(new TextEncoder().encode(ours.body));
}
