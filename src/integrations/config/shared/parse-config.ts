import { running, toIssues } from '../../../api/every-validator.js';
import { planFor } from '../../../api/plans.js';
import type { ParseOptions } from '../../../api/run.js';
import type { Schema } from '../../../api/schema.js';
import { en } from '../../../locales/en.js';
import type { PartialCatalog } from '../../../model/catalog.js';
import type { Issue } from '../../../model/issue.js';
import { A_STRING, checkOptions } from '../../../model/misuse.js';
import { nameable } from '../../../model/path.js';
import { secretScope, type Secrets } from '../../../model/secrets.js';
import { configCatalog } from '../../../wording/config-catalog.js';
import { decode } from './decode.js';
import { linesOf, type Lines } from './lines.js';
import { markOf, type Mark } from './marks.js';
import { masksOf, overlapTest } from './masks.js';
import { faultAt, type Fault, type Reading } from './reading.js';
import { withMisspellings } from './secrets.js';
import { attachment, StartupError, validateNow } from './startup-error.js';
import { valueOf, type Node } from './tree.js';

/** The options of `parseJson` and `parseYaml`: the common ones, and the file's name. */
export type ConfigOptions<Input = unknown, Of = never> = ParseOptions<Input, Of> & {
  /** Stands before the line and column of each issue. */
  readonly filename?: string | undefined;
};

/** A file that failed, as `toCodeFrame` needs it. */
export interface FailedFile extends Reading {
  readonly text: string;
  readonly lines: Lines;
  /** By `placeKey`. */
  readonly marks: ReadonlyMap<string, Mark>;
  readonly secrets: Secrets;
}

export const failedFile = /* @__PURE__ */ attachment<FailedFile>('file');

/** Finds an issue's mark again after the issue was copied or worded anew. */
export function placeKey({ line, column, path }: Issue): string {
  return JSON.stringify([line, column, nameable(path)]);
}

/** In English, a file says `true` and `null` where a form says checked and empty. */
export function catalogForFiles(locale: PartialCatalog): PartialCatalog {
  return locale === en ? configCatalog : locale;
}

type Marked = readonly [Issue, Mark];

function markFault({ key, message, span, path = [] }: Fault, options: ConfigOptions): Marked[] {
  const issue = { code: 'check_failed', path, params: { key }, message, authored: true };
  return toIssues([issue], options).map((worded) => [worded, { span }]);
}

/** Takes back each revealed value that a frame would mask, such as an anchor that a secret uses. */
function withoutSecrets(text: string, root: Node, invalid: Marked[], secrets?: Secrets): Marked[] {
  const issues = invalid.map(([issue]) => issue);
  if (issues.every(({ value }) => value === undefined)) return invalid;
  const isSecret = withMisspellings(secretScope(secrets), issues);
  const isMasked = overlapTest(masksOf(text, { root }, isSecret));
  return invalid.map(([issue, mark]) => {
    const { value: _value, ...bare } = issue;
    return [isMasked(mark.span) ? bare : issue, mark];
  });
}

function fileError(
  text: string,
  reading: Reading,
  invalid: readonly Marked[],
  options: ConfigOptions & { readonly original?: unknown },
): StartupError {
  const { filename, secrets = [] } = options;
  const faults = reading.fatal ? [reading.fatal] : (reading.duplicates ?? []);
  const lines = linesOf(text);
  const marks = new Map<string, Mark>();
  const issues = [...faults.flatMap((fault) => markFault(fault, options)), ...invalid].map(
    ([issue, mark]) => {
      const position = lines.positionOf(mark.span.start);
      const placed = { ...issue, ...(filename && { file: filename }), ...position };
      marks.set(placeKey(placed), mark);
      return placed;
    },
  );
  const error = new StartupError(issues, options);
  return failedFile.attach(error, { ...reading, text, lines, marks, secrets });
}

/** Decodes a file, reads it in a format, and gives the schema's output or throws. */
export function parseConfig(
  read: (text: string) => Reading,
  schema: Schema,
  content: unknown,
  options: ConfigOptions = {},
): unknown {
  // A mistake in the program comes before any in the file.
  checkOptions(options, { filename: A_STRING });
  planFor(options);
  running.validatorFor(schema);

  const { text, fatal } = decode(content);
  const reading: Reading = fatal ? { fatal } : read(text);
  const { root } = reading;
  if (reading.fatal) throw fileError(text, reading, [], options);
  if (!root)
    throw fileError(text, { fatal: faultAt('empty', 0, 'The file is empty') }, [], options);

  const locale = catalogForFiles(options.locale ?? en);
  const result = validateNow(schema, valueOf(root), { ...options, locale });
  if (result.success && !reading.duplicates?.length) return result.data;
  const marked = (result.issues ?? []).map((issue): Marked => [issue, markOf(root, issue)]);
  const invalid = withoutSecrets(text, root, marked, options.secrets);
  throw fileError(text, reading, invalid, { ...options, original: result.error?.original });
}
