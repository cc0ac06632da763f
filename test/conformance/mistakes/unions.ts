import { limits } from '../limits.js';
import {
  but,
  inField,
  inside,
  notNumber,
  notObject,
  notText,
  REQUIRED,
  UNKNOWN,
  wrongType,
  type Mistake,
} from '../mistake.js';
import {
  boolean,
  date,
  list,
  literal,
  nullable,
  number,
  object,
  oneOf,
  self,
  tagged,
  text,
  tuple,
  union,
} from '../spec.js';

const locker = object({ via: literal('locker'), box: number() });
const post = object({ via: literal('post'), zip: text({ minLength: 4 }) });
const delivery = union(locker, post);
const taggedDelivery = tagged('via', locker, post);
const contact = union(object({ email: text(), name: text() }), object({ phone: text() }));
const tree = union(object({ leaf: number() }), object({ kids: list(self) }));
const formula = union(
  object({ op: literal('not'), of: self }),
  object({ op: literal('value'), is: boolean }),
);

const allowed = ['locker', 'post'];
const NO_TAG = ['invalid_value', { allowed }, 'Must be "locker" or "post"'] as const;
const UNLISTED_TAG = [
  'invalid',
  { vendorCode: 'discriminator' },
  'Is not an accepted value',
] as const;
const SHORT_ZIP = ['too_short', { min: 4 }, 'Must be at least 4 characters'] as const;
const NO_EMAIL = ['invalid_format', { format: 'email' }, 'Must be an email address'] as const;
const NO_UUID = ['invalid_format', { format: 'uuid' }, 'Must be a UUID'] as const;

