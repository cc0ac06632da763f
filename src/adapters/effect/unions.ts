// Effect tries only those members of a union whose type and tags fit the value, and reports nothing
// for the others. What they would have accepted is read from the schema.

import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { isList, isObject, isRecord } from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import { checkRule } from '../shared/checks.js';
import { isNode, nodesOf, type Node } from './nodes.js';
import { innerOf, propertiesOf, typeOf, valuesOf } from './outline.js';

/** A lazy union may build new members without end. */
const MAX_MEMBERS = 5000;

/** What the input of a schema may be: the members of its unions in order, before any decoding. */
export function inputsOf(root: Node): Node[] {
  const members: Node[] = [];
  const seen = new Set<Node>();
  const pending = [root];
  for (let ast; seen.size < MAX_MEMBERS && (ast = pending.pop());) {
    if (seen.has(ast)) continue;
    seen.add(ast);
    const inner = innerOf(ast) ?? ast.types;
    if (!inner) members.push(ast);
    for (const member of nodesOf(inner).reverse()) pending.push(member);
  }
  return members;
}

function typeRule(ast: Node): FindingRule {
  const values = valuesOf(ast);
  if (values) return notOneOf(values);
  const type = typeOf(ast);
  return type ? wrongType([type]) : checkRule();
}

/** The literal members of a struct or a tuple, by which a union picks the members to try. */
function tagsOf(ast: Node, value: unknown) {
  const members = isList(value)
    ? nodesOf(ast.elements).map((type, name) => ({ name, type }))
    : value === undefined || isRecord(value)
      ? propertiesOf(ast)
      : [];
  return members.filter(({ type }) => isNode(type) && type._tag === 'Literal');
}

/** Why a member was not tried: its tags that the value lacks, or else its type. */
function misfit(member: Node, path: Path, value: unknown): Finding[] {
  const wrong = tagsOf(member, value).flatMap(({ name, type }) => {
    const tag = isObject(value) ? value[name] : undefined;
    return tag === type.literal
      ? []
      : findingOf(typeRule(type), { path: [...path, toSegment(name)], value: tag });
  });
  if (!wrong.length) return [findingOf(typeRule(member), { path, value })];
  return value === undefined ? wrong.slice(0, 1) : wrong;
}

/** Whether a schema is a choice of literals. */
export function isEnum(ast: Node | undefined): boolean {
  return !!ast && nodesOf(ast.types).every(valuesOf);
}

/** A branch for a union's literals, where the value is of their type and may be a slip for one. */
export function literalBranches(union: Node, path: Path, value: unknown): Finding[][] {
  const values = inputsOf({ ...union, encoding: undefined }).flatMap(
    (each) => valuesOf(each) ?? [],
  );
  const isNear = !isObject(value) && values.some((each) => typeof each === typeof value);
  return isNear && !values.includes(value) ? [[findingOf(notOneOf(values), { path, value })]] : [];
}

/** The mistake in a value that is not of a schema's type, or of any type in its union. */
export function mismatch(ast: Node, path: Path, value: unknown): Finding {
  const all = inputsOf(ast);
  const members = all.filter(({ _tag }) => !/^(?:Null|Undefined)/.test(_tag));
  const [only = all[0], other] = members;
  if (!only) return findingOf(wrongType([]), { path, value });
  if (!other && !(ast.types && tagsOf(only, value).length))
    return findingOf(typeRule(only), { path, value });
  const rule: FindingRule = members.every(valuesOf)
    ? notOneOf(members.flatMap((member) => valuesOf(member)))
    : { code: 'no_match', params: { branches: members.map((each) => misfit(each, path, value)) } };
  return findingOf(rule, { path, value });
}
