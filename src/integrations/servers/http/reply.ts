import { formatErrorObject } from '../../../formatters/error-object.js';
import { formatFieldErrors } from '../../../formatters/field-errors.js';
import { toWire } from '../../../formatters/wire.js';
import { en } from '../../../locales/en.js';
import type { PartialCatalog } from '../../../model/catalog.js';
import { isObject, isRecord, isString, isThenable } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { misuse, type OptionRule } from '../../../model/misuse.js';
import type { WordingOptions } from '../../../wording/options.js';
import { addToVary, JSON_TYPE, PROBLEM_TYPE } from './headers.js';
import { LOCALES_RULE, type LanguageOptions } from './language.js';
import { headingOf } from './options.js';
import {
  formatProblem,
  PROBLEM_RULES,
  withExtensions,
  type Extensions,
  type ProblemOptions,
} from './problem.js';

/** What a wire format needs to arrive at the words and the bound that the issues have already. */
type PassedOn = Pick<
  WordingOptions & ProblemOptions,
  'timeZone' | 'labels' | 'pathStyle' | 'maxIssues'
>;

/** What a `format` function gets beside the issues. It fits as the options of any wire format. */
export interface BodyContext<Incoming = unknown> extends PassedOn {
  readonly status: number;
  readonly title: string;
  readonly locale: PartialCatalog;
  /** How many issues there are beyond those that the function gets. */
  readonly omitted: number;
  readonly request: Incoming;
}

/** The name of a body, or a function that gives your own as a value for `JSON.stringify`. */
export type BodyFormat<Incoming = unknown> =
  | 'problem'
  | 'simple'
  | 'flat'
  | 'detailed'
  | ((issues: Issue[], context: BodyContext<Incoming>) => unknown);

/** The options of a whole reply: its status, its headers and its body. */
export interface ReplyOptions<Incoming>
  extends Omit<ProblemOptions, 'extensions'>, LanguageOptions {
  /** `problem` by default. */
  readonly format?: BodyFormat<Incoming> | undefined;
  /** Further top-level members of the body. They never replace one of its own. */
  readonly extensions?: Extensions | ((request: Incoming) => Extensions) | undefined;
  /** Further headers. A `Content-Type` here replaces ours. */
  readonly headers?: ConstructorParameters<typeof Headers>[0];
}

/** A reply that any framework can send. */
export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: string;
}

type Writer = (issues: readonly Issue[], options: ProblemOptions) => object;

function fieldMap(grouping: 'array' | 'first'): Writer {
  return (issues, options) => {
    const { issues: sent, ...count } = toWire(issues, options);
    const fields = formatFieldErrors(sent, { pathStyle: options.pathStyle, grouping });
    return { ...headingOf(options), ...fields, ...count };
  };
}

const WRITERS: Record<BodyFormat & string, Writer> = {
  problem: formatProblem,
  simple: /* @__PURE__ */ fieldMap('array'),
  flat: /* @__PURE__ */ fieldMap('first'),
  detailed: (issues, options) => ({ ...headingOf(options), ...formatErrorObject(issues, options) }),
};

function areHeaders(value: unknown): boolean {
  try {
    return isObject(value) && !!new Headers(value as Record<string, string>);
  } catch {
    return false;
  }
}

export const REPLY_RULES: Record<string, OptionRule> = {
  ...PROBLEM_RULES,
  locales: LOCALES_RULE,
  format: [
    (value) => typeof value === 'function' || (isString(value) && Object.hasOwn(WRITERS, value)),
    'problem, simple, flat, detailed or a function',
  ],
  extensions: [
    (value) => isRecord(value) || typeof value === 'function',
    'an object or a function',
  ],
  headers: [areHeaders, 'what the Headers constructor accepts'],
};

function bodyOf<Incoming>(
  issues: readonly Issue[],
  { format = 'problem', extensions: _, ...options }: ReplyOptions<Incoming> & PassedOn,
  request: Incoming,
): unknown {
  if (isString(format)) return WRITERS[format](issues, options);
  const { issues: sent, omitted = 0 } = toWire(issues, options);
  const { locale = en, timeZone, labels, pathStyle, maxIssues } = options;
  const passedOn = { locale, timeZone, labels, pathStyle, maxIssues };
  const body = format(sent, { ...headingOf(options), ...passedOn, omitted, request });
  if (body !== undefined && !isThenable(body)) return body;
  throw misuse('the result of option "format"', 'the body itself, not undefined or a promise');
}

export function headersOf<Incoming>(options: ReplyOptions<Incoming>): Headers {
  const { format = 'problem', locale = en } = options;
  const headers = new Headers(options.headers);
  if (!headers.has('content-type'))
    headers.set('content-type', format === 'problem' ? PROBLEM_TYPE : JSON_TYPE);
  headers.set('content-language', locale.tag);
  if (options.locales) headers.set('vary', addToVary(headers.get('vary') ?? '', 'Accept-Language'));
  return headers;
}

/** The reply for issues that are worded already. */
export function formatReply<Incoming>(
  issues: readonly Issue[],
  options: ReplyOptions<Incoming>,
  request: Incoming,
): Reply {
  const { status = 400, extensions } = options;
  const body = bodyOf(issues, options, request);
  const extra = typeof extensions === 'function' ? extensions(request) : extensions;
  return {
    status,
    headers: headersOf(options),
    body: JSON.stringify(extra && isRecord(body) ? withExtensions(body, extra) : body),
  };
}
