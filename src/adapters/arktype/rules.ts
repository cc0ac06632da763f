import { attempt } from '../../model/attempt.js';
import type { FindingRule } from '../../model/finding.js';
import { isObject, isString, itemsOf, own } from '../../model/guards.js';
import { bareRule, notOneOf, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule, type Side } from '../shared/bounds.js';
import { checkRule, forbiddenRule, multipleRule, patternRule } from '../shared/checks.js';
import type { ArkIssue } from './errors.js';
import { keywordRule } from './keywords.js';
import { classType, typeName } from './nodes.js';

type Reader = (issue: ArkIssue) => FindingRule | undefined;

const TYPE =
  /^(?:string|number|bigint|boolean|symbol|object|array|function|Date|\w+ instance|null|undefined|never)$/;
/** The members of an issue that are ArkType's own. */
const NO_PARAM =
  /^(?:[ _]|(?:code|data|(?:relative|prefix)?[pP]ath|propString|expected|actual|problem|message|meta|description|predicate|morph|cause|nodeConfig|input|ctx|params)$)/;

/** Choices that are given only as text: `a string or null`, `1, "a" or "b"`. */
function describedRule({ expected }: ArkIssue): FindingRule | undefined {
  const words = expected.split(/("(?:[^"\\]|\\.)*")|, | or /).filter(Boolean);
  const types = words.map((word) => word.replace(/^an? /, ''));
  // Beside "a string", as for `string.url | ''`, one particular text adds nothing.
  const real = types.includes('string')
    ? types.filter((type) => !/^(?:"|empty$)/.test(type))
    : types;
  if (real.every((type) => TYPE.test(type)))
    return wrongType(real.filter((type) => type !== 'never').map(typeName));
  return attempt(() =>
    notOneOf(words.map((word): unknown => (word === 'undefined' ? null : JSON.parse(word)))),
  );
}

/** What ArkType 2 reports as a predicate, and ArkType 3 has codes for. */
function legacyRule(issue: ArkIssue): FindingRule | undefined {
  if (!issue.meta || issue.predicate) return undefined;
  return issue.expected === 'removed' ? bareRule('unknown_key') : describedRule(issue);
}

/** An author's params are the further members of what they gave to `ctx.reject`. */
function customRule(issue: ArkIssue): FindingRule {
  const members = Object.entries(issue).filter(([name]) => !NO_PARAM.test(name));
  return checkRule({ ...Object.fromEntries(members), ...(isObject(issue.params) && issue.params) });
}

/** The rule for a list of literals. JSON has no bigint, so `5n` would read as the 5 that was given. */
export function unitRule(units: readonly unknown[], data?: unknown): FindingRule {
  const isSameDigits = (unit: unknown) => typeof unit === 'bigint' && Number(unit) === data;
  if (units.some(isSameDigits)) return wrongType(['bigint']);
  return units.length === 1 && Number.isNaN(units[0]) ? wrongType(['nan']) : notOneOf(units);
}

const bound =
  (side: 'min' | 'max'): Reader =>
  ({ rule, exclusive }) =>
    numberRule(side, rule, !exclusive);

const length =
  (side: Side): Reader =>
  ({ rule, data }) =>
    sizeRule(isString(data) ? 'characters' : 'items', side, Number(rule));

/** ArkType stores an exclusive date as an inclusive one a millisecond away. This undoes that. */
const date =
  (side: 'min' | 'max', step: number): Reader =>
  ({ rule }) => {
    const time = +new Date(rule as Date);
    const isMoved = (time - step) % 1000 === 0;
    return dateRule(side, isMoved ? time - step : time, !isMoved);
  };

const READERS: Record<string, Reader> = {
  required: () => bareRule('required'),
  undeclared: () => bareRule('unknown_key'),
  domain: ({ domain }) => wrongType([String(domain)]),
  proto: ({ proto }) => wrongType([classType(proto)]),
  // `string.uuid` has the nil and max UUIDs as literals.
  unit: (issue) => keywordRule(issue) ?? unitRule([issue.unit], issue.data),
  discriminant: ({ discriminantKind, cases, data }) =>
    discriminantKind === 'unit'
      ? unitRule(itemsOf(cases), data)
      : wrongType(itemsOf(cases).map(typeName)),
  union: (issue) => keywordRule(issue) ?? describedRule(issue),
  min: /* @__PURE__ */ bound('min'),
  max: /* @__PURE__ */ bound('max'),
  minLength: /* @__PURE__ */ length('min'),
  maxLength: /* @__PURE__ */ length('max'),
  exactLength: /* @__PURE__ */ length('exact'),
  after: /* @__PURE__ */ date('min', 1),
  before: /* @__PURE__ */ date('max', -1),
  divisor: ({ rule }): FindingRule => (rule === 1 ? bareRule('not_integer') : multipleRule(rule)),
  notEqualLength: ({ rule, data }) => ({
    code: 'forbidden_length',
    params: { length: Number(rule), ...(!isString(data) && { unit: 'items' }) },
  }),
  notEqual: ({ rule }) => forbiddenRule([rule]),
  pattern: (issue) => keywordRule(issue) ?? patternRule({ source: issue.rule, flags: issue.flags }),
  predicate: (issue) => keywordRule(issue) ?? legacyRule(issue) ?? customRule(issue),
};

/** The rule of an issue that holds no other issues. */
export function ruleOf(issue: ArkIssue): FindingRule {
  return own(READERS, issue.code)?.(issue) ?? unmapped(issue.code);
}
