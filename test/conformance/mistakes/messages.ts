import { limits } from '../limits.js';
import { but, inField, notNumber, notText, REQUIRED, wrongType, type Mistake } from '../mistake.js';
import { number, object, oneOf, text, union } from '../spec.js';

const name = { ...text(), message: 'Give a name' };
const short = { ...text({ minLength: 3 }), checkMessage: 'Too brief' };

// prettier-ignore
export const messages: Mistake[] = [
  inField('a check with a message', short, 'a', ['too_short', { min: 3 }, 'Too brief']),
  inField('a wrong type beside a check with a message', short, 1, notText('number'),
    but(limits.messageInTypeBox, wrongType(['string'], 'number', 'Too brief'))),
  inField('a format with a message', { ...text({ format: 'email' }), checkMessage: 'Check the address' }, 'x', ['invalid_format', { format: 'email' }, 'Check the address']),
  inField('a type with a message', name, 1, ['invalid_type', { expected: ['string'], received: 'number' }, 'Give a name']),
  inField('an absent field with a message', name, undefined, ['required', {}, 'Give a name'],
    but(limits.absentInZod, wrongType(['string'], undefined, 'Give a name')),
    but(limits.absentMessage, REQUIRED)),
  inField('a choice with a message', { ...oneOf('free', 'team'), message: 'Pick a plan' }, 'x', ['invalid_value', { allowed: ['free', 'team'] }, 'Pick a plan']),
  inField('a union with a message', { ...union(text({ format: 'uuid' }), number()), message: 'Give a number or a UUID' }, true,
    ['no_match', { branches: [[['field', ...notText('boolean')]], [['field', ...notNumber('boolean')]]] }, 'Give a number or a UUID']),
  inField("an author's check", text({ custom: true }), 'x', ['check_failed', {}, 'Does not meet the requirements'],
    but(limits.namedChecks, ['check_failed', { key: 'custom' }, 'Does not meet the requirements'])),
  inField("an author's check with a message", { ...text({ custom: true }), checkMessage: 'Is taken' }, 'x', ['check_failed', {}, 'Is taken'],
    but(limits.namedChecks, ['check_failed', { key: 'custom' }, 'Is taken'])),
  { name: "an author's check on the whole value", spec: { ...object({ from: number() }, { custom: true }), checkMessage: 'Ends before it starts' }, input: { from: 1 }, issues: [['', 'check_failed', {}, 'Ends before it starts']],
    differences: [{ limit: limits.namedChecks, gives: [['', 'check_failed', { key: 'custom' }, 'Ends before it starts']] }] },
];
