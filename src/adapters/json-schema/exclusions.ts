// `not` and `oneOf` fail without a word of why, so the reason is read from their schemas.

import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isObject, isString, itemsOf, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { toJsonValue } from '../../model/json.js';
import type { Path } from '../../model/path.js';
import { bareRule, wrongType } from '../../model/rules.js';
import { forbiddenRule, patternRule } from '../shared/checks.js';
import { triggerOf, type Fault } from './errors.js';
import { valuesOf } from './outline.js';
import { targetOf, type Follow } from './ref-targets.js';

/** A rule for one key of the object that a keyword judged. */
export type KeyRule = readonly [key: string, rule: FindingRule];

const ANNOTATION = /^(?:type|title|description|\$comment|errorMessage)$/;

/** Whether a schema asks for nothing beyond some keywords, so that they are the whole reason. */
function hasOnly(schema: Fields, ...keywords: string[]): boolean {
  return Object.keys(schema).every((name) => keywords.includes(name) || ANNOTATION.test(name));
}

const requiredBy = (schema: unknown) => itemsOf(fieldsOf(schema).required).filter(isString);

function conflict(path: Path, key: string, other: string): KeyRule {
  return [key, { code: 'conflicts_with', params: { other: [...path, other] } }];
}

/** What `not` says of the value itself. */
export function notRule(not: unknown): FindingRule {
  if (not === true || (isObject(not) && !Object.keys(not).length)) return wrongType([]);
  const schema = fieldsOf(not);
  const [values, items] = [valuesOf(schema), valuesOf(schema.contains)];
  if (values.length) return forbiddenRule(values);
  if (schema.pattern && hasOnly(schema, 'pattern')) {
    return patternRule(schema.pattern, { inverted: true });
  }
  return items.length && hasOnly(schema, 'contains')
    ? { code: 'forbidden_content', params: { values: items.map((item) => toJsonValue(item)) } }
    : bareRule('forbidden_value');
}

/** The key that `not: { required }` forbids, alone or beside another. */
export function forbiddenKey(fault: Fault, path: Path, object: unknown, follow?: Follow) {
  const not = targetOf(fieldsOf(fault.schema).not, follow);
  const choices = hasOnly(not, 'anyOf') ? itemsOf(not.anyOf).map(fieldsOf) : [not];
  const isGiven = (key: string) => locate(object, [key]).value !== undefined;
  const [first, ...rest] =
    choices
      .filter((choice) => hasOnly(choice, 'required'))
      .map(requiredBy)
      .find((keys) => keys.length && (choices.length < 2 || keys.every(isGiven))) ?? [];
  if (first === undefined) return undefined;
  const [key, other] = rest.length ? [rest.at(-1) ?? first, first] : [first, triggerOf(fault)];
  return other === undefined ? ([key, wrongType([])] as const) : conflict(path, key, other);
}

/** The field whose values `not: { properties }` forbids. */
export function forbiddenField({ schema }: Fault, object: unknown, follow?: Follow) {
  const not = targetOf(fieldsOf(schema).not, follow);
  const [only, next] = Object.entries(fieldsOf(not.properties));
  if (!only || next || !hasOnly(not, 'properties', 'required')) return undefined;
  const [key, field] = only;
  const isAlone = requiredBy(not).every((name) => name === key);
  const isGiven = locate(object, [key]).value !== undefined;
  return isAlone && isGiven && valuesOf(field).length
    ? ([key, notRule(field)] as const)
    : undefined;
}

/** Two branches of `oneOf` passed, and each is there for a key of its own. */
export function rivalKey({ schema, params }: Fault, path: Path, follow?: Follow) {
  const branches = itemsOf(fieldsOf(schema).oneOf);
  const [first = [], second = []] = itemsOf(params.passingSchemas).map((at) =>
    requiredBy(targetOf(branches[Number(at)], follow)),
  );
  const other = first.find((key) => !second.includes(key));
  const key = second.find((each) => !first.includes(each));
  return key === undefined || other === undefined ? undefined : conflict(path, key, other);
}
