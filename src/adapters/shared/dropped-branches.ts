// Zod and Valibot sometimes report one branch of a union alone, though another was meant. This gets
// the others back. It does not run them, which would call the app's code and could change the input.
// It compares the value with what each schema says of itself, and runs only built-in checks.

import type { Budget } from '../../model/budget.js';
import { groupBy, perObject } from '../../model/collections.js';
import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import {
  hasFields,
  isList,
  isObject,
  isRecord,
  isString,
  type Fields,
} from '../../model/guards.js';
import { locate, typeNameOf } from '../../model/input.js';
import { keySetOf, type Outline, type SchemaNode } from '../../model/outline.js';
import { startsWith, type Path, type PathSegment } from '../../model/path.js';
import { bareRule, notOneOf, wrongType } from '../../model/rules.js';
import { createIds } from '../../model/trie.js';
import type { RunnerContext } from './runner.js';

/** What the check of a dropped branch needs to know of one schema. */
export interface CheckedNode extends SchemaNode {
  readonly isNullable?: boolean;
}

/** What differs between the validators. */
export interface Dialect {
  /** `undefined` for a schema that changes the value first, or hides its failure. */
  readonly readNode: (schema: Fields) => CheckedNode | undefined;
  /** What a schema's own built-in checks, such as a minimum, find in a value of the right type. */
  readonly failedChecks: (schema: Fields, value: unknown) => Finding[];
  /** The code of the findings with which a wrongly chosen branch gives itself away. */
  readonly sign: 'unknown_key' | 'required';
  /** The branches of a union that the validator may have dropped for a value. */
  readonly rivalsIn: (union: Fields, value: Fields) => readonly unknown[];
}

/** So many unions of one failure are looked into, so that a flood leaves steps for the rest. */
const MAX_UNIONS = 50;
/** Schemas that lie deeper are taken to pass, which keeps the stack from overflowing. */
const MAX_DEPTH = 500;
const STEPS_PER_SCHEMA = 4;

/** The kinds that `typeNameOf` gives, so that another name means a value of the wrong type. */
const TESTABLE_KIND = /^(?:string|number|bigint|boolean|date|array|object|map|set|null|undefined)$/;

/** A value, and where it is in the input. */
interface Place {
  readonly value: unknown;
  readonly path: Path;
  readonly depth: number;
  /** Several schemas judge it together, and each takes the keys of the others. */
  readonly isShared?: boolean;
}

const unionAt = ({ path, value }: Pick<Place, 'path' | 'value'>, branches: Finding[][]) =>
  findingOf({ code: 'no_match', params: { branches } }, { path, value });

function misfitOf({ kind, values }: SchemaNode, value: unknown): FindingRule | undefined {
  const fits = values?.length
    ? values.includes(value)
    : !kind || kind === typeNameOf(value) || !TESTABLE_KIND.test(kind);
  if (fits) return undefined;
  if (value === undefined) return bareRule('required');
  return values?.length ? notOneOf(values) : wrongType([String(kind)]);
}

