import type { FindingRule } from '../../model/finding.js';
import { isList } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { bareRule, unmapped, wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { checkRule } from '../shared/checks.js';
import { isExtraItem, isUnknownKey, stepsOf, type ValibotIssue } from './errors.js';
import { expectedRule } from './expected.js';
import { kindOf } from './outline.js';

const BY_VALUE = /^(?:literal|picklist|enum|variant)$/;
const BY_TYPE =
  /^(?:(?:loose_|strict_)?(?:object|tuple)(?:_with_rest)?|array|bigint|blob|boolean|date|file|function|instance|map|nan|never|null|number|promise|record|set|string|symbol|undefined|void)$/;

/** A tuple that is too short reports each item that it lacks. */
export function isLackingItem(issue: ValibotIssue): boolean {
  const step = issue.received === 'undefined' ? stepsOf(issue).at(-1) : undefined;
  return step?.type === 'array' && isList(step.input) && Number(step.key) >= step.input.length;
}

/** When an array lacks a member, the array is at fault: it is too short, or should be an object. */
export function parentRule(issue: ValibotIssue): FindingRule | undefined {
  const step = issue.received === 'undefined' ? stepsOf(issue).at(-1) : undefined;
  if (!isList(step?.input)) return undefined;
  if (step.type === 'object') return wrongType(['object']);
  return isLackingItem(issue) ? sizeRule('items', 'min', Number(step.key) + 1) : undefined;
}

/** The rule of an issue that a schema raised. `given` is the value before any transformation. */
export function schemaRule(issue: ValibotIssue, path: Path, given: unknown): FindingRule {
  const { type, received, expected } = issue;
  const step = stepsOf(issue).at(-1);
  if (isExtraItem(issue) && isList(step?.input)) return sizeRule('items', 'max', Number(step.key));
  if (isUnknownKey(issue)) return bareRule('unknown_key');
  if (type === 'custom') return checkRule();
  if (received === 'undefined' && expected !== 'never')
    return given === undefined ? bareRule('required') : checkRule();
  if (type.startsWith('non_')) return bareRule('required');
  if (BY_VALUE.test(type)) return expectedRule(issue, path);
  return BY_TYPE.test(type) ? wrongType([kindOf(expected)]) : unmapped(type);
}
