import type { TRPCError } from '@trpc/server';
import type { TRPC_ERROR_CODE_NUMBER } from '@trpc/server/rpc';
import { summaryOf } from '../../../formatters/error-object.js';
import type { FormatOptions } from '../../../formatters/options.js';
import { toWire } from '../../../formatters/wire.js';
import { isObject, isRecord } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { oneOf } from '../../../model/misuse.js';
import type { LanguageOptions } from '../http/language.js';
import { withExtensions, type Extensions } from '../http/problem.js';
import { optionsFor } from '../shared/answer.js';
import { checkServerOptions, type ReadingOptions, type RequestWording } from '../shared/options.js';
import { callRejection, type FailedCall } from './rejection.js';

/** The options of `errorFormatter`. `forRequest` gets tRPC's context in place of a request. */
export interface ErrorFormatterOptions<Context = unknown>
  extends
    ReadingOptions,
    LanguageOptions,
    RequestWording<Context>,
    Pick<FormatOptions, 'maxIssues'> {
  /** 400 (BAD_REQUEST) by default, or 422 (UNPROCESSABLE_CONTENT). */
  readonly status?: 400 | 422 | undefined;
  /** Further members of `data`. They never replace one of its own. */
  readonly extensions?: Extensions | undefined;
}

/** tRPC's own error shape, for which versions 10 and 11 have different names. */
type DefaultErrorShape = {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
  data: DefaultErrorData;
};

type DefaultErrorData = {
  code: TRPCError['code'];
  httpStatus: number;
  path?: string;
  stack?: string;
};

/** tRPC's error shape. Where there are issues, `data` is a source: `toFieldErrors(error.data)`. */
export interface ErrorShape extends DefaultErrorShape {
  data: DefaultErrorData & { issues?: Issue[]; omitted?: number };
}

const CODES = {
  400: { name: 'BAD_REQUEST', number: -32600 },
  415: { name: 'UNSUPPORTED_MEDIA_TYPE', number: -32015 },
  422: { name: 'UNPROCESSABLE_CONTENT', number: -32022 },
} as const;

/** A formatter gets no request, so we look for its headers in the usual members of the context. */
function headersIn(context: unknown): unknown {
  if (!isObject(context)) return undefined;
  const request = context.req ?? context.request;
  return context.headers ?? (isObject(request) ? request.headers : undefined);
}

/**
 * Gives tRPC's input errors a readable message, and their issues as `data.issues`. Other errors keep
 * their shape. For `locales`, the context must hold the request as `req` or `request`, or its `headers`.
 *
 * @example
 * const t = initTRPC.create({ errorFormatter: errorFormatter() });
 */
export function errorFormatter<Context = unknown>(
  given: ErrorFormatterOptions<Context> = {},
): (call: FailedCall & { ctx: Context | undefined; shape: DefaultErrorShape }) => ErrorShape {
  checkServerOptions(given, { status: oneOf([400, 422]), extensions: [isRecord, 'an object'] });

  return (call) => {
    const { error, shape, ctx } = call;
    const rejection = callRejection(call, given);
    if (!rejection) return shape;

    // A call that cannot be read may fail before tRPC has made a context.
    const layer = ctx === undefined ? { ...given, forRequest: undefined } : given;
    const options = optionsFor(
      { error: error.cause, rejection, request: ctx as Context, headers: headersIn(ctx) },
      [layer],
    );
    const issues = rejection.issues(options);
    const chosen = error.code === 'UNPROCESSABLE_CONTENT' ? 422 : (options.status ?? 400);
    const httpStatus = (rejection.status ?? chosen) as keyof typeof CODES;
    const { name, number } = CODES[httpStatus];
    // In development the stack repeats the validator's message, which may quote the input.
    const { stack: _, ...data } = shape.data;
    const isAuthored = !!error.cause && error.message !== error.cause.message;
    return {
      message: isAuthored ? error.message : summaryOf(issues, options),
      code: number,
      data: withExtensions(
        { ...data, code: name, httpStatus, ...toWire(issues, options) },
        given.extensions,
      ),
    };
  };
}
