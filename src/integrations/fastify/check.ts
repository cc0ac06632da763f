import type { FastifyRequest } from 'fastify';
import { misuse } from '../../model/misuse.js';
import { usualLocation } from '../server/rejection.js';
import { asError, enforceCheck, type CheckResult } from '../server/validate-part.js';

/**
 * A `preHandler` for rules that need a database or the like. It runs when the schemas have passed,
 * and the issues that it gives refuse the request.
 *
 * @example
 * const preHandler = check(async ({ body }) =>
 *   (await isTaken(body.name)) ? [createIssue({ path: 'name', message: 'Is already taken' })] : [],
 * );
 */
export function check<
  Incoming extends Pick<FastifyRequest, 'method' | 'validationError'> = FastifyRequest,
>(
  findIssues: (request: Incoming) => CheckResult | Promise<CheckResult>,
): (request: Incoming, reply: unknown, done: (error?: Error) => void) => void {
  if (typeof findIssues !== 'function') throw misuse('a check', 'a function of the request');

  async function run(request: Incoming): Promise<void> {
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
