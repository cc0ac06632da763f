// The errors of @sinclair/typebox 0.34, which hold their schema and their value.

import { findingOf, MAX_UNION_DEPTH, type Finding, type FindingRule } from '../../model/finding.js';
import {
  fieldsOf,
  isNumber,
  isObject,
  isString,
  itemsOf,
  type Fields,
} from '../../model/guards.js';
import { pointerKeys } from '../../model/parse-path.js';
import { guessSegment } from '../../model/path.js';
import { bareRule, notOneOf, unmapped } from '../../model/rules.js';
import { authoredEnum, keywordRule } from '../json-schema/rules.js';
import { dateRule, sizeRule } from '../shared/bounds.js';
import { createBranchCache, type BranchCache } from '../shared/branch-cache.js';
import { checkRule, multipleRule, patternRule } from '../shared/checks.js';
import { readable } from '../shared/long-paths.js';
import { quotesValue } from '../shared/quotes.js';
import { callMethod, hasMethod } from '../shared/runner.js';

export type ValueError = Fields & {
  readonly type: number;
  readonly schema: Fields;
  readonly path: string;
  readonly message: string;
};

const BOUNDS = ['exclusiveMaximum', 'exclusiveMinimum', 'maximum', 'minimum', 'multipleOf'];

/** The keyword behind each `ValueErrorType`, ten or so to a line. */
// prettier-ignore
const KEYWORDS = /* @__PURE__ */ (() => [
  'contains', 'maxContains', 'maxItems', 'minContains', 'minItems', 'uniqueItems', 'type', 'type',
  ...BOUNDS, 'type', 'type',
  ...BOUNDS.map((bound) => `${bound}Timestamp`), 'type', 'type',
  ...BOUNDS, 'type', 'unevaluatedProperties', 'allOf', 'type', 'kind', 'const', 'false schema', 'not', 'type',
  ...BOUNDS, 'type', 'additionalProperties', 'maxProperties', 'minProperties', 'required', 'type', 'type',
  'source', 'unknownFormat', 'format', 'maxLength', 'minLength', 'pattern', 'type', 'type',
  'tupleLength', 'type', 'maxByteLength', 'minByteLength', 'type', 'type', 'anyOf', 'type',
])();

const DEFAULT_MESSAGE =
  /^(?:Expected |Unknown |(?:Unexpected property|Never|Value should not match)$)/;

export function isValueError(error: unknown): error is ValueError {
  return (
    isObject(error) &&
    isNumber(error.type) &&
    isObject(error.schema) &&
    isString(error.path) &&
    isString(error.message)
  );
}

const drained = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

/** Each check runs as its turn comes, and one may throw on a value that an earlier one refused. */
function collect(iterator: Iterable<unknown>): unknown[] {
  const errors: unknown[] = [];
  try {
    for (const error of iterator) errors.push(error);
  } catch (thrown) {
    if (!errors.length) throw thrown;
  }
  return errors;
}

/** The errors of a `ValueErrorIterator` or an `AssertError`. It gives them only once, so they are kept. */
export function drain(source: Fields): readonly unknown[] {
  const iterator = hasMethod(source, 'Errors') ? callMethod(source, 'Errors') : source;
  const errors = drained.get(source) ?? collect(iterator as Iterable<unknown>);
  drained.set(source, errors);
  return errors;
}

function ruleOf(error: ValueError, depth: number, readOnce: BranchCache): FindingRule {
  const { type, schema, path, value, errors } = error;
  const keyword = KEYWORDS[type];
  if (!keyword) return unmapped(String(type));
  if (value === undefined && /^(?:type|const|anyOf|kind)$/.test(keyword)) {
    return bareRule('required');
  }
  if (keyword === 'anyOf') {
    const allowed = authoredEnum(schema);
    if (allowed) return notOneOf(allowed);
    // A branch does its work only when it is drained.
    const branches = readOnce([schema, ...pointerKeys(path)], () =>
      itemsOf(depth < MAX_UNION_DEPTH && errors)
        .filter(isObject)
        .map((branch) => readValueErrors(drain(branch).filter(isValueError), depth + 1, readOnce)),
    );
    return { code: 'no_match', params: { branches } };
  }
  if (keyword === 'kind') return checkRule(undefined, schema[Symbol.for('TypeBox.Kind')]);
  if (keyword === 'source') return patternRule(schema);
  if (keyword === 'tupleLength') {
    const length = Number(schema.maxItems);
    return sizeRule('items', itemsOf(value).length > length ? 'max' : 'min', length);
  }
  const limit = schema[keyword];
  const side = /max/i.test(keyword) ? 'max' : 'min';
  if (keyword.endsWith('mumTimestamp')) return dateRule(side, limit, keyword.startsWith('m'));
  if (keyword === 'multipleOfTimestamp') return multipleRule(limit);
  if (keyword.endsWith('ByteLength')) return sizeRule('bytes', side, Number(limit));
  const expected = schema.source === undefined ? String(schema.type).toLowerCase() : 'string';
  const params = { ...schema, limit, allowedValue: limit, type: expected };
  return keywordRule({ keyword, params, schema }, value);
}

function toFinding(error: ValueError, depth: number, readOnce: BranchCache): Finding {
  const { errorMessage, properties } = error.schema;
  const rule = ruleOf(error, depth, readOnce);
  const message = isString(errorMessage) ? errorMessage : error.message;
  const isFromErrorFunction = !isString(errorMessage) && !DEFAULT_MESSAGE.test(message);
  // An unregistered format fails every value, and only TypeBox's own text tells the developer so.
  const isUnknownFormat = KEYWORDS[error.type] === 'unknownFormat';
  // An `unevaluatedProperties` error holds the whole object, not the key's value.
  const value = KEYWORDS[error.type] === 'unevaluatedProperties' ? undefined : error.value;
  return findingOf(rule, {
    path: pointerKeys(error.path).map(guessSegment),
    message,
    authored: isString(errorMessage) || isFromErrorFunction || isUnknownFormat,
    fixed: isString(errorMessage),
    quotesInput: isFromErrorFunction && quotesValue(message, value),
    value,
    // `toIssues` has no outline, but the error holds its schema.
    knownKeys: Object.keys(rule.code === 'unknown_key' ? fieldsOf(properties) : {}),
  });
}

export function readValueErrors(
  errors: readonly ValueError[],
  depth = 0,
  readOnce = createBranchCache(),
): Finding[] {
  // An intersection's error only says that those before it happened.
  return readable(errors, ({ path }) => path)
    .filter(({ type, schema }, at) => KEYWORDS[type] !== 'allOf' || !at || schema.errorMessage)
    .map((error) => toFinding(error, depth, readOnce));
}
