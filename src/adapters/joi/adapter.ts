import { defineAdapter } from '../../model/adapter.js';
import { findingOf, MAX_UNION_DEPTH, type Finding, type FindingRule } from '../../model/finding.js';
import { isError, isList, isObject, isString, itemsOf, type Fields } from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { bareRule, notOneOf, wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { patternRule } from '../shared/checks.js';
import { standardAdapter } from '../standard/adapter.js';
import { splitBranches } from './unions.js';
import { isJoiDetail, quotesValue, textOf, type JoiDetail } from './errors.js';
import { isReference, ruleOf } from './rules.js';

/** What only a runner can know. */
export interface Hints {
  readonly split: typeof splitBranches;
  readonly knownKeys?: (detail: JoiDetail) => readonly string[] | undefined;
  readonly isInTuple?: (detail: JoiDetail) => boolean | undefined;
}

const TYPE = /^(?:array|binary|boolean|date|function|number|object|string|symbol)$/;
const required = (): FindingRule => bareRule('required');

/** The peers that a rule on an object wants, or wants left out. */
function peersOf({
  type,
  context,
}: JoiDetail): [rule: () => FindingRule, keys: readonly unknown[]] | undefined {
  const { missing, peer, peers, present } = context;
  if (/^object\.(?:and|with)$/.test(type)) return [required, itemsOf(missing ?? [peer])];
  if (!/^object\.(?:without|nand|o?xor)$/.test(type)) return undefined;
  return [
    () => wrongType(['undefined']),
    isList(present) ? present.slice(1) : itemsOf(peers ?? [peer]).slice(-1),
  ];
}

const peerPath = (path: Path, key: unknown) => [...path, ...String(key).split('.')];

function branchesOf(
  { type, context }: JoiDetail,
  path: Path,
  hints: Hints,
  depth: number,
): Finding[][] | undefined {
  if (type === 'object.missing')
    return itemsOf(context.peers).map((key) => [{ ...required(), path: peerPath(path, key) }]);
  if (type === 'alternatives.types') {
    // Type names and allowed values share one list.
    return itemsOf(context.types)
      .filter((each) => !isReference(each))
      .map((each) => [
        { ...(isString(each) && TYPE.test(each) ? wrongType([each]) : notOneOf([each])), path },
      ]);
  }
  if (!/^alternatives\.(?:match|any)$/.test(type)) return undefined;
  const inner = depth < MAX_UNION_DEPTH ? itemsOf(context.details) : [];
  const lists = inner.every(isJoiDetail)
    ? hints.split(inner, path.length)
    : inner.filter(isObject).map(({ details }) => itemsOf(details).filter(isJoiDetail));
  return lists.map((list) => convertAll(list, hints, path, depth + 1));
}

/** Joi words a tuple that is too short as it does a list that lacks a required item. */
function shortTuple(detail: JoiDetail, hints: Hints): FindingRule | undefined {
  if (!detail.type.startsWith('array.includesRequired') || !hints.isInTuple?.(detail))
    return undefined;
  const { value, knownMisses, unknownMisses = 0 } = detail.context;
  const length = itemsOf(value).length + itemsOf(knownMisses).length + Number(unknownMisses);
  return sizeRule('items', 'min', length);
}

function convert(detail: JoiDetail, hints: Hints, base: Path, depth: number): Finding[] {
  const { type, context } = detail;
  const at = detail.path?.map(toSegment) ?? base;
  const text = textOf(detail);
  const peers = peersOf(detail);
  if (peers)
    return peers[1].map((key) =>
      findingOf(peers[0](), { path: peerPath(at, key), present: true, ...text }),
    );

  const branches = branchesOf(detail, at, hints, depth);
  const rule: FindingRule = branches
    ? { code: 'no_match', params: { branches } }
    : (shortTuple(detail, hints) ?? ruleOf(type, context, at));
  const isDuplicate = rule.code === 'not_unique';
  // The value of a bad reference is the sibling's, and `render` prints that in the message.
  const value = type === 'any.ref' || isDuplicate ? undefined : context.value;
  const isRendered = Object.entries(context).some(
    ([name, each]) =>
      name !== 'value' && [each].flat().some((ref) => isReference(ref) && ref.render),
  );
  const path = isDuplicate ? at.slice(0, -1) : at;
  return [
    findingOf(rule, {
      path,
      value,
      present: value !== undefined,
      knownKeys: hints.knownKeys?.(detail),
      ...(!isRendered && text),
    }),
  ];
}

export function convertAll(
  details: readonly JoiDetail[],
  hints: Hints,
  base: Path = [],
  depth = 0,
): Finding[] {
  // A value that is none of the choices need not be of the wrong type, or empty, too.
  const isEcho = ({ type, path }: JoiDetail, last?: JoiDetail) =>
    last?.type === 'any.only' &&
    /^\w+\.(?:base|empty)$/.test(type) &&
    String(path) === String(last.path);
  return details.flatMap((detail, at) =>
    isEcho(detail, details[at - 1]) ? [] : convert(detail, hints, base, depth),
  );
}

/** `~standard` keeps only text, which stays, unless it prints the value. */
function withoutValue(finding: Finding): Finding {
  return quotesValue(finding.message ?? '')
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
    const isOwn =
      isObject(source) && (source.isJoi === true || (!isError(source) && '_original' in source));
    const list = isOwn ? source.details : source;
    if (isList(list) && list.length && list.every(isJoiDetail)) return list;
    const texts = standardAdapter.extract(source);
    return texts?.some(({ message }) => quotesValue(message)) ? texts : undefined;
  },
  convert: (issues, context) =>
    issues.every(isJoiDetail)
      ? convertAll(issues, { split: splitBranches })
      : standardAdapter.convert(issues, context).map(withoutValue),
});
