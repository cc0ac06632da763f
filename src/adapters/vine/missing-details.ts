import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { isString } from '../../model/guards.js';
import { locate, typeNameOf } from '../../model/input.js';
import type { Path } from '../../model/path.js';
import { bareRule, notOneOf, wrongType } from '../../model/rules.js';
import { branchesOf, choicesOf, groupsOf, kindOf, propertiesOf, rulesOf } from './outline.js';
import type { DeclaredRule, VineNode } from './outline.js';

/** The rule in the schema that reported under a name. Of several, the error does not say which. */
export function declaredRule(
  nodes: readonly VineNode[],
  name: string,
  value: unknown,
): DeclaredRule | undefined {
  const named = nodes.flatMap(rulesOf).filter((rule) => rule.name === name);
  if (named.length < 2) return named[0];
  // Vine stops at a field's first failure. `search` leaves a global pattern's position alone.
  return name === 'regex' && isString(value)
    ? named.find(({ options }) => value.search(options as RegExp) < 0)
    : undefined;
}

/** What a node wants, for a value that is not of its kind at all. */
export function wantedBy(node: VineNode): FindingRule | undefined {
  const choices = choicesOf(node);
  const kind = kindOf(node);
  if (choices) return notOneOf(choices);
  return kind && kind !== 'unknown' ? wrongType([kind]) : undefined;
}

/** How a value plainly fails to fit a node: its type, its tags, and the keys that it lacks. */
function misfits(node: VineNode, value: unknown, path: Path): Finding[] {
  const fits = choicesOf(node)?.includes(value) ?? kindOf(node) === typeNameOf(value);
  const wanted = !fits && wantedBy(node);
  if (wanted) return [findingOf(wanted, { path, value })];
  return propertiesOf(node).flatMap((property) => {
    const key = String(property.node.fieldName);
    const held = locate(value, [key]).value;
    if (held !== undefined)
      return choicesOf(property) ? misfits(property, held, [...path, key]) : [];
    const isNeeded = !property.node.isOptional && !property.node.conditions;
    return isNeeded ? [findingOf(bareRule('required'), { path: [...path, key] })] : [];
  });
}

/**
 * Vine picks a branch with a function, and runs none when all say no. The schema can still show
 * why each does not fit. Where one seems to fit, only those functions know, and there are none.
 */
export function failedBranches(
  nodes: readonly VineNode[],
  value: unknown,
  path: Path,
): Finding[][] {
  const unions = nodes.flatMap((node) => (node.node.type === 'union' ? [node] : groupsOf(node)));
  const failed = unions
    .map((union) => branchesOf(union).map((branch) => misfits(branch, value, path)))
    .find((branches) => branches.every((branch) => branch.length));
  return failed ?? [];
}
