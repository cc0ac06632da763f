import { MAX_UNION_DEPTH } from '../../model/finding.js';
import { itemsOf, type Fields } from '../../model/guards.js';
import { startsWith } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import { tagsOf } from '../json-schema/conditions.js';
import { isUnion, type Fault } from '../json-schema/errors.js';
import type { Follow } from '../json-schema/ref-targets.js';
import type { OriginFinder } from './error-origins.js';
import { complaintOf } from './schema-paths.js';
import { nestByPath } from './unions.js';

/** A compiled schema, ready to be searched. */
export interface Searchable {
  readonly root: unknown;
  readonly follow: Follow;
  readonly findOrigins: OriginFinder;
}

/** A `then` or an `else` that failed. */
interface Condition {
  readonly schema: unknown;
  readonly keys: readonly string[];
  readonly tags: readonly (readonly string[])[];
}

/** The keywords whose rule is read from their schema, so that a wrong guess would mislead. */
const NEEDS_SURE_SCHEMA = /^(?:additionalProperties|not|contains|oneOf)$/;

/**
 * Moves the faults of branches into their unions, and gives each its schema. It reads the list
 * from the end, where a union comes before its branches, and lets each branch take what it can
 * have raised. Where the schema does not explain the list, the paths have to do.
 */
export function nestBySchema(
  faults: readonly Fault[],
  { root, follow, findOrigins }: Searchable,
): Fault[] {
  let left = faults.length;
  const idOf = createIds();
  const unexplained: Fault[] = [];
  const upcoming = () => faults[left - 1];

  function takeBranches(union: Fault, schema: Fields | undefined, level: number): Fault[][] {
    const { passingSchemas } = union.params;
    const schemas = itemsOf(schema?.[union.keyword]);
    // `oneOf` stops at the second branch that passes, and those two found nothing.
    const [first, second] = itemsOf(passingSchemas);
    const failed = schemas.slice(0, second as number | undefined).filter((_, at) => at !== first);
    const branches = failed
      .reverse()
      .map((branch) => take(branch, union.keys, level + 1))
      .reverse();
    if (passingSchemas) return [];
    if (schema && branches.every((branch) => branch.length)) return branches;
    // Without `allErrors` a branch stops at its first fault, and may have taken its neighbour's.
    const all = branches.flat();
    if (!schema || all.length !== schemas.length) unexplained.push(union);
    return all.map((fault) => [fault]);
  }

  function conditionOf({ keys, params }: Fault, schema: Fields | undefined): Condition {
    const tags = tagsOf(schema?.if, follow).map((tag) => [...keys, tag]);
    return { schema: schema?.[String(params.failingKeyword)], keys, tags };
  }

  /** Ends the conditions that cannot have raised a fault, and gives the tags of the others. */
  function tagsAbove(fault: Fault, open: Condition[]) {
    const raises = ({ schema, keys }: Condition) =>
      startsWith(fault.keys, keys) && findOrigins(schema, fault, keys.length).all.length;
    for (let last = open.at(-1); last && !raises(last); last = open.at(-1)) open.pop();
    return open.flatMap(({ tags }) => tags);
  }

  /** Of several unions or conditions, the one that can have raised the fault before its own. */
  function likeliest(origins: readonly Fields[], { keyword, keys, params }: Fault) {
    const before = faults[left - 2];
    if (!before || !startsWith(before.keys, keys) || !/^(?:if|anyOf|oneOf)$/.test(keyword))
      return undefined;
    const lastPartOf = (origin: Fields) =>
      itemsOf(origin[keyword]).at(-1) ?? origin[String(params.failingKeyword)];
    const [only, another] = origins.filter(
      (each) => findOrigins(lastPartOf(each), before, keys.length).all.length,
    );
    return another ? undefined : only;
  }

  function take(schema: unknown, keys: readonly string[], level: number): Fault[] {
    const taken: Fault[] = [];
    const conditions: Condition[] = [];
    const repeats = new Map<object, number>();
    for (let fault = upcoming(); fault && startsWith(fault.keys, keys); fault = upcoming()) {
      const { all, sure } = findOrigins(schema, fault, keys.length);
      const identity = idOf(complaintOf(fault));
      const repeat = repeats.get(identity) ?? 0;
      // A schema raises a fault once, so the same one again is from the branch before.
      if (level && repeat >= all.length) break;
      repeats.set(identity, repeat + 1);
      const origin = sure ?? likeliest(all, fault) ?? all.at(-1 - repeat);
      fault.schema ??= NEEDS_SURE_SCHEMA.test(fault.keyword) ? sure : origin;
      if (conditions.length) fault.hangsOn = tagsAbove(fault, conditions);
      left--;
      if (!fault.isSummary) taken.push(fault);
      if (level > MAX_UNION_DEPTH) unexplained.push(fault);
      else if (isUnion(fault)) fault.branches = takeBranches(fault, origin, level);
      else if (fault.keyword === 'if') conditions.push(conditionOf(fault, origin));
      else if (fault.keyword === 'contains')
        take({ items: origin?.contains }, fault.keys, level + 1);
    }
    return taken.reverse();
  }

  const nested = take(root, [], 0);
  return unexplained.length ? nestByPath(faults) : nested;
}
