// The branches of a union, and what they offer when the value itself is wrong: types, values, formats.

import { findingOf, isAuthored, type Finding } from '../../model/finding.js';
import { isObject, isString } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import type { IdOf } from '../../model/trie.js';
import type { RunContext } from '../options.js';

/** What one branch of a union found. */
export type Branch = Finding[];

/** What all the unions of one failure share while their branches are chosen. */
export interface UnionPass {
  readonly context: RunContext;
  readonly idOf: IdOf;
  /** How many more unions may be searched for slips, so that a flood leaves steps for the rest. */
  searches: number;
  /** The branches of each union, once settled. Several unions may share them. */
  readonly settled: Map<Branch[], Branch[]>;
  /** The findings that stand for a whole inner union, none of whose tags fits. */
  readonly tags: Set<Finding>;
}

/** One union whose branches are compared. `beside` holds the findings around it. */
export interface Comparison {
  readonly path: Path;
  readonly depth: number;
  readonly beside: readonly Finding[];
  readonly pass: UnionPass;
}

/** Says that a value is not even the right sort of thing. So may a custom schema, which has no type. */
export function isMismatch({ code, path }: Finding, { outline }: RunContext): boolean {
  if (code === 'check_failed') return !!outline?.(path).kinds.includes('unknown');
  return code === 'required' || code === 'invalid_type' || code === 'invalid_value';
}

/** A failed check of which nothing is known: it has no message, no key and no params. */
export function saysNothing(finding: Finding): boolean {
  const { code, params } = finding;
  if (isAuthored(finding)) return false;
  return (
    code === 'invalid' ||
    (code === 'check_failed' && Object.values(params).every((each) => each === undefined))
  );
}

export function allowedBy({ code, params }: Finding): unknown[] {
  return code === 'invalid_value' ? params.allowed : [];
}

const isEmptyValue = (value: unknown) =>
  value === '' || (isObject(value) && !Object.keys(value).length);

/** Whether a finding asks for nothing but `null`, `undefined` or an empty value. */
export function asksForEmpty({ code, params }: Finding): boolean {
  if (code === 'invalid_type') return /^(?:null|undefined)$/.test(params.expected.join());
  if (code === 'invalid_value') return params.allowed.every(isEmptyValue);
  return (code === 'too_long' && !params.max) || (code === 'wrong_length' && !params.length);
}

/** The same finding without the empty values in its list, unless it lists no others. */
function withoutEmptyValues(finding: Finding): Finding {
  const allowed = allowedBy(finding);
  const real = allowed.filter((value) => !isEmptyValue(value));
  return real.length && real.length < allowed.length ? findingOf(notOneOf(real), finding) : finding;
}

/** One finding for several at one path, when they differ only in the types or values they want. */
export function merge(mismatches: Finding[]): Finding | undefined {
  const missing = mismatches.find(({ code }) => code === 'required');
  if (missing) return missing;
  const [first] = mismatches;
  const wording = (finding: Finding) => isAuthored(finding) && finding.message;
  if (
    !first ||
    mismatches.some((each) => each.code !== first.code || wording(each) !== wording(first))
  ) {
    return undefined;
  }
  if (first.code === 'invalid_type') {
    const { params } = wrongType(
      mismatches.flatMap((each) => (each.code === first.code ? each.params.expected : [])),
    );
    return { ...first, params: { ...first.params, ...params } };
  }
  return first.code === 'invalid_value'
    ? findingOf(notOneOf(mismatches.flatMap(allowedBy)), first)
    : undefined;
}

/** Joins the branches that only list values into one, where the first of them stood. */
export function withOneList(branches: Branch[]): Branch[] {
  const listOf = ([only, next]: Branch) =>
    only?.code === 'invalid_value' && !next && !isAuthored(only) ? [only] : [];
  const lists = branches.flatMap(listOf);
  const joined = merge(lists);
  return branches.flatMap((branch) => {
    const [list] = listOf(branch);
    if (!list || !joined) return [branch];
    return list === lists[0] ? [[withoutEmptyValues(joined)]] : [];
  });
}

/** Whether a finding says that text has the wrong shape, so that a listed word may be meant. */
export function isAboutShape(finding: Finding): boolean {
  return (
    !isAuthored(finding) &&
    /^(?:pattern_mismatch|invalid_format|missing_(?:prefix|suffix|substring))$/.test(finding.code)
  );
}

export function listsWords(finding: Finding): boolean {
  return !isAuthored(finding) && allowedBy(finding).some(isString);
}
