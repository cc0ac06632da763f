import type { FastifyReply, FastifyRequest } from 'fastify';
import { formatMessage } from '../../../formatters/message.js';
import type { Issue } from '../../../model/issue.js';
import { PROBLEM_TYPE } from '../http/headers.js';
import type { Reply } from '../http/reply.js';
import { answer, mergeLayers } from '../shared/answer.js';
import { sendWithFastify } from '../shared/send.js';
import { layersOf } from './options.js';
import { requestRejection } from './request-faults.js';
import { responseIssues } from './response-faults.js';

function serverFault(issues: Issue[], request: FastifyRequest): Reply {
  const { method, routeOptions, log } = request;
  // We log the route's pattern, because the URL holds input.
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
  const layers = layersOf(request.server, request.routeOptions.config);
  const rejection = requestRejection(error, request, mergeLayers(layers));
  return rejection && answer({ error, rejection, request, headers: request.headers }, layers);
}

/** Async, because Fastify passes on a thrown value that is not an `Error` only if a promise rejects. */
export async function handleError(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  const ours = replyFor(error, request);
  if (!ours) throw error;
  sendWithFastify(ours, reply);
  return await reply;
}