/** Gives the findings of a schema, but for those that only the app's code could make. */
function createChecker({ readNode, failedChecks }: Dialect, budget: Budget) {
  const nodeOf = (schema: unknown) => (hasFields(schema) ? readNode(schema) : undefined);
  let isCutShort = false;

  function checkMember({ member }: SchemaNode, key: PathSegment, { value, path, depth }: Place) {
    const inner = locate(value, [key]).value;
    return check(member?.(key), { value: inner, path: [...path, key], depth: depth + 1 });
  }

  function checkMembers(node: SchemaNode, place: Place): Finding[] {
    const { value, path } = place;
    if (isList(value)) return value.flatMap((_, at) => checkMember(node, at, place));
    if (!isRecord(value)) return [];
    const named = node.keys?.length ? node.keys : Object.keys(value);
    const given = node.isStrict && !place.isShared ? Object.keys(value) : [];
    if (!budget.spend(given.length)) isCutShort = true;
    const strays = (isCutShort ? [] : given)
      .filter((key) => !node.keys?.includes(key))
      .map((key) => findingOf(bareRule('unknown_key'), { path: [...path, key] }));
    return [...named.flatMap((key) => checkMember(node, key, place)), ...strays];
  }

  /** A branch with a wrong tag is not looked into. In a recursive union, that would multiply the work. */
  function checkBranch(branch: unknown, place: Place): Finding[] {
    const node = isRecord(place.value) ? nodeOf(branch) : undefined;
    const wrongTags = (node?.keys ?? [])
      .filter((key) => nodeOf(node?.member?.(key))?.values?.length)
      .flatMap((key) => checkMember(node ?? {}, key, place));
    return wrongTags.length ? wrongTags : check(branch, { ...place, depth: place.depth + 1 });
  }

  function checkUnion(branches: readonly unknown[], place: Place): Finding[] {
    const found: Finding[][] = [];
    for (const branch of branches) {
      const findings = checkBranch(branch, place);
      if (!findings.length) return [];
      found.push(findings);
    }
    return [unionAt(place, found)];
  }

  function check(schema: unknown, place: Place): Finding[] {
    const { value, path, depth } = place;
    isCutShort ||= !budget.spend(STEPS_PER_SCHEMA);
    const node = isCutShort || depth > MAX_DEPTH ? undefined : nodeOf(schema);
    if (!node || (value === undefined && node.isOptional) || (value === null && node.isNullable))
      return [];
    const { parts = [], branches = [], message } = node;
    if (branches.length) return checkUnion(branches, place);
    const misfit = misfitOf(node, value);
    if (misfit) {
      const text = isString(message) ? ({ message, written: 'fixed' } as const) : {};
      return [findingOf(misfit, { path, value, ...text })];
    }
    const within = { ...place, depth: depth + 1, isShared: !!place.isShared || parts.length > 1 };
    const inner = [
      ...parts.flatMap((part) => check(part, within)),
      ...(node.member ? checkMembers(node, place) : []),
    ];
    if (inner.some((each) => each.path.length === path.length)) return inner;
    return [...inner, ...failedChecks(schema as Fields, value).map((each) => ({ ...each, path }))];
  }

  /** The findings of each of some schemas, or none at all if the budget does not reach. */
  return (schemas: readonly unknown[], value: unknown, path: Path): Finding[][] => {
    const found = schemas.map((schema) => check(schema, { value, path, depth: 0 }));
    return isCutShort ? [] : found;
  };
}

/** Makes the function that puts a failure's dropped branches back. */
export function branchRestorer(given: Dialect) {
  const dialect = { ...given, readNode: perObject(given.readNode) };

  /** The nearest union around a key that some branch of it names. */
  function unionAround({ code, path }: Finding, outline: Outline, budget: Budget) {
    if (code !== dialect.sign || !budget.spend(path.length)) return undefined;
    if (!keySetOf(outline(path.slice(0, -1))).has(String(path.at(-1)))) return undefined;
    for (let end = path.length - 1; end >= 0 && budget.spend(end); end--) {
      if (outline(path.slice(0, end)).isUnion) return path.slice(0, end);
    }
    return undefined;
  }

  return (findings: Finding[], outline: Outline, { input, budget }: RunnerContext): Finding[] => {
    if (!findings.some(({ code }) => code === dialect.sign)) return findings;
    const checkAll = createChecker(dialect, budget);
    const idOf = createIds();
    const idOfFinding = ({ code, path }: Finding) => idOf([code, ...path]);

    function restore(all: Finding[], path: Path): Finding[] {
      const { value } = locate(input, path);
      if (!isObject(value) || !budget.spend(all.length)) return all;
      const own = all.filter((each) => startsWith(each.path, path));
      const said = new Set(own.map(idOfFinding));
      const rivals = outline(path, input).schemas.map((schema) => dialect.rivalsIn(schema, value));
      const dropped = checkAll(rivals.find(({ length }) => length) ?? [], value, path)
        // One of them is the branch that was reported.
        .filter((found) => found.some((finding) => !said.has(idOfFinding(finding))));
      if (!dropped.length) return all;
      const restored = unionAt({ path, value }, [own, ...dropped]);
      return all.flatMap((each) =>
        each === own[0] ? restored : startsWith(each.path, path) ? [] : each,
      );
    }

    const paths = findings.map((each) => unionAround(each, outline, budget));
    const unions = groupBy(
      paths.filter((path) => !!path),
      idOf,
    );
    return Array.from(unions.values(), ([path]) => path)
      .slice(0, MAX_UNIONS)
      .reduce(restore, findings);
  };
}
