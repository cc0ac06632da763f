import { itemsOf } from '../../model/guards.js';
import type { Outline } from '../../model/outline.js';
import { toSegment } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import type { JoiDetail } from './errors.js';
import { choicesOf, isJoiSchema } from './outline.js';
import type { JoiSchema } from './types.js';

/** How well a branch accounts for a detail. */
const CANNOT = 0;
const COULD = 1;
const HAS_THE_RULE = 2;

function hasRule(schema: JoiSchema, { type, context }: JoiDetail): boolean {
  const name = type.split('.')[1] ?? type;
  if (name === 'only') {
    const valids = itemsOf(context.valids);
    const choices = choicesOf(schema);
    return choices?.length === valids.length && choices.every((each, at) => each === valids[at]);
  }
  if (type === 'any.unknown') return schema.$_getFlag('presence') === 'forbidden';
  if (context.peers ?? context.peer ?? context.missing) return !!schema.$_terms.dependencies;
  const argument = context.limit ?? context.regex;
  return !!schema._rules?.some(
    (rule) =>
      rule.name === name &&
      (argument === undefined || Object.values(rule.args ?? {}).includes(argument)),
  );
}

function fitOf(branch: Outline, detail: JoiDetail, level: number): number {
  const { type } = detail;
  const path = detail.path?.slice(level).map(toSegment) ?? [];
  const field = branch(path);
  const schemas = field.schemas.filter(isJoiSchema);
  if (type === 'object.unknown') {
    const isClosed = branch(path.slice(0, -1))
      .schemas.filter(isJoiSchema)
      .some((each) => !!(each.$_terms.keys ?? each.$_terms.patterns) && !each.$_getFlag('unknown'));
    return isClosed && !schemas.length ? HAS_THE_RULE : CANNOT;
  }
  if (type === 'override')
    return schemas.some((each) => each.$_getFlag('error')) ? HAS_THE_RULE : COULD;
  if (!schemas.length) return CANNOT;
  if (type === 'any.required') return field.isOptional ? COULD : HAS_THE_RULE;
  const [kind = '', name] = type.split('.');
  const ofKind = schemas.filter((each) => !name || kind === 'any' || each.type === kind);
  if (ofKind.some((each) => hasRule(each, detail))) return HAS_THE_RULE;
  return ofKind.length ? COULD : CANNOT;
}

/** The same for two details of one rule at one place, whatever their text. */
function ruleAndPlace({ type, path = [], context }: JoiDetail): unknown[] {
  return [[type, context.limit, context.regex, context.peers, context.peer].join('\n'), ...path];
}

/**
 * Sorts the details of a union into its branches. Joi lists them branch after branch, with at least
 * one for each, so a detail stays with the current branch unless the next accounts for it better.
 * `undefined` when they cannot have come from these branches.
 */
export function splitByBranch(
  details: readonly JoiDetail[],
  branches: readonly Outline[],
  level: number,
): JoiDetail[][] | undefined {
  const groups: JoiDetail[][] = [];
  const seen = new Set<object>();
  const idOf = createIds();
  for (const [at, detail] of details.entries()) {
    const [current, next] = [branches[groups.length - 1], branches[groups.length]];
    const identity = idOf(ruleAndPlace(detail));
    const nextFit = next ? fitOf(next, detail, level) : CANNOT;
    const mustMove = !current || details.length - at <= branches.length - groups.length;
    if (mustMove && !nextFit) return undefined;
    if (mustMove || (nextFit && (seen.has(identity) || nextFit > fitOf(current, detail, level)))) {
      groups.push([]);
      seen.clear();
    }
    groups.at(-1)?.push(detail);
    seen.add(identity);
  }
  return groups.length === branches.length ? groups : undefined;
}
