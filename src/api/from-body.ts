import { toWire } from '../formatters/wire.js';
import { attempt } from '../model/attempt.js';
import { fieldsOf, isString } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import {
  createReading,
  MAX_COMPLAINTS,
  type Complaint,
} from '../normalize/sources/foreign/complaints.js';
import { readForeignBody } from '../normalize/sources/foreign/read-body.js';
import { readPortable } from '../normalize/sources/portable.js';
import { findIssues, omittedIn } from '../normalize/sources/responses.js';

/** The options of `fromBody`. */
export interface FromBodyOptions {
  /** The message for a body that says nothing that we can read. English by default. */
  readonly fallback?: string | undefined;
}

/** The issues in a response. Formatters read `omitted` too; it is not enumerable. */
export type ResponseIssues = Issue[] & {
  /** How many issues were left out. */
  readonly omitted: number;
};

const FALLBACK = 'Something went wrong. Please try again';
const MAX_LENGTH = 5_000_000;
const MAX_ISSUES = MAX_COMPLAINTS;

export function withOmittedCount(issues: Issue[], omitted: number): ResponseIssues {
  return Object.defineProperty(issues, 'omitted', { value: omitted }) as ResponseIssues;
}

/** With no rule of ours, the text counts as the app's own, so that no catalog replaces it. */
function asIssue({ path, message, rule, in: location }: Complaint): Issue {
  const place = { path: [...path], ...(location && { in: location }) };
  return rule
    ? { ...rule, ...place, message, foreign: true }
    : { code: 'invalid', params: {}, ...place, message, authored: true };
}

function read(body: unknown): ResponseIssues {
  const ours = findIssues(body, false);
  const entries = ours.flatMap(({ issues }) => issues);
  const { complaints, count } = ours.length ? createReading() : readForeignBody(body);
  const issues = [...readPortable(entries.slice(0, MAX_ISSUES)), ...complaints.map(asIssue)];
  const omitted = omittedIn(ours) + entries.length + count - issues.length;
  return withOmittedCount(toWire(issues, { maxIssues: MAX_ISSUES }).issues, omitted);
}

/**
 * The issues in the body of a refusal, parsed or as text, from any server. It never throws, and
 * never gives none: a body that it cannot read gives one issue for the whole form.
 *
 * @example
 * if (!response.ok) setHookFormErrors(form, fromBody(await response.text()));
 */
export function fromBody(body: unknown, options?: FromBodyOptions): ResponseIssues {
  const found = attempt(() =>
    read(isString(body) ? JSON.parse(body.length > MAX_LENGTH ? '' : body) : body),
  );
  if (found?.length) return found;
  const { fallback } = fieldsOf(options);
  const message = isString(fallback) && fallback ? fallback : FALLBACK;
  return withOmittedCount([asIssue({ path: [], message })], found?.omitted ?? 0);
}
