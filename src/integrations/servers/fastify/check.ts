import type { FastifyRequest } from 'fastify';
import { misuse } from '../../../model/misuse.js';
import { usualLocation } from '../shared/rejection.js';
import { asError, enforceCheck, type CheckResult } from '../shared/validate-part.js';

type FindIssues<Incoming> = (request: Incoming) => CheckResult | Promise<CheckResult>;
type Hook<Incoming> = (request: Incoming, reply: unknown, done: (error?: Error) => void) => void;

/**
 * A `preHandler` for rules that need a database or the like. It runs when the schemas have passed,
 * and the issues that it gives refuse the request.
 *
 * TypeScript cannot infer a route's types through a call, so say what the check needs of the
 * request. TypeScript then checks that the route's schemas give it.
 *
 * @example
 * const preHandler = check(async ({ body }: { body: User }) =>
 *   (await isTaken(body.name)) ? [createIssue({ path: 'name', message: 'Is already taken' })] : [],
 * );
 */
export function check<Incoming = FastifyRequest>(
  findIssues: FindIssues<Incoming>,
): Hook<NoInfer<Incoming>>;
export function check(findIssues: FindIssues<FastifyRequest>): Hook<FastifyRequest> {
  if (typeof findIssues !== 'function') throw misuse('a check', 'a function of the request');

  async function run(request: FastifyRequest): Promise<void> {
    // Under `attachValidation`, a request that failed its schema gets here too.
    if (request.validationError) return;
    enforceCheck(await findIssues(request), usualLocation(request.method));
  }

  return (request, _reply, done) => {
    run(request).then(
      () => {
        done();
      },
      (error: unknown) => {
        done(asError(error));
      },
    );
  };
}
