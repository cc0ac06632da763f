import { defineAdapter } from '../../model/adapter.js';
import { findingOf, MAX_UNION_DEPTH, type Finding, type FindingRule } from '../../model/finding.js';
import {
  fieldsOf,
  hasFields,
  isDate,
  isError,
  isList,
  isObject,
  isString,
  itemsOf,
} from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { samePath, toSegment, type Path } from '../../model/path.js';
import { bareRule, wrongType } from '../../model/rules.js';
import { formatRule } from '../shared/checks.js';
import { readable } from '../shared/long-paths.js';
import { isArkIssue, type ArkIssue } from './errors.js';
import { keywordRule } from './keywords.js';
import { textOf, type IsCustom } from './messages.js';
import { ruleOf, unitRule } from './rules.js';
import { nestBranches } from './unions.js';

/** What is known of the run that raised some issues. */
export interface Origin {
  /** The path and the value at which the run began, and from which the issues' paths start. */
  readonly path: Path;
  readonly value: unknown;
  readonly isCustom?: IsCustom | undefined;
}

/** ArkType merges a union of types into one issue. With a message it is a `no_match`, as elsewhere. */
function asUnion(rule: FindingRule, path: Path, value: unknown): FindingRule {
  if (rule.code !== 'invalid_type' || rule.params.expected.length < 2) return rule;
  const branches = rule.params.expected.map((type) => [{ ...wrongType([type]), path, value }]);
  return { code: 'no_match', params: { branches } };
}

/** The rule of a union that lists an issue for each branch. */
function unionRule(
  issue: ArkIssue,
  inner: readonly ArkIssue[],
  nested: Finding[],
  level: number,
): FindingRule {
  const isEnum = inner.every(
    ({ code, path }) => code === 'unit' && path.length === issue.path.length,
  );
  if (isEnum)
    return unitRule(
      inner.map(({ unit }) => unit),
      issue.data,
    );
  return { code: 'no_match', params: { branches: nestBranches(nested, level) } };
}

/** Words that were set on a union can end up on each of its branches instead. */
function sharedText([first, ...others]: readonly Finding[], path: Path) {
  if (!first?.authored || !others.length) return undefined;
  const { message, fixed, quotesInput } = first;
  const isShared = [first, ...others].every(
    (each) => each.message === message && samePath(each.path, path),
  );
  return isShared ? { message, fixed, quotesInput, authored: true } : undefined;
}

/** A morph turned text into a date, so text is welcome, but not this text. */
function isUnreadableDate({ code, data, path }: ArkIssue, { value }: Origin): boolean {
  return (
    code === 'proto' &&
    isDate(data) &&
    Number.isNaN(+data) &&
    isString(locate(value, Array.from(path, toSegment)).value)
  );
}

/** The findings of one issue. `depth` counts the issues that hold it. */
export function convert(issue: ArkIssue, origin: Origin, depth = 0): Finding[] {
  const { code, data, actual } = issue;
  const inner = itemsOf(issue.errors).filter(isArkIssue);
  const nested =
    depth < MAX_UNION_DEPTH ? inner.flatMap((each) => convert(each, origin, depth + 1)) : [];
  // ArkType 2 wraps the failures of one value in an intersection.
  if (code === 'intersection' && nested.length) return nested;

  const path = [...origin.path, ...Array.from(issue.path, toSegment)];
  // A keyword such as `string.ip` is a union inside, but one rule to its users.
  const rule = inner.length
    ? (keywordRule(issue) ?? unionRule(issue, inner, nested, path.length))
    : isUnreadableDate(issue, origin)
      ? formatRule('date')
      : ruleOf(issue);
  const text =
    sharedText(nested, path) ?? textOf(issue, rule.code === 'check_failed', origin.isCustom);
  // ArkType 2 reports a wrong tag or an unknown key as a predicate, whose `data` is the parent.
  const isLegacy = code === 'predicate' && /^(?:invalid_[tv]|unknown)/.test(rule.code);
  const isAbsent = code === 'required' || !!issue.absent || (isLegacy && actual === 'undefined');
  if (!isAbsent) {
    const value = isLegacy && isObject(data) ? undefined : data;
    const isMissing = data === undefined && rule.code !== 'unknown_key' && code !== 'predicate';
    // A pattern that asks for a number is that of `string.numeric`.
    const details = { path, value, converts: code === 'pattern', ...text };
    if (isMissing) return [findingOf(bareRule('required'), details)];
    return [findingOf(text.authored ? asUnion(rule, path, value) : rule, details)];
  }
  // ArkType looks for an object's keys in an array too, but there the array is the mistake.
  return data !== undefined && (isList(data) || !hasFields(data))
    ? [{ ...wrongType(['object']), path: path.slice(0, -1), value: data }]
    : [{ code: 'required', params: {}, ...text, path }];
}

/**
 * Reads the errors of ArkType 3 and 2.
 *
 * @example
 * normalize(type('string')(1), { adapters: [arktypeAdapter] });
 */
export const arktypeAdapter = /* @__PURE__ */ defineAdapter<ArkIssue>({
  name: 'arktype',
  extract(source) {
    const errors = isError(source) && source.name !== 'SchemaError' ? source.arkErrors : source;
    const list = isObject(errors) && !isList(errors) ? errors.issues : errors;
    // A copy, because the list of ArkType 2 is a subclass with methods of its own.
    const issues = readable([...itemsOf(list)], (issue) => fieldsOf(issue).path);
    return issues.length && issues.every(isArkIssue) ? issues : undefined;
  },
  convert: (issues, { input }) =>
    issues.flatMap((issue) => convert(issue, { path: [], value: input })),
});
