import { fieldsOf, isObject, isString, itemsOf, type Fields } from '../../model/guards.js';

/** A node of an issue tree or of a schema's AST. Both majors tag theirs alike. */
export type Node = Fields & {
  readonly _tag: string;
  readonly annotations?: Fields;
  readonly ast?: Node;
  readonly issue?: Node;
};

export function isNode(value: unknown): value is Node {
  return isObject(value) && isString(value._tag);
}

/** Effect 3 holds a single child where Effect 4 has a list of one. */
export function nodesOf(children: unknown): Node[] {
  return (isNode(children) ? [children] : itemsOf(children)).filter(isNode);
}

/** The issue of a union. Effect 3 has no tag for it, and only its issues have `actual`. */
export function isUnion(issue: Node): boolean {
  return issue._tag === 'AnyOf' || (issue.ast?._tag === 'Union' && 'actual' in issue);
}

/** An annotation of Effect 3, whose keys are registered symbols. */
export function annotation3(ast: Fields | undefined, name: string): unknown {
  return fieldsOf(ast?.annotations)[Symbol.for(`effect/annotation/${name}`)];
}

/** An annotation of Effect 4: that of the key, else of the last check that has it, else its own. */
export function annotation4(ast: Fields, name: string): unknown {
  return [ast, ...itemsOf(ast.checks), ast.context]
    .map((owner) => fieldsOf(fieldsOf(owner).annotations)[name])
    .filter((value) => value !== undefined)
    .at(-1);
}

/** The name and the arguments of a built-in check or class: `MinLength`, `{ minLength: 3 }`. */
export function builtIn(node: Fields | undefined): [name: string, args: Fields] | undefined {
  const annotations = fieldsOf(node?.annotations);
  const { representation } = annotations;
  if (isObject(representation)) {
    const { id, payload } = representation;
    return [String(id).replace(/^effect\/schema\/(?:is)?/, ''), isObject(payload) ? payload : {}];
  }
  const id = annotation3(node, 'SchemaId');
  const name =
    typeof id === 'symbol' &&
    /^effect\/(?:SchemaId|schema)\/(\w+)$/.exec(id.description ?? '')?.[1];
  return name
    ? [name, { ...(annotation3(node, 'JSONSchema') as Fields), ...(annotations[id] as Fields) }]
    : undefined;
}
