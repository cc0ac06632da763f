import { defineAdapter } from '../../model/adapter.js';
import { findingOf, MAX_UNION_DEPTH, type Finding, type FindingRule } from '../../model/finding.js';
import { hasFields, isError, isList, isObject, itemsOf } from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { bareRule, notOneOf, wrongType } from '../../model/rules.js';
import { nestBranches } from './unions.js';
import { isArkIssue, textOf, type ArkIssue } from './errors.js';
import { ruleOf } from './rules.js';

/** A message on a union of types belongs to a `no_match`, which ArkType has merged already. */
function asUnion(rule: FindingRule, path: Path, value: unknown): FindingRule {
  if (rule.code !== 'invalid_type' || rule.params.expected.length < 2) return rule;
  const branches = rule.params.expected.map((type) => [{ ...wrongType([type]), path, value }]);
  return { code: 'no_match', params: { branches } };
}

/** The findings of one issue, whose path starts at `base`. */
export function convert(issue: ArkIssue, base: Path = [], depth = 0): Finding[] {
  const { code, data, actual } = issue;
  const inner = itemsOf(issue.errors).filter(isArkIssue);
  const nested =
    depth < MAX_UNION_DEPTH ? inner.flatMap((each) => convert(each, base, depth + 1)) : [];
  // ArkType 2 wraps the failures of one value in an intersection.
  if (code === 'intersection' && nested.length) return nested;

  const path = [...base, ...Array.from(issue.path, toSegment)];
  const isEnum = inner.every(
    (each) => each.code === 'unit' && each.path.length === issue.path.length,
  );
  const rule: FindingRule = !inner.length
    ? ruleOf(issue)
    : isEnum
      ? notOneOf(inner.map(({ unit }) => unit))
      : { code: 'no_match', params: { branches: nestBranches(nested, path.length) } };
  const text = textOf(issue, rule.code === 'check_failed');
  // For an absent key, and for a tag or an unknown key in ArkType 2, `data` is the parent.
  const isLegacy = code === 'predicate' && /^(?:invalid_[tv]|unknown)/.test(rule.code);
  const isAbsent = code === 'required' || !!issue.absent || (isLegacy && actual === 'undefined');
  if (!isAbsent) {
    const value = isLegacy && isObject(data) ? undefined : data;
    const isMissing = data === undefined && rule.code !== 'unknown_key' && code !== 'predicate';
    const details = { path, value, ...text };
    if (isMissing) return [findingOf(bareRule('required'), details)];
    return [findingOf(text.authored ? asUnion(rule, path, value) : rule, details)];
  }
  // ArkType looks for an object's keys in an array too.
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
    return isList(list) && list.length && list.every(isArkIssue) ? [...list] : undefined;
  },
  convert: (issues) => issues.flatMap((issue) => convert(issue)),
});
