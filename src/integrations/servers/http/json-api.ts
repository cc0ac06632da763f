import type { Formatter } from '../../../api/define-formatter.js';
import { defineFormatter } from '../../../api/every-validator.js';
import type { FormatOptions } from '../../../formatters/options.js';
import { toWire } from '../../../formatters/wire.js';
import { isString } from '../../../model/guards.js';
import { locate } from '../../../model/input.js';
import type { Issue, IssueCode, IssueLocation } from '../../../model/issue.js';
import { checkOptions, type OptionRule } from '../../../model/misuse.js';
import { formatPath, type Path } from '../../../model/path.js';
import type { Options } from '../../../normalize/options.js';
import { HEADING_RULES, headingOf, type HeadingOptions } from './options.js';

/** A JSON:API error object. `meta` holds the rest of the issue. */
export interface JsonApiError {
  status: string;
  code: IssueCode;
  title: string;
  detail: string;
  source?: { pointer?: string; parameter?: string; header?: string };
  meta: Omit<Issue, 'code' | 'message'>;
}

/** A JSON:API document with errors. */
export interface JsonApiDocument {
  errors: JsonApiError[];
  meta?: { omitted: number };
}

/** The options of a JSON:API document. `maxIssues` is 100 by default. */
export interface JsonApiOptions extends FormatOptions, HeadingOptions {
  /** Where the validated value stands in the request's document, such as `/data/attributes`. */
  readonly pointerPrefix?: string | undefined;
}

type Given = JsonApiOptions & Pick<Options, 'input'>;

const RULES = {
  ...HEADING_RULES,
  pointerPrefix: [
    (value) => isString(value) && (!value || value.startsWith('/')),
    'a JSON Pointer, such as /data/attributes',
  ] satisfies OptionRule,
};

/** A pointer must name a value that the request has, so a missing field points at its parent. */
function existingPart({ code, path }: Issue, options: Given): Path {
  if (!('input' in options)) return code === 'required' ? path.slice(0, -1) : path;
  const gap = path.findIndex(
    (_, at) => locate(options.input, path.slice(0, at + 1)).value === undefined,
  );
  return gap < 0 ? path : path.slice(0, gap);
}

/** As JSON:API writes its own parameters: `page[size]`. A repeated one has no index in its name. */
function parameterName(path: Path): string {
  return path
    .filter(isString)
    .map((key, position) => (position ? `[${key}]` : key))
    .join('');
}

const SOURCES: {
  [Location in IssueLocation]?: (issue: Issue, options: Given) => JsonApiError['source'];
} = {
  body: (issue, options) => ({
    pointer: (options.pointerPrefix ?? '') + formatPath(existingPart(issue, options), 'pointer'),
  }),
  query: ({ path }) => (path.length ? { parameter: parameterName(path) } : undefined),
  header: ({ path }) => (path.length ? { header: String(path[0]) } : undefined),
  cookie: () => ({ header: 'cookie' }),
};

function formatJsonApi(issues: readonly Issue[], options: Given): JsonApiDocument {
  checkOptions(options, RULES);
  const { status, title } = headingOf(options);
  const { issues: sent, omitted } = toWire(issues, options);
  const errors = sent.map((issue): JsonApiError => {
    const { code, message, ...meta } = issue;
    const source = SOURCES[issue.in ?? 'body']?.(issue, options);
    return { status: `${status}`, code, title, detail: message, ...(source && { source }), meta };
  });
  return omitted ? { errors, meta: { omitted } } : { errors };
}

/**
 * A source as a JSON:API document with one error for each issue.
 *
 * @example
 * toJsonApi(result, { status: 422, pointerPrefix: '/data/attributes' });
 */
export const toJsonApi: Formatter<JsonApiDocument, JsonApiOptions> =
  /* @__PURE__ */ defineFormatter(formatJsonApi);