// prettier-ignore
export const unions: Mistake[] = [
  inField('none of two types', union(number(), text()), true, wrongType(['string', 'number'], 'boolean', 'Must be text or a number')),
  inField('neither text nor a list', union(text(), list(text())), 1, wrongType(['string', 'array'], 'number', 'Must be text or a list'),
    but(limits.arrayInArkType2, wrongType(['string', 'object'], 'number', 'Must be text or a group of fields'))),
  inField('neither a list nor a date', union(list(text()), date()), true, wrongType(['date', 'array'], 'boolean', 'Must be a date or a list')),
  inField('neither a literal nor a type', union(literal('auto'), number()), 'x',
    ['no_match', { branches: [[['field', 'invalid_value', { allowed: ['auto'] }, 'Must be "auto"']], [['field', ...notNumber('string')]]] }, 'Must be "auto" or a number'],
    but(limits.unionsInArkType, ['invalid_value', { allowed: ['auto'] }, 'Must be "auto"'])),
  inField('none of the types of nested unions', union(union(number(), text()), boolean), [], wrongType(['string', 'number', 'boolean'], 'array', 'Must be text, a number, true, or false'),
    but(limits.nestedInJoi, wrongType(['string', 'number'], 'array', 'Must be text or a number'))),
  inField('a check in the branch whose type fits', union(number(), text({ minLength: 4 })), 'a', SHORT_ZIP),
  inside('an item in the branch whose type fits', union(text(), list(text())), ['a', 1], [['field[1]', ...notText('number')]]),
  inside('a field in the branch whose type fits', union(object({ ttl: number({ integer: true }) }), boolean), { ttl: 'soon' }, [['field.ttl', ...notNumber('string')]],
    { limit: limits.integer, gives: [['field.ttl', 'not_integer', {}, 'Must be a whole number']] }),
  inField('a tie between two formats', union(text({ format: 'email' }), text({ format: 'uuid' })), 'x',
    ['no_match', { branches: [[['field', ...NO_EMAIL]], [['field', ...NO_UUID]]] }, 'Must be an email address or a UUID'],
    but(limits.tieInZod3, NO_EMAIL)),
  inside('a missing field in the first branch', delivery, { via: 'locker' }, [['field.box', ...REQUIRED]]),
  inside('a missing field in the last branch', delivery, { via: 'post' }, [['field.zip', ...REQUIRED]]),
  inside('a failed check in the branch whose tag fits', delivery, { via: 'post', zip: '1' }, [['field.zip', ...SHORT_ZIP]]),
  inside('a choice that each branch has its own of', union(object({ kind: literal('hat'), size: oneOf('L', 'M') }), object({ kind: literal('shoe'), size: oneOf('40', '41') })), { kind: 'hat', size: 'XXL' },
    [['field.size', 'invalid_value', { allowed: ['L', 'M'] }, 'Must be "L" or "M"']]),
  inside('a field that another branch has too', union(object({ kind: literal('count'), is: number() }), object({ kind: literal('note'), is: text() })), { kind: 'count', is: true },
    [['field.is', ...notNumber('boolean')]],
    { limit: limits.unionsInArkType, gives: [['field.is', ...wrongType(['string', 'number'], 'boolean', 'Must be text or a number')]] }),
  inside('a bad choice and a missing field in the branch whose tag fits', union(object({ kind: literal('hat'), size: oneOf('L', 'M'), qty: number() }), object({ kind: literal('pin') })), { kind: 'hat', size: 'XXL' },
    [['field.size', 'invalid_value', { allowed: ['L', 'M'] }, 'Must be "L" or "M"'], ['field.qty', ...REQUIRED]]),
  inside('the middle one of three branches', union(locker, object({ via: literal('pickup'), store: text() }), post), { via: 'pickup' }, [['field.store', ...REQUIRED]],
    { limit: limits.flatBranches, gives: [['field.via', ...NO_TAG]], only: ['Valibot', 'Joi'] },
    but(limits.flatBranches, ['invalid', { vendorCode: 'union' }, 'Is not an accepted value'], ['Superstruct'])),
  inside('a tag that fits no branch', delivery, { via: 'drone' }, [['field.via', ...NO_TAG]]),
  inside('no tag', delivery, {}, [['field.via', ...REQUIRED]],
    { limit: limits.absentInZod, gives: [['field.via', ...NO_TAG]] },
    { limit: limits.valueInEffect, gives: [['field.via', ...NO_TAG]] }),
  inField('a number for a union of objects', delivery, 1, notObject('number'),
    { limit: limits.valueInEffect, gives: [['field.via', ...NO_TAG]] }),
  inside('a wrong field in a discriminated union', taggedDelivery, { via: 'locker', box: 'x' }, [['field.box', ...notNumber('string')]]),
  inside('a bad discriminator', taggedDelivery, { via: 'drone' }, [['field.via', ...NO_TAG]],
    { limit: limits.tagsInAjv, gives: [['field.via', ...UNLISTED_TAG]] }),
  inside('a mistyped discriminator', taggedDelivery, { via: 'loker', box: 1 }, [['field.via', 'invalid_value', { allowed, suggestion: 'locker' }, 'Must be "locker" or "post". Did you mean "locker"?']],
    { limit: limits.tagsInAjv, gives: [['field.via', ...UNLISTED_TAG]] },
    { limit: limits.flatBranches, gives: [['field.zip', ...REQUIRED]], only: ['Joi'] }),
  inside('no discriminator', taggedDelivery, {}, [['field.via', ...REQUIRED]],
    { limit: limits.absentInZod, gives: [['field.via', ...NO_TAG]] },
    { limit: limits.absentTagInZod3, gives: [['field.via', ...NO_TAG]] },
    { limit: limits.valueInEffect, gives: [['field.via', ...NO_TAG]] }),
  inside('the branch whose keys fit', contact, { phone: 1 }, [['field.phone', ...notText('number')]]),
  inside('two mistakes in the branch whose keys fit', contact, { email: 1, name: 2 }, [['field.email', ...notText('number')], ['field.name', ...notText('number')]],
    { limit: limits.unionsInArkType, gives: [['field.email', ...notText('number')]] },
    but(limits.flatBranches, ['no_match', { branches: [[['field.email', ...notText('number')]], [['field.name', ...notText('number')]]] }, 'Must meet one of these: (email: Must be text) or (name: Must be text)'], ['Joi'])),
  inside('the first of three branches whose keys differ', union(object({ size: oneOf('L', 'M') }), object({ width: number() }), object({ height: number() })), { size: 'XXL' },
    [['field.size', 'invalid_value', { allowed: ['L', 'M'] }, 'Must be "L" or "M"']]),
  { ...inside('an unknown key in the branch whose tag fits', delivery, { via: 'locker', box: 1, extra: 1 }, [['field.extra', ...UNKNOWN]]), strict: true },
  inside('two fields of a nullable object', nullable(object({ city: text(), zip: text() })), { city: 1 }, [['field.city', ...notText('number')], ['field.zip', ...REQUIRED]]),
  inField('a number for a nullable object', nullable(object({ city: text() })), 1, notObject('number')),
  inside('the tag of a nullable tuple', nullable(tuple(literal('v1'), number())), ['v2', 1], [['field[0]', 'invalid_value', { allowed: ['v1'] }, 'Must be "v1"']],
    but(limits.valueInEffect, wrongType(['array'], undefined, 'Must be a list'))),
  inside('a branch of a nullable union', nullable(delivery), { via: 'locker' }, [['field.box', ...REQUIRED]]),
  inside('a union inside a branch', union(text(), object({ ship: delivery })), { ship: { via: 'post', zip: '1' } }, [['field.ship.zip', ...SHORT_ZIP]]),
  inside('a union for each item', list(delivery), [{ via: 'locker' }, { via: 'post', zip: 1 }], [['field[0].box', ...REQUIRED], ['field[1].zip', ...notText('number')]]),
  { name: 'deep in a recursive union', spec: tree, input: { kids: [{ leaf: 1 }, { kids: [{ leaf: 'x' }] }] }, issues: [['kids[1].kids[0].leaf', ...notNumber('string')]] },
  { name: 'deep in a recursive union with tags', spec: formula, input: { op: 'not', of: { op: 'not', of: { op: 'value' } } }, issues: [['of.of.is', ...REQUIRED]] },
];
