import { findingOf, MAX_UNION_DEPTH, type Finding } from '../../model/finding.js';
import { isMap, itemsOf } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { toSegment } from '../../model/path.js';
import { leaf, type Scope } from './leaf.js';
import { builtIn, isNode, messageOf, nodesOf, type Node } from './tree.js';

type Visit = [issue: Node | undefined, scope: Scope];

/** A tree that is deeper than this ends in `invalid`. */
const MAX_LEVEL = 1000;

function enter(issue: Node, above: Scope): Scope {
  const { _tag, filter, kind } = issue;
  // The schema of a `Missing` issue is that of the key, not of its owner.
  const ast = (_tag !== 'Missing' && issue.ast) || above.ast;
  const cause = isNode(filter)
    ? filter
    : kind === 'Predicate' || kind === 'Transformation'
      ? ast
      : above.cause;
  return {
    path: _tag === 'Pointer' ? [...above.path, ...[issue.path].flat().map(toSegment)] : above.path,
    ast,
    cause,
    message: above.message ?? messageOf(issue),
    target: isNode(filter) && builtIn(filter)?.[0] === 'PropertyNames' ? 'key' : above.target,
    unions: above.unions,
  };
}

/** Effect 4 decodes a Set or a Map as a list. A Set's members have no key, and a Map's their own. */
function entriesOf({ _tag, ast, issues }: Node, scope: Scope, value: unknown): Visit[] | undefined {
  const kind = _tag === 'Composite' && /^Readonly(Set|Map)$/.exec(builtIn(ast)?.[0] ?? '')?.[1];
  const [list] = nodesOf(issues);
  if (!kind || list?._tag !== 'Pointer') return undefined;
  const keys = isMap(value) ? [...value.keys()] : [];
  return nodesOf(list.issue?.issues).flatMap((entry): Visit[] => {
    if (kind === 'Set') return [[entry.issue, scope]];
    const index = Number(itemsOf(entry.path)[0]);
    const path = [...scope.path, index in keys ? String(toSegment(keys[index])) : index];
    return nodesOf(entry.issue?.issues).map((part) => [
      part.issue,
      { ...scope, path, target: itemsOf(part.path)[0] ? undefined : 'key' },
    ]);
  });
}

/** The findings in an issue tree of either major. */
export function walk(root: Node, input: unknown): Finding[] {
  function valueOf(issue: Node, { path, target }: Scope): unknown {
    const held = 'input' in issue ? issue.input : issue.actual;
    return held === undefined && !target ? locate(input, path).value : held;
  }

  function visit(issue: Node, above: Scope, level: number, found: Finding[]): Finding[] {
    const scope = enter(issue, above);
    const { path, message, target, unions } = scope;
    const children = level < MAX_LEVEL ? nodesOf(issue.issues ?? issue.issue) : [];
    const isUnion = issue._tag === 'AnyOf' || (issue.ast?._tag === 'Union' && 'actual' in issue);
    // A union with one candidate and no message of its own is no choice.
    const isChoice = isUnion && (children.length > 1 || message !== above.message);

    if (children.length && !isChoice) {
      const entries =
        issue.ast?._tag === 'Declaration' && entriesOf(issue, scope, valueOf(issue, scope));
      for (const [child, inner] of entries || children.map((each): Visit => [each, scope]))
        if (child) visit(child, inner, level + 1, found);
      return found;
    }

    const value = valueOf(issue, scope);
    const inBranch = { ...scope, message: undefined, unions: unions + 1 };
    const branches =
      unions < MAX_UNION_DEPTH
        ? children.map((child) => visit(child, inBranch, level + 1, []))
        : [];
    const finding: Finding = children.length
      ? { code: 'no_match', params: { branches }, path, value }
      : leaf(issue, scope, value);
    const text = message !== undefined && { message, authored: true, quotesInput: false };
    found.push(findingOf(finding, { ...finding, target, ...text }));
    return found;
  }

  return visit(root, { path: [], unions: 0 }, 0, []);
}
