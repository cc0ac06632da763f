import { perObject } from './collections.js';
import type { IssueCode, IssueLocation, Rule } from './issue.js';
import type { Path } from './path.js';

/** A code with its params, as an adapter reports it: a union's branches are findings too. */
export type FindingRule =
  | Rule<Exclude<IssueCode, 'no_match'>>
  | { code: 'no_match'; params: { branches: Finding[][]; omitted?: number } };

/**
 * Who wrote a message. The validator's `default` gives way to ours. An author's text is kept: as it is
 * if it is `fixed` in the schema, and with any input in it masked if it may have been `computed`.
 */
export type Written = 'default' | 'fixed' | 'computed';

/** What an adapter knows of a mistake, beyond its rule. */
export interface FindingDetails {
  path: Path;
  /** The validator's text. A default is used only under `keepMessages`. */
  message?: string | undefined;
  /** Who wrote the message. An adapter gives either this, or `authored` and `fixed`. */
  written?: Written | undefined;
  /** The schema's author wrote the message, or nothing can replace it. */
  authored?: boolean | undefined;
  /** The message stands in the schema as it is, so it holds no input and is never scrubbed. */
  fixed?: boolean | undefined;
  /** The message may quote the value, which is then scrubbed from it. */
  quotesInput?: boolean | undefined;
  /** Values for the author's text beside the rule's own params, which they join. */
  textParams?: Readonly<Record<string, unknown>> | undefined;
  /** The list that the message speaks of, where `value` is only one of its items. */
  whole?: unknown;
  /** The key at this path is wrong, not its value. */
  target?: 'key' | undefined;
  /** The part of a request that held the value, where the validator says. */
  in?: IssueLocation | undefined;
  /** The rejected value, where the error holds it. It is shown only under `reveal`. */
  value?: unknown;
  /** The validator saw a value here, so it is not missing, whatever `input` holds at this path. */
  present?: boolean | undefined;
  /** The keys that the object names: for `unknown_key`, and for `required` in a union's branch. */
  knownKeys?: readonly string[] | undefined;
  /** The validator's own test of a format, as a RegExp or its text with slashes, to try hints on. */
  pattern?: RegExp | string | undefined;
  /** The schema makes a number of text, so other text would pass. */
  converts?: boolean | undefined;
}

/** Who wrote a finding's message, whichever way its adapter says that. */
export function writtenBy({ written, authored, fixed }: FindingDetails): Written {
  return written ?? (authored ? (fixed ? 'fixed' : 'computed') : 'default');
}

export function isAuthored(finding: FindingDetails): boolean {
  return writtenBy(finding) !== 'default';
}

/** A mistake as an adapter reports it, before union intent, redaction and wording. */
export type Finding = FindingRule & FindingDetails;

/**
 * Joins a rule and its details. Naming each member gives all findings one shape, which makes the
 * pipeline several times faster than spreading does.
 */
export function findingOf({ code, params }: FindingRule, details: FindingDetails): Finding {
  const finding = {
    code,
    params,
    path: details.path,
    message: details.message,
    written: details.written,
    authored: details.authored,
    fixed: details.fixed,
    quotesInput: details.quotesInput,
    textParams: details.textParams,
    whole: details.whole,
    target: details.target,
    in: details.in,
    value: details.value,
    present: details.present,
    knownKeys: details.knownKeys,
    pattern: details.pattern,
    converts: details.converts,
  };
  return finding as Finding;
}

/** Unions nested deeper than this end in a `no_match` with no branches. */
export const MAX_UNION_DEPTH = 64;

/**
 * Changes each finding, those in the branches of unions too. Where two branches of a recursive schema
 * fail on the same value, they share that union's `branches`, which are changed only once.
 */
export function mapFindings(
  findings: readonly Finding[],
  change: (finding: Finding) => Finding,
): Finding[] {
  const mapBranches = perObject((branches: Finding[][]): Finding[][] => branches.map(mapAll));
  const mapOne = (each: Finding): Finding =>
    each.code === 'no_match'
      ? { ...each, params: { ...each.params, branches: mapBranches(each.params.branches) } }
      : each;
  const mapAll = (list: readonly Finding[]) => list.map((each) => change(mapOne(each)));
  return mapAll(findings);
}
