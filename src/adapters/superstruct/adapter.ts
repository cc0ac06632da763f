import { defineAdapter } from '../../model/adapter.js';
import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import {
  isError,
  isList,
  isMap,
  isNumber,
  isRecord,
  isSet,
  isString,
  itemsOf,
} from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { toPath, toSegment } from '../../model/path.js';
import { bareRule, unmapped } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { checkRule } from '../shared/checks.js';
import { quotesValue } from '../shared/quotes.js';
import { hasMethod } from '../shared/runner.js';
import { failuresOf, isFailure, isWithin, type Failure } from './errors.js';
import { BARE_MESSAGE, builtInRule } from './rules.js';
import { nest, type Nested } from './unions.js';

/** A failure's own members. Any others are the params of its author. */
const OWN_MEMBER = /^(?:value|type|refinement|key|path|branch|message|explanation|~.*)$/;

/** What one step of a path leads to. A set's member is its own key, and so is a record's key. */
function stepKind({ path, branch }: Failure, at: number): 'value' | 'key' | 'member' {
  const [parent, key] = [branch[at], path[at]];
  if (!Object.is(branch[at + 1], key) || branch.length <= at + 1) return 'value';
  if (isMap(parent)) return Object.is(parent.get(key), key) ? 'value' : 'key';
  if (isSet(parent)) return 'member';
  if (locate(parent, [toSegment(key)]).value === key) return 'value';
  return isRecord(parent) && isString(key) && key in parent ? 'key' : 'member';
}

const isExtraItem = (failure: Failure | undefined) =>
  failure?.type === 'never' && isNumber(failure.key) && isList(failure.branch.at(-2));

/** An item that a tuple is too short to have. */
function isLackingItem({ key, value, branch }: Failure): boolean {
  const list = branch.at(-2);
  return value === undefined && isNumber(key) && isList(list) && key >= list.length;
}

/** Drops the fields of an array that should have been an object, and all but one extra item. */
function withoutEchoes(failures: readonly Failure[]): Failure[] {
  let array: Failure | undefined;
  return failures.filter((failure, at) => {
    const { type, refinement, value, path, branch } = failure;
    if (array && isWithin(failure, array) && isString(path[array.path.length])) return false;
    if (!refinement && isList(value) && /^(?:object|type|record)$/.test(type)) array = failure;
    const last = failures[at - 1];
    const isNextItem =
      last?.branch.at(-2) === branch.at(-2) && last?.key === Number(failure.key) - 1;
    return !(isExtraItem(failure) && isExtraItem(last) && isNextItem);
  });
}

function knownRule({ failure, branches }: Nested): FindingRule | undefined {
  if (isLackingItem(failure)) return sizeRule('items', 'min', Number(failure.key) + 1);
  if (branches?.length) {
    return {
      code: 'no_match',
      params: { branches: branches.map(toFindings) },
    };
  }
  if (branches) return unmapped('union');
  if (isExtraItem(failure)) return sizeRule('items', 'max', Number(failure.key));
  const isUnknownKey = failure.type === 'never' && isString(failure.key);
  return isUnknownKey ? bareRule('unknown_key') : builtInRule(failure);
}

function customRule(failure: Failure): FindingRule {
  const params = Object.entries(failure).filter(([name]) => !OWN_MEMBER.test(name));
  return checkRule(Object.fromEntries(params), failure.refinement ?? failure.type);
}

function toFinding(nested: Nested): Finding {
  const { failure } = nested;
  const { type, refinement, value, explanation } = failure;
  const known = knownRule(nested);
  const isLength = isExtraItem(failure) || isLackingItem(failure);
  const isMissing = value === undefined && !refinement && type !== 'never' && !isLength;
  const message = isString(explanation) ? explanation : failure.message;
  const authored = isString(explanation) || !(known ?? BARE_MESSAGE.test(message));
  const keys = isLength ? failure.path.slice(0, -1) : failure.path;
  const kinds = keys.map((_, at) => stepKind(failure, at));
  return findingOf(isMissing ? bareRule('required') : (known ?? customRule(failure)), {
    path: toPath(keys.filter((_, at) => kinds[at] !== 'member')),
    message,
    authored,
    fixed: isString(explanation),
    quotesInput: !authored || quotesValue(message, value),
    target: kinds.at(-1) === 'key' ? 'key' : undefined,
    value: isLength ? failure.branch.at(-2) : value,
    present: !isMissing,
  });
}

/** Of the items that a tuple lacks, only the last is reported: its index gives the length. */
function toFindings(list: readonly Nested[]): Finding[] {
  const isFollowed = ({ failure }: Nested, at: number) => {
    const next = list[at + 1]?.failure;
    return (
      next &&
      isLackingItem(failure) &&
      isLackingItem(next) &&
      next.branch.at(-2) === failure.branch.at(-2)
    );
  };
  return list.filter((each, at) => !isFollowed(each, at)).map(toFinding);
}

/**
 * Reads a `StructError`, its `failures()`, and the pair that `validate` gives.
 *
 * @example
 * normalize(validate(input, struct), { adapters: [superstructAdapter] });
 */
export const superstructAdapter = /* @__PURE__ */ defineAdapter<Failure>({
  name: 'superstruct',
  extract(source) {
    const isPair = isList(source) && source.length === 2;
    // Other libraries' pairs have the error second.
    if (isPair && 0 in source && source[0] === undefined)
      return isError(source[1]) ? undefined : [];
    const error = isPair && source[1] === undefined ? source[0] : source;
    // The error's name is that of its class, which a minifier changes.
    const isThrown = isError(error) && isFailure(error) && hasMethod(error, 'failures');
    const list = itemsOf(isThrown ? failuresOf(error) : source);
    return list.length && list.every(isFailure) ? list : undefined;
  },
  convert: (failures) => toFindings(nest(withoutEchoes(failures))),
});
