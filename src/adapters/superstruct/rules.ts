// Superstruct gives limits and allowed values only as text. Its messages end with the input, so
// each pattern here stops at the first place where the schema's part can end.

import { attempt } from '../../model/attempt.js';
import type { FindingRule } from '../../model/finding.js';
import { isDate, isNumber, isString, own } from '../../model/guards.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule, type Side } from '../shared/bounds.js';
import { patternRule } from '../shared/checks.js';
import type { Failure } from './errors.js';
import { typeNamed } from './outline.js';

type Reader = readonly [
  message: RegExp,
  read: (parts: readonly (string | undefined)[], value: unknown) => FindingRule,
];

/** What a check that only returned `false` says. */
export const BARE_MESSAGE = /^Expected a value of type `[^`]*`, but received: /;

const countRule = (value: unknown, side: Side, limit: number) =>
  sizeRule(isString(value) ? 'characters' : 'items', side, limit);

/** A date's limit is a printed Date, or milliseconds. */
const numberIn = (text = '') => (Number.isNaN(Number(text)) ? Date.parse(text) : Number(text));

function boundRule(side: 'min' | 'max', limit: string | undefined, value: unknown): FindingRule {
  return isDate(value)
    ? dateRule(side, numberIn(limit), true)
    : numberRule(side, isNumber(value) ? Number(limit) : limit, true);
}

function rangeRule([counted, min, max, count]: readonly (string | undefined)[], value: unknown) {
  if (!counted) {
    const isLow = Number(value) < numberIn(min);
    return isLow ? boundRule('min', min, value) : boundRule('max', max ?? min, value);
  }
  if (!max) return countRule(value, 'exact', Number(min));
  return Number(count) < Number(min)
    ? countRule(value, 'min', Number(min))
    : countRule(value, 'max', Number(max));
}

function choiceRule([list]: readonly (string | undefined)[]): FindingRule {
  const values =
    list === 'undefined'
      ? [undefined]
      : attempt(() => JSON.parse(`[${String(list)}]`) as unknown[]);
  return values ? notOneOf(values) : unmapped('literal');
}

const REFINEMENTS: Record<string, Reader> = {
  min: [
    /^Expected a .+? greater than or equal to (.+?) but /,
    ([min], value) => boundRule('min', min, value),
  ],
  max: [
    /^Expected a .+? less than or equal to (.+?) but /,
    ([max], value) => boundRule('max', max, value),
  ],
  size: [
    /^Expected a .+? (with a \w+ )?(?:of|between) `([^`]+)`(?: and `([^`]+)`)? but [^`]+`(\d*)/,
    rangeRule,
  ],
  nonempty: [/^Expected a nonempty /, (_, value) => countRule(value, 'min', 1)],
  empty: [/^Expected an empty /, (_, value) => countRule(value, 'max', 0)],
  pattern: [
    /^Expected a .+? matching `\/(.*?)\/` but received "/,
    ([source]) => patternRule(source),
  ],
};

const STRUCTS: Record<string, Reader> = {
  enums: [/^Expected one of `(.*?)`, but received: /s, choiceRule],
  literal: [/^Expected the literal `(.*?)`, but received: /s, choiceRule],
  instance: [
    /^Expected a `([^`]*)` instance, /,
    ([name]) => wrongType([String(name).toLowerCase()]),
  ],
  integer: [
    /^Expected an integer, but received: /,
    (_, value) => (Number.isFinite(value) ? bareRule('not_integer') : wrongType(['number'])),
  ],
  never: [BARE_MESSAGE, () => wrongType([])],
};

/** The rule of a failure that one of Superstruct's own checks raised. */
export function builtInRule({
  type,
  refinement,
  message,
  value,
}: Failure): FindingRule | undefined {
  const reader = isString(refinement) ? own(REFINEMENTS, refinement) : own(STRUCTS, type);
  const match = reader?.[0].exec(message);
  if (match) return reader?.[1](match.slice(1), value);
  if (isString(refinement)) {
    // Superstruct leaves the limit out of the message of an exclusive bound.
    const isExclusive = /^m(?:in|ax)$/.test(refinement) && BARE_MESSAGE.test(message);
    return isExclusive ? unmapped(refinement) : undefined;
  }
  const name = typeNamed(type);
  return name && /^Expected [^,]+, but received: /.test(message) ? wrongType([name]) : undefined;
}
