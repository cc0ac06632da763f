import type { FindingRule } from '../../model/finding.js';
import { isList, own } from '../../model/guards.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { checkRule } from '../shared/checks.js';
import { expectedValues } from './expected.js';
import { stepsOf, type ValibotIssue } from './errors.js';

type Reader = (issue: ValibotIssue) => FindingRule;

const TYPES: Record<string, string> = { blob: 'file', void: 'undefined', never: 'undefined' };

const byType: Reader = ({ expected }) => {
  const type = String(expected).toLowerCase();
  return wrongType([own(TYPES, type) ?? type]);
};
const byValue: Reader = ({ expected }) => notOneOf(expectedValues(expected));
const required: Reader = () => bareRule('required');

const READERS: Record<string, Reader> = {
  literal: byValue,
  picklist: byValue,
  enum: byValue,
  variant: (issue) => (issue.expected === 'Object' ? byType : byValue)(issue),
  custom: () => checkRule(),
  intersect: ({ type }) => unmapped(type),
  non_nullable: required,
  non_nullish: required,
  non_optional: required,
  strict_object: (issue) => (issue.expected === 'never' ? bareRule('unknown_key') : byType(issue)),
};

const PLAIN_TYPE =
  /^(?:(?:loose_|strict_)?(?:object|tuple)(?:_with_rest)?|array|bigint|blob|boolean|date|file|function|instance|map|nan|never|null|number|promise|record|set|string|symbol|undefined|void)$/;

/** The first item too many is where a strict tuple reports its length. */
export function isExtraItem({ type, expected }: ValibotIssue): boolean {
  return type === 'strict_tuple' && expected === 'never';
}

/** A tuple that is too short reports each item that it lacks. */
export function isLackingItem(issue: ValibotIssue): boolean {
  const step = issue.received === 'undefined' ? stepsOf(issue).at(-1) : undefined;
  return step?.type === 'array' && isList(step.input) && Number(step.key) >= step.input.length;
}

/** The mistake behind a member that an array lacks: it is a short tuple, or was taken for an object. */
export function parentRule(issue: ValibotIssue): FindingRule | undefined {
  const step = issue.received === 'undefined' ? stepsOf(issue).at(-1) : undefined;
  if (!isList(step?.input)) return undefined;
  if (step.type === 'object') return wrongType(['object']);
  return isLackingItem(issue) ? sizeRule('items', 'min', Number(step.key) + 1) : undefined;
}

/** The rule of an issue of kind `schema`, other than a union. */
export function schemaRule(issue: ValibotIssue): FindingRule {
  const { type, received, expected } = issue;
  const step = stepsOf(issue).at(-1);
  if (isExtraItem(issue) && isList(step?.input)) return sizeRule('items', 'max', Number(step.key));
  if (received === 'undefined' && expected !== 'never' && type !== 'custom') return required(issue);
  return own(READERS, type)?.(issue) ?? (PLAIN_TYPE.test(type) ? byType(issue) : unmapped(type));
}
