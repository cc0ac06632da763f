import { MAX_UNION_DEPTH } from '../../model/finding.js';
import { itemsOf, type Fields } from '../../model/guards.js';
import { isUnion, startsWith, type Fault } from '../json-schema/errors.js';
import { nestByPath } from './unions.js';
import { identityOf } from './schema-paths.js';
import type { SourceFinder } from './error-origins.js';

/**
 * Moves the faults of branches into their unions, and gives each its schema. It reads the list
 * from the end, where a union comes before its branches, and lets each branch take what it can
 * have raised. Where the schema does not explain the list, the paths have to do.
 */
export function nestBySchema(
  faults: readonly Fault[],
  root: unknown,
  findSources: SourceFinder,
): Fault[] {
  const placed: Fault[] = [];
  const unexplained: Fault[] = [];
  const upcoming = () => faults[faults.length - 1 - placed.length];

  function takeBranches(union: Fault, schema: Fields | undefined, level: number): Fault[][] {
    const schemas = itemsOf(schema?.[union.keyword]);
    const branches = [...schemas]
      .reverse()
      .map((branch) => take(branch, union.keys, level + 1))
      .reverse();
    if (union.params.passingSchemas) return [];
    if (schema && branches.every((branch) => branch.length)) return branches;
    // Without `allErrors` a branch stops at its first fault, and may have taken its neighbour's.
    const all = branches.flat();
    if (!schema || all.length !== schemas.length) unexplained.push(union);
    return all.map((fault) => [fault]);
  }

  function take(schema: unknown, keys: readonly string[], level: number): Fault[] {
    const taken: Fault[] = [];
    const repeats = new Map<string, number>();
    for (let next = upcoming(); next && startsWith(next.keys, keys); next = upcoming()) {
      const sources = findSources(schema, next, keys.length);
      const identity = identityOf(next);
      const repeat = repeats.get(identity) ?? 0;
      // A schema raises a fault once, so the same one again is from the branch before.
      if (level && repeat >= sources.length) break;
      repeats.set(identity, repeat + 1);
      const source = sources.at(-1 - repeat);
      const isUnsure = sources.length > 1 && next.keyword === 'additionalProperties';
      const fault: Fault = { ...next, schema: next.schema ?? (isUnsure ? undefined : source) };
      placed.push({ ...fault });
      taken.push(fault);
      if (level > MAX_UNION_DEPTH) unexplained.push(fault);
      else if (isUnion(fault)) fault.branches = takeBranches(fault, source, level);
      else if (fault.keyword === 'contains')
        take({ items: source?.contains }, fault.keys, level + 1);
    }
    return taken.reverse();
  }

  const nested = take(root, [], 0);
  return unexplained.length ? nestByPath(placed.reverse()) : nested;
}
