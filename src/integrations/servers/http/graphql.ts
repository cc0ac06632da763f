import type { Formatter } from '../../../api/define-formatter.js';
import { defineFormatter } from '../../../api/every-validator.js';
import { summaryOf, type ErrorObjectOptions } from '../../../formatters/error-object.js';
import { toWire } from '../../../formatters/wire.js';
import type { Issue } from '../../../model/issue.js';

/** An error to throw in a resolver. As JSON it is an entry of a GraphQL response's `errors`. */
export interface GraphQLInputError extends Error {
  /** The input's paths are in `issues`: the `path` of a GraphQL error is one in the response. */
  readonly extensions: { code: 'BAD_USER_INPUT'; issues: Issue[]; omitted?: number };
  toJSON(): Pick<GraphQLInputError, 'message' | 'extensions'>;
}

function formatGraphQLError(
  issues: readonly Issue[],
  options: ErrorObjectOptions,
): GraphQLInputError {
  const message = summaryOf(issues, options);
  const extensions = { code: 'BAD_USER_INPUT' as const, ...toWire(issues, options) };
  return Object.assign(new Error(message), { extensions, toJSON: () => ({ message, extensions }) });
}

/**
 * A source as one GraphQL error, with the issues in its `extensions`.
 *
 * @example
 * if (!result.success) throw toGraphQLError(result);
 */
export const toGraphQLError: Formatter<GraphQLInputError, ErrorObjectOptions> =
  /* @__PURE__ */ defineFormatter(formatGraphQLError);
