import { tableOf } from '../../model/collections.js';
import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { fieldsOf, isList, isNumber, isString, type Fields } from '../../model/guards.js';
import type { HintName } from '../../model/hint.js';
import { locate } from '../../model/input.js';
import type { Clues } from './clues.js';
import { slipIn } from './slips.js';
import { textRuleOf } from './text-rules.js';

/** The params that a hint adds. */
type Added = { hint: HintName; actual?: number; example?: string } | undefined;

type Hint = (finding: Finding, clues: Clues) => Added;

/** Nobody types more into a field that has a format, and an email address can be no longer. */
const MAX_TEXT = 254;
const STEPS_PER_TEXT = 20;

/** People count up to so many by eye. */
const COUNTABLE = 19;

/** These say nothing that helps to guess a secret which is right. */
const FOR_SECRETS = /space|line_break|invisible|missing_(?:capital|lowercase|letter|digit|symbol)/;

/** The text as it was checked. A validator that made a number of it no longer has it. */
function textOf({ value, path }: Finding, { context }: Clues): unknown {
  return isNumber(value) ? locate(context.input, path).value : value;
}

function textHint(finding: Finding, clues: Clues): Added {
  const { context } = clues;
  const rule = textRuleOf(finding, context.in);
  const text = rule && textOf(finding, clues);
  if (!rule || !isString(text) || text.length > MAX_TEXT || !text.trim()) return undefined;
  const hint = context.budget.spend(STEPS_PER_TEXT + (text.length >> 2)) && slipIn(text, rule);
  if (!hint) return undefined;
  // A language that writes 12,5 needs to see what the field takes.
  const showsForm = finding.code === 'invalid_type' && /comma|number/.test(hint);
  return showsForm ? { hint, example: /\d[.,]\d\d?\b/.test(text) ? '1234.5' : '1234' } : { hint };
}

/** "1.000" is a thousand in half of the world, and is read as one. */
function thousandsHint(finding: Finding, clues: Clues): Added {
  const { code, params, value } = finding;
  if (code !== 'too_small' || Number(value) < 1) return undefined;
  const text = textOf(finding, clues);
  if (!isString(text) || !/^[1-9]\d{0,2}\.\d{3}$/.test(text)) return undefined;
  const meant = Number(text.replace('.', ''));
  const passes = meant >= Number(params.min) + Number(!params.inclusive);
  return passes ? { hint: 'separators' } : undefined;
}

function sizeHint({ params, value }: Finding): Added {
  const { min, max, length, count, unit }: Fields = params;
  const limit = min ?? max ?? length ?? count;
  if (!isNumber(limit) || limit <= COUNTABLE || unit) return undefined;
  // Validators count an emoji or a letter with a separate accent in different ways.
  const isCountable = isString(value) ? !/[\p{M}\u{10000}-\u{10ffff}]/u.test(value) : isList(value);
  const actual = isCountable && (value as string | unknown[]).length;
  if (actual && actual > limit && min === undefined) return { hint: 'excess', actual };
  // The schema may have trimmed the text, which not every validator shows.
  if (isString(value) && value !== value.trim()) return undefined;
  return actual && actual < limit && max === undefined ? { hint: 'shortfall', actual } : undefined;
}

/** Most wrong values are a plain word, which only a rule about its very characters can be one slip from. */
const unlessPlain: Hint = (finding, clues) =>
  isString(finding.value) && /[^a-z\d]/i.test(finding.value) ? textHint(finding, clues) : undefined;

const formatHint: Hint = (finding, clues) =>
  (fieldsOf(finding.params).format === 'email' ? unlessPlain : textHint)(finding, clues);

const lengthHint: Hint = (finding, clues) => unlessPlain(finding, clues) ?? sizeHint(finding);

const HINTS = /* @__PURE__ */ tableOf<Hint>({
  invalid_format: formatHint,
  pattern_mismatch: textHint,
  invalid_type: textHint,
  invalid_value: unlessPlain,
  missing_prefix: unlessPlain,
  missing_suffix: unlessPlain,
  too_small: thousandsHint,
  too_short: sizeHint,
  too_long: lengthHint,
  wrong_length: lengthHint,
  too_few: sizeHint,
  too_many: sizeHint,
  wrong_count: sizeHint,
});

/** Names the slip, where the value is just one away from passing. */
export function withSlip(finding: Finding, clues: Clues): Finding {
  const added = !finding.target && HINTS.get(finding.code)?.(finding, clues);
  if (!added || (!FOR_SECRETS.test(added.hint) && clues.isSecret(finding.path))) return finding;
  const rule = { code: finding.code, params: { ...finding.params, ...added } };
  return findingOf(rule as FindingRule, finding);
}
