import { limits } from '../limits.js';
import { but, inField, REQUIRED, UNKNOWN, type Mistake } from '../mistake.js';
import { list, literal, nullable, number, object, oneOf, optional, text, union } from '../spec.js';

const plan = oneOf('free', 'team');
const NO_PLAN = [
  'invalid_value',
  { allowed: ['free', 'team'] },
  'Must be "free" or "team"',
] as const;
const MEANT_COLOUR = [
  'unknown_key',
  { suggestion: 'colour' },
  'Is not a known field. Did you mean "colour"?',
] as const;

// prettier-ignore
export const choices: Mistake[] = [
  inField('none of the choices', plan, 'gold', NO_PLAN),
  inField('a number for a choice', plan, 1, NO_PLAN),
  inField('null for a choice', plan, null, NO_PLAN,
    but(limits.nullInYup, REQUIRED)),
  inField('none of the choices, or null', nullable(plan), 'gold', NO_PLAN),
  inField('choices out of alphabetical order', oneOf('low', 'high'), 'x', ['invalid_value', { allowed: ['low', 'high'] }, 'Must be "low" or "high"'],
    but(limits.orderInArkType, ['invalid_value', { allowed: ['high', 'low'] }, 'Must be "high" or "low"'])),
  inField('choices that hold separators', oneOf('a, b', 'c | d'), 'x', ['invalid_value', { allowed: ['a, b', 'c | d'] }, 'Must be "a, b" or "c | d"']),
  inField('none of some numbers', union(literal(1), literal(2)), 3, ['invalid_value', { allowed: [1, 2] }, 'Must be 1 or 2']),
  inField('another literal', literal('v1'), 'v2', ['invalid_value', { allowed: ['v1'] }, 'Must be "v1"']),
  inField('an unchecked box', literal(true), false, ['invalid_value', { allowed: [true] }, 'Must be checked']),
  inField('a forbidden value', text({ not: 'admin' }), 'admin', ['forbidden_value', { forbidden: ['admin'] }, 'Must not be "admin"'],
    but(limits.not, ['forbidden_value', {}, 'Must be a different value'])),
  inField('a mistyped choice', plan, 'taem', ['invalid_value', { allowed: ['free', 'team'], suggestion: 'team' }, 'Must be "free" or "team". Did you mean "team"?']),
  { name: 'a repeated field that differs', spec: object({ email: text(), again: text() }, { equal: ['email', 'again'] }), input: { email: 'a@example.com', again: 'b' },
    issues: [['again', 'must_match', { other: ['email'] }, 'Must match email']],
    differences: [{ limit: limits.dataInAjv, gives: [['again', 'invalid_value', { allowed: ['a@example.com'] }, 'Must be "a@example.com"']] }] },
  { name: 'an unknown key', strict: true, spec: object({ qty: number() }), input: { qty: 1, extra: 1 }, issues: [['extra', ...UNKNOWN]] },
  { name: 'two unknown keys', strict: true, spec: object({ qty: number() }), input: { qty: 1, extra: 1, more: 2 }, issues: [['extra', ...UNKNOWN], ['more', ...UNKNOWN]],
    differences: [{ limit: limits.firstUnknownKey, gives: [['extra', ...UNKNOWN]] }] },
  { name: 'a mistyped required key', strict: true, spec: object({ colour: text() }), input: { color: 'red' }, issues: [['colour', 'required', { found: 'color' }, 'Must be provided. Found "color" instead'], ['color', ...MEANT_COLOUR]] },
  { name: 'a mistyped optional key', strict: true, spec: object({ rows: list(object({ colour: optional(text()) })) }), input: { rows: [{ color: 'red' }] }, issues: [['rows[0].color', ...MEANT_COLOUR]],
    differences: [{ limit: limits.knownKeys, gives: [['rows[0].color', ...UNKNOWN]] }] },
];
