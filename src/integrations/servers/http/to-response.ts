import { withCarried } from '../../../api/define-formatter.js';
import { toIssues } from '../../../api/every-validator.js';
import type { SourceValue } from '../../../api/source-value.js';
import { isObject } from '../../../model/guards.js';
import { checkOptions, misuse, type OptionRule } from '../../../model/misuse.js';
import type { Options } from '../../../normalize/options.js';
import { withLanguage } from './language.js';
import { formatReply, REPLY_RULES, type ReplyOptions } from './reply.js';

/** The options of `toResponse`. */
export interface ResponseOptions extends ReplyOptions<Request | undefined> {
  /** The request to answer. Its `Accept-Language` chooses among `locales`. */
  readonly request?: Request | undefined;
}

const RULES: Record<string, OptionRule> = {
  ...REPLY_RULES,
  request: [(value) => isObject(value) && isObject(value.headers), 'a Request'],
};

/**
 * A source as a Fetch `Response`: a problem body with status 400, unless the options say otherwise.
 *
 * @example
 * if (!result.success) return toResponse(result, { request, locales: [de, fr] });
 */
export function toResponse<Source>(
  source: Source,
  options?: Options<SourceValue<Source>> & ResponseOptions,
): Response;
export function toResponse(source: unknown, given: Options & ResponseOptions = {}): Response {
  checkOptions(given, RULES);
  const { request, locales } = given;
  if (locales && !request) throw misuse('option "request"', 'given with "locales"');
  const options = withCarried(source, withLanguage(given, request?.headers));
  const { body, ...init } = formatReply(toIssues(source, options), options, request);
  return new Response(body, init);
}
