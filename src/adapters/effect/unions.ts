import type { Finding, FindingRule } from '../../model/finding.js';
import { isList, isObject, isRecord, isString, itemsOf, own } from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import { checkRule } from '../shared/checks.js';
import { annotation3, builtIn, isNode, nodesOf, type Node } from './nodes.js';

const TYPES: Record<string, string> = {
  objects: 'object',
  typeliteral: 'object',
  arrays: 'array',
  tupletype: 'array',
  templateliteral: 'string',
  void: 'undefined',
  never: 'undefined',
  readonlyset: 'set',
  readonlymap: 'map',
};

/** The fields of a struct, which have a `name` and a `type`. */
export function fieldsOf(ast: Node | undefined) {
  return itemsOf(ast?.propertySignatures) as readonly { name: PropertyKey; type: Node }[];
}

/** What the input of a schema may be: the members of its unions, before any decoding. */
function membersOf(root: Node): Node[] {
  const members: Node[] = [];
  const seen = new Set<Node>();
  const pending = [root];
  for (let ast; (ast = pending.pop());) {
    if (seen.has(ast)) continue;
    seen.add(ast);
    const { thunk = ast.f, from, types, encoding } = ast;
    const link = itemsOf(encoding).at(-1);
    const inner: unknown = isObject(link)
      ? link.to
      : typeof thunk === 'function'
        ? Reflect.apply(thunk, ast, [])
        : (from ?? types);
    if (!inner) members.push(ast);
    for (const member of nodesOf(inner).reverse()) pending.push(member);
  }
  return members;
}

function valuesOf({ _tag, literal, enums }: Node): readonly unknown[] | undefined {
  if (_tag === 'Literal') return [literal];
  return enums ? itemsOf(enums).map((entry) => itemsOf(entry)[1]) : undefined;
}

function typeRule(ast: Node): FindingRule {
  const values = valuesOf(ast);
  if (values) return notOneOf(values);
  const name =
    ast._tag === 'Declaration'
      ? (builtIn(ast)?.[0] ?? ast.annotations?.identifier ?? annotation3(ast, 'Identifier'))
      : ast._tag;
  const type = isString(name) && name.replace(/(?:Keyword|FromSelf)$/, '').toLowerCase();
  return type ? wrongType([own(TYPES, type) ?? type]) : checkRule();
}

/** The literals among the members of a struct or a tuple, by which a union picks its candidates. */
function tagsOf(ast: Node, value: unknown) {
  const members = isList(value)
    ? nodesOf(ast.elements).map((type, name) => ({ name, type }))
    : value === undefined || isRecord(value)
      ? fieldsOf(ast)
      : [];
  return members.filter(({ type }) => isNode(type) && type._tag === 'Literal');
}

/** Effect passes over a member of a union whose tags do not fit, and says nothing of it. */
function misfit(member: Node, path: Path, value: unknown): Finding[] {
  const wrong = tagsOf(member, value).flatMap(({ name, type }) => {
    const tag = isObject(value) ? value[name] : undefined;
    return tag === type.literal
      ? []
      : { ...typeRule(type), path: [...path, toSegment(name)], value: tag };
  });
  if (!wrong.length) return [{ ...typeRule(member), path, value }];
  return value === undefined ? wrong.slice(0, 1) : wrong;
}

/** Whether a schema is a choice of literals. */
export function isEnum(ast: Node | undefined): boolean {
  return !!ast && nodesOf(ast.types).every(valuesOf);
}

/** The mistake in a value that is not of a schema's type, or of any type in its union. */
export function mismatch(ast: Node, path: Path, value: unknown): Finding {
  const all = membersOf(ast);
  const members = all.filter(({ _tag }) => !/^(?:Null|Undefined)/.test(_tag));
  const [only = all[0], other] = members;
  if (!only) return { ...wrongType([]), path, value };
  if (!other && !(ast.types && tagsOf(only, value).length))
    return { ...typeRule(only), path, value };
  const rule: FindingRule = members.every(valuesOf)
    ? notOneOf(members.flatMap((member) => valuesOf(member)))
    : { code: 'no_match', params: { branches: members.map((each) => misfit(each, path, value)) } };
  return { ...rule, path, value };
}
