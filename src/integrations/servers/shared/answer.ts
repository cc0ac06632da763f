import { withCarried } from '../../../api/define-formatter.js';
import { mergeOptions } from '../../../api/merge-options.js';
import { withLanguage } from '../http/language.js';
import { formatReply, type Reply } from '../http/reply.js';
import type { ServerOptions } from './options.js';
import type { Rejection } from './rejection.js';

/** A request that failed, in terms that every framework can give. */
export interface Refusal<Incoming> {
  readonly error: unknown;
  readonly rejection: Rejection;
  readonly request: Incoming;
  readonly headers: unknown;
}

/** The one way from a refused request to a reply, which keeps the frameworks' bodies the same. */
export function answer<Incoming>(
  { error, rejection, request, headers }: Refusal<Incoming>,
  appOptions: ServerOptions<Incoming>,
): Reply {
  const merged = mergeOptions(appOptions, rejection.options ?? {});
  const options = withCarried(error, withLanguage(merged, headers));
  const status = rejection.status ?? options.status;
  return formatReply(rejection.issues(options), { ...options, status }, request);
}
