import { groupBy } from '../../model/collections.js';
import type { Fields } from '../../model/guards.js';
import type { Hints } from './adapter.js';
import { splitBranches } from './unions.js';

/** A failure on its way up. Its `local` becomes the `context` of a detail. */
interface Report {
  readonly code?: string;
  readonly local?: object;
}

/** The part of a Joi schema that the runner uses. */
export interface JoiNode {
  readonly _flags: Fields;
  readonly $_terms: {
    readonly keys?: readonly { readonly key: string }[] | null;
    readonly ordered?: readonly JoiNode[];
  };
  readonly $_modify: (options: {
    each: (child: JoiNode, place: { name: string }) => JoiNode;
    ref: false;
  }) => JoiNode;
  readonly $_mutateRebuild: () => JoiNode;
  readonly error: (observe: (reports: Report[]) => Report[]) => JoiNode;
  readonly validate: (value: unknown, options: object) => Fields;
  readonly validateAsync: (value: unknown, options: object) => Promise<unknown>;
}

/**
 * A copy of a schema that notes, as failures pass, which branch of a union each came from, which
 * keys its object knows and whether its array is a tuple. Joi's error has none of that.
 */
export function watch(root: JoiNode): [schema: JoiNode, hints: Hints] {
  const branchOf = new WeakMap<object, unknown>();
  const keysOf = new WeakMap<object, string[]>();
  const isInTuple = new WeakMap<object, boolean>();
  const copies = new Map<JoiNode, JoiNode>();

  function copyOf(node: JoiNode): JoiNode {
    let copy = copies.get(node);
    if (!copy) {
      copy = node.$_modify({
        // A `when` is merged into its schema, where ours would replace an author's `error()`.
        each: (child, { name }) => (name === 'whens' ? child : observed(child, name === 'matches')),
        ref: false,
      });
      copies.set(node, copy === node ? copy : copy.$_mutateRebuild());
    }
    return copy;
  }

  function observed(node: JoiNode, isBranch = false): JoiNode {
    const keys = node.$_terms.keys?.map(({ key }) => key);
    const { ordered } = node.$_terms;
    if (node._flags.error || !(isBranch || keys || ordered)) return copyOf(node);
    return copyOf(node).error((reports) => {
      for (const { code, local } of reports) {
        if (local && isBranch) branchOf.set(local, reports);
        if (local && keys && code === 'object.unknown' && !keysOf.has(local))
          keysOf.set(local, keys);
        if (local && ordered && !isInTuple.has(local)) isInTuple.set(local, ordered.length > 0);
      }
      return reports;
    });
  }

  return [
    observed(root),
    {
      split: (details, level) =>
        details.some(({ context }) => branchOf.has(context))
          ? [...groupBy(details, ({ context }) => branchOf.get(context) ?? context).values()]
          : splitBranches(details, level),
      isInTuple: ({ context }) => isInTuple.get(context),
      knownKeys: ({ context }) => keysOf.get(context),
    },
  ];
}
