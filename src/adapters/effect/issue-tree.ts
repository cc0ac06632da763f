import { findingOf, MAX_UNION_DEPTH, type Finding } from '../../model/finding.js';
import { isList, isMap, isString } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { guessSegment, toSegment, type PathSegment } from '../../model/path.js';
import { leaf, type Scope } from './leaf-issues.js';
import { messageOf } from './messages.js';
import { annotation3, builtIn, isNode, isUnion, nodesOf, type Node } from './nodes.js';
import { isEnum, literalBranches } from './unions.js';

type Visit = [issue: Node | undefined, scope: Scope];

/** A tree that is deeper than this ends in `invalid`. */
const MAX_LEVEL = 1000;

/** In a union, Effect 3 writes the index of a tuple's tag as text. */
function stepsOf({ path, actual }: Node): PathSegment[] {
  return [path]
    .flat()
    .map((key) => (isList(actual) && isString(key) ? guessSegment(key) : toSegment(key)));
}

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
    path: _tag === 'Pointer' ? [...above.path, ...stepsOf(issue)] : above.path,
    ast,
    cause,
    // A failed decoding step holds Effect's own text in the same place as an author's.
    text: above.text ?? (_tag === 'InvalidValue' && !cause ? undefined : messageOf(issue)),
    target: isNode(filter) && builtIn(filter)?.[0] === 'PropertyNames' ? 'key' : above.target,
    unions: above.unions,
  };
}

/** Effect decodes a Set or a Map as a list. A Set's members have no key, and a Map's their own. */
function entriesOf({ _tag, ast, issues }: Node, scope: Scope, value: unknown): Visit[] | undefined {
  const name = builtIn(ast)?.[0] ?? annotation3(ast, 'Description');
  const kind = _tag === 'Composite' && /^(?:Readonly)?(Set|Map)(?:$|<)/.exec(String(name))?.[1];
  const [child] = nodesOf(issues);
  const list = child?._tag === 'Pointer' ? child.issue : child;
  if (!kind || list?._tag !== 'Composite') return undefined;
  const keys = isMap(value) ? [...value.keys()] : [];
  return nodesOf(list.issues).flatMap((entry): Visit[] => {
    if (kind === 'Set') return [[entry.issue, scope]];
    const index = Number(stepsOf(entry)[0]);
    const path = [...scope.path, index in keys ? String(toSegment(keys[index])) : index];
    return nodesOf(entry.issue?.issues).map((part) => [
      part.issue,
      { ...scope, path, target: stepsOf(part)[0] ? undefined : 'key' },
    ]);
  });
}

/** Whether a union's schema says all that its issues do. It also knows the untried members. */
function fitsNoMember({ ast, issues }: Node, hasText: boolean): boolean {
  // Effect 3 reports each literal of an enum, and with a message they would not be merged.
  if (hasText && isEnum(ast)) return true;
  // Effect 4 tries every class, such as Date, on any value.
  return nodesOf(issues).every(
    (each) => each._tag === 'InvalidType' && !each.ast?.encoding && !messageOf(each),
  );
}

/** The findings in an issue tree of either major. */
export function walk(root: Node, input: unknown): Finding[] {
  function valueOf(issue: Node, { path, target }: Scope): unknown {
    const held = 'input' in issue ? issue.input : issue.actual;
    return held === undefined && !target ? locate(input, path).value : held;
  }

  function visit(issue: Node, above: Scope, level: number, found: Finding[]): Finding[] {
    const scope = enter(issue, above);
    const { path, text, target, unions } = scope;
    const { ast } = issue;
    const isLeaf = level >= MAX_LEVEL || (isUnion(issue) && fitsNoMember(issue, !!text));
    const children = isLeaf ? [] : nodesOf(issue.issues ?? issue.issue);
    const untried =
      ast && !isLeaf && issue._tag === 'AnyOf'
        ? literalBranches(ast, path, valueOf(issue, scope))
        : [];
    // A union with one candidate and no message of its own is reported as that candidate.
    const isChoice =
      isUnion(issue) && (children.length + untried.length > 1 || text !== above.text);

    if (children.length && !isChoice) {
      const entries = ast?._tag === 'Declaration' && entriesOf(issue, scope, valueOf(issue, scope));
      for (const [child, inner] of entries || children.map((each): Visit => [each, scope]))
        if (child) visit(child, inner, level + 1, found);
      return found;
    }

    const value = valueOf(issue, scope);
    const inBranch = { ...scope, text: undefined, unions: unions + 1 };
    const branches =
      unions < MAX_UNION_DEPTH
        ? untried.concat(children.map((child) => visit(child, inBranch, level + 1, [])))
        : [];
    const finding: Finding = children.length
      ? { code: 'no_match', params: { branches }, path, value }
      : leaf(issue, scope, value);
    found.push(
      findingOf(finding, { ...finding, target, ...(text && { ...text, quotesInput: false }) }),
    );
    return found;
  }

  return visit(root, { path: [], unions: 0 }, 0, []);
}
