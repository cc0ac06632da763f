import { defineAdapter } from '../../model/adapter.js';
import { flatMap } from '../../model/collections.js';
import { findingOf, MAX_UNION_DEPTH, type Finding } from '../../model/finding.js';
import { fieldsOf, isError, isList, isObject, itemsOf, type Fields } from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import { patternRule } from '../shared/checks.js';
import { standardAdapter } from '../standard/adapter.js';
import { fieldOf, isJoiDetail, type JoiDetail } from './errors.js';
import { isPatternDefault, textOf, threwByAccident, type Text } from './messages.js';
import { peerRules, ruleOf, type PlacedRule } from './rules.js';
import { guessBranches, typeBranches } from './unions.js';

/** The details of one branch of a union, and what is known of that branch. */
export type Branch = readonly [details: readonly JoiDetail[], hints: Hints];

/** What the schema adds to an error. Only a runner has any; each may give up with `undefined`. */
export interface Hints {
  /** The path from which the details count theirs. */
  readonly prefix?: Path;
  readonly rules?: (detail: JoiDetail, path: Path) => PlacedRule[] | undefined;
  readonly branches?: (detail: JoiDetail, path: Path) => Branch[] | undefined;
  readonly text?: (detail: JoiDetail, path: Path) => Text;
  /** Whether Joi's casting of text is turned off at a path. */
  readonly isStrict?: (path: Path) => boolean;
}

const detailsIn = (holder: unknown) => itemsOf(fieldsOf(holder).details).filter(isJoiDetail);

/** With `match('one')` or `match('all')` Joi keeps the branches apart. Otherwise it does not. */
function branchesOf({ type, context, path = [] }: JoiDetail): JoiDetail[][] | undefined {
  if (type === 'alternatives.match') return guessBranches(detailsIn(context), path.length);
  return type === 'alternatives.any' ? itemsOf(context.details).map(detailsIn) : undefined;
}

/** The findings inside a detail that only wraps others, which all have to be mended. */
function unwrap({ type, context }: JoiDetail, path: Path, hints: Hints, depth: number): Finding[] {
  if (type === 'alternatives.all')
    return convertAll(itemsOf(context.details).flatMap(detailsIn), hints, path, depth);
  if (type !== 'object.pattern.match') return [];
  // These details are about a list of the object's keys.
  return convertAll(detailsIn(context), { prefix: hints.prefix ?? [] }, path, depth).map((each) => {
    const key = itemsOf(context.matches)[Number(each.path[path.length])];
    return key === undefined ? each : { ...each, path: [...path, toSegment(key)], target: 'key' };
  });
}

function rulesOf(detail: JoiDetail, path: Path, hints: Hints, depth: number): PlacedRule[] {
  const { type, context } = detail;
  const parts =
    hints.branches?.(detail, path) ?? branchesOf(detail)?.map((list): Branch => [list, hints]);
  if (parts) {
    const nested = depth < MAX_UNION_DEPTH ? parts : [];
    const branches = nested.map(([list, inner]) => convertAll(list, inner, path, depth + 1));
    return [{ code: 'no_match', params: { branches } }];
  }
  const known = hints.rules?.(detail, path) ?? peerRules(type, context, path);
  if (known?.length) return known;
  return [
    type === 'alternatives.types' ? typeBranches(context, path) : ruleOf(type, context, path),
  ];
}

function convert(detail: JoiDetail, path: Path, hints: Hints, depth: number): Finding[] {
  const text = hints.text?.(detail, path) ?? textOf(detail);
  const inner =
    text.authored || depth >= MAX_UNION_DEPTH ? [] : unwrap(detail, path, hints, depth + 1);
  if (inner.length) return inner;
  // The value of a bad reference is the other field's.
  const value = detail.type === 'any.ref' ? undefined : detail.context.value;
  const converts = detail.type === 'number.base' && !hints.isStrict?.(path);
  return rulesOf(detail, path, hints, depth).map((rule) =>
    findingOf(
      rule,
      rule.path
        ? { path: rule.path, target: rule.target, present: true, ...text }
        : { path, value, present: value !== undefined, converts, ...text },
    ),
  );
}

/** Whether a detail only follows from the one before it, and would not be there once that is mended. */
function isEcho(detail: JoiDetail, last: JoiDetail | undefined): boolean {
  const { type, path = [] } = detail;
  const isMismatch = last?.type === 'any.only' && /^\w+\.(?:base|empty)$/.test(type);
  // A `custom` rule may rely on earlier rules, after which Joi by default would have stopped.
  return (
    (isMismatch || threwByAccident(detail)) &&
    path.every((key, at) => key === last?.path?.[at]) &&
    !!last
  );
}

/** Whether a detail may only say that some other field is missing or wrong. */
const hangsOnOther = ({ type, context }: JoiDetail) =>
  type === 'any.ref' || (type === 'alternatives.any' && !context.details);

/** Leaves out a bad reference to a field that has its own issue, and a condition on a wrong tag. */
function withoutDependents(details: readonly JoiDetail[]): readonly JoiDetail[] {
  const idOf = createIds();
  const parentOf = ({ path = [] }: JoiDetail) => idOf(path.slice(0, -1));
  const causes = details.filter((detail) => !hangsOnOther(detail));
  const blamed = new Set(causes.map(({ path = [] }) => idOf(path)));
  const tags = causes.filter(({ type }) => type === 'any.only' || type === 'any.required');
  const withWrongTag = new Set(tags.map(parentOf));
  return details.filter((detail) => {
    const { type, context, path = [] } = detail;
    if (type === 'any.ref') {
      const other = fieldOf(context.ref, path.map(toSegment));
      return !other || !blamed.has(idOf(other));
    }
    return !hangsOnOther(detail) || !withWrongTag.has(parentOf(detail));
  });
}

export function convertAll(
  all: readonly JoiDetail[],
  hints: Hints,
  base: Path = [],
  depth = 0,
): Finding[] {
  const details = all.some(hangsOnOther) ? withoutDependents(all) : all;
  return flatMap(details, (detail, at) => {
    if (isEcho(detail, details[at - 1])) return [];
    const path = detail.path ? [...(hints.prefix ?? []), ...detail.path.map(toSegment)] : base;
    return convert(detail, path, hints, depth);
  });
}

/** `~standard` keeps only text, which stays, unless it prints the value. */
function withoutValue(finding: Finding): Finding {
  return isPatternDefault(finding.message ?? '')
    ? { ...finding, ...patternRule(undefined), authored: false }
    : finding;
}

/**
 * Reads the errors of Joi 18.
 *
 * @example
 * normalize(Joi.string().validate(1), { adapters: [joiAdapter] });
 */
export const joiAdapter = /* @__PURE__ */ defineAdapter<Fields & { readonly message: string }>({
  name: 'joi',
  extract(source) {
    // A result's `warning`, and an error that went through JSON, are plain objects.
    const isOwn =
      isObject(source) && (source.isJoi === true || (!isError(source) && 'details' in source));
    const list = isOwn ? source.details : source;
    if (isList(list) && list.length && list.every(isJoiDetail)) return list;
    const texts = standardAdapter.extract(source);
    return texts?.some(({ message }) => isPatternDefault(message)) ? texts : undefined;
  },
  convert: (issues, context) =>
    issues.every(isJoiDetail)
      ? convertAll(issues, {})
      : standardAdapter.convert(issues, context).map(withoutValue),
});
