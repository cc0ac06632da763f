import type { Formatter } from '../../../api/define-formatter.js';
import { defineFormatter } from '../../../api/every-validator.js';
import { summaryOf } from '../../../formatters/error-object.js';
import type { FormatOptions } from '../../../formatters/options.js';
import { toWire } from '../../../formatters/wire.js';
import { isRecord } from '../../../model/guards.js';
import type { Issue, IssueBase, Rule } from '../../../model/issue.js';
import { toJsonObject } from '../../../model/json.js';
import { A_STRING, checkOptions, type OptionRule } from '../../../model/misuse.js';
import { formatPath, type Path } from '../../../model/path.js';
import { HEADING_RULES, headingOf, type HeadingOptions } from './options.js';

/** An issue as a problem body holds it: `message` is called `detail`, and there is a pointer. */
export type ProblemError = Rule &
  Omit<IssueBase, 'message'> & {
    detail: string;
    /** A JSON Pointer as a URI fragment: `#/items/0/qty`. */
    pointer: string;
  };

/** An RFC 9457 problem body. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  /** The first issues on one line. */
  detail: string;
  instance?: string;
  errors: ProblemError[];
  /** How many issues were left out, when any were. */
  omitted?: number;
}

/** Further top-level members of a body. They never replace one of its own. */
export type Extensions = Readonly<Record<string, unknown>>;

/** The options of a problem body. `maxIssues` is 100 by default. */
export interface ProblemOptions extends FormatOptions, HeadingOptions {
  /** A URI for this kind of problem, at best the address of your own page about it. */
  readonly type?: string | undefined;
  /** A URI for this one occurrence. */
  readonly instance?: string | undefined;
  readonly extensions?: Extensions | undefined;
}

// Not about:blank, which stands for a problem that says no more than its status.
const DEFAULT_TYPE = 'urn:problem-type:validation-error';

export const PROBLEM_RULES = {
  ...HEADING_RULES,
  type: A_STRING,
  instance: A_STRING,
  extensions: [isRecord, 'an object'] satisfies OptionRule,
};

function fragmentOf(path: Path): string {
  // UTF-8 has no lone surrogates, so `encodeURI` would throw. `path` still holds the exact key.
  const pointer = formatPath(path, 'pointer').replace(/\p{Cs}/gu, '\ufffd');
  return `#${encodeURI(pointer).replaceAll('#', '%23')}`;
}

export function withExtensions<Body extends object>(body: Body, extensions?: Extensions): Body {
  // The first copy puts the body's members first, and the second lets them win.
  return { ...body, ...toJsonObject(extensions), ...body };
}

export function formatProblem(issues: readonly Issue[], options: ProblemOptions): Problem {
  checkOptions(options, PROBLEM_RULES);
  const { type = DEFAULT_TYPE, instance, extensions } = options;
  const { issues: sent, ...count } = toWire(issues, options);
  const problem: Problem = {
    type,
    ...headingOf(options),
    detail: summaryOf(issues, options),
    ...(instance !== undefined && { instance }),
    errors: sent.map(({ message, ...rest }) => ({
      detail: message,
      pointer: fragmentOf(rest.path),
      ...rest,
    })),
    ...count,
  };
  return withExtensions(problem, extensions);
}

/**
 * A source as an RFC 9457 problem body of bounded size, which is a source again on the other side.
 *
 * @example
 * toProblem(result, { status: 422 }).errors; // [{ detail: '…', pointer: '#/email', code: … }]
 */
export const toProblem: Formatter<Problem, ProblemOptions> =
  /* @__PURE__ */ defineFormatter(formatProblem);
