import { limits } from '../limits.js';
import {
  inside,
  notNumber,
  notText,
  REQUIRED,
  UNKNOWN,
  type Line,
  type Mistake,
} from '../mistake.js';
import { list, map, number, object, record, self, set, text, tuple } from '../spec.js';

const absentQuantities = (length: number) =>
  Array.from({ length }, (_, at): Line => [`field[${at}].qty`, ...REQUIRED]);

// prettier-ignore
export const paths: Mistake[] = [
  inside('two fields of a nested object', object({ city: text(), zip: text() }), { city: 1 }, [['field.city', ...notText('number')], ['field.zip', ...REQUIRED]]),
  inside('items of a list', list(number()), [1, 'x', 'y'], [['field[1]', ...notNumber('string')], ['field[2]', ...notNumber('string')]]),
  inside('a field of an item', list(object({ qty: number() })), [{ qty: 1 }, { qty: 'x' }], [['field[1].qty', ...notNumber('string')]]),
  inside('an item of a tuple', tuple(text(), number()), ['a', 'x'], [['field[1]', ...notNumber('string')]]),
  inside('ten items', list(object({ qty: number() })), Array.from({ length: 10 }, () => ({})), absentQuantities(10),
    { limit: limits.capInTypeBox, gives: absentQuantities(8) }),
  inside('a value of a record', record(number()), { a: 'x' }, [['field.a', ...notNumber('string')]]),
  inside('a key made of digits', record(number()), { 7: 'x' }, [['field["7"]', ...notNumber('string')]],
    { limit: limits.digitsInTypeBox, gives: [['field[7]', ...notNumber()]] }),
  inside('a key named toString', record(number()), { toString: 'x' }, [['field.toString', ...notNumber('string')]]),
  inside('a bad key', record(number(), text({ minLength: 2 })), { a: 1 }, [['field.a (key)', 'too_short', { min: 2 }, 'Must be at least 2 characters']],
    { limit: limits.detailsInZod3, gives: [['field.a', 'too_short', { min: 2 }, 'Must be at least 2 characters']] },
    { limit: limits.keyInJoi, gives: [['field.a', ...UNKNOWN]] }),
  inside('a key with a dot beside a nested path', object({ 'db.port': number(), db: object({ port: number() }) }), { 'db.port': 'x', db: { port: 'x' } }, [['field["db.port"]', ...notNumber('string')], ['field.db.port', ...notNumber('string')]]),
  inside('a key with a slash and a tilde', object({ 'a/~b': number() }), { 'a/~b': 'x' }, [['field["a/~b"]', ...notNumber('string')]]),
  inside('a key that looks like an index', object({ 'a[0]': number() }), { 'a[0]': 'x' }, [['field["a[0]"]', ...notNumber('string')]]),
  inside('a value of a map', map(number()), new Map([['a', 'x']]), [['field.a', ...notNumber('string')]],
    { limit: limits.collectionsInZod3, gives: [['field[0].value', ...notNumber()]] },
    { limit: limits.valueInEffect, gives: [['field[0]', ...notNumber()]] }),
  inside('a member of a set', set(number()), new Set(['x']), [['field', ...notNumber('set')]],
    { limit: limits.collectionsInZod3, gives: [['field[0]', ...notNumber()]] }),
  { name: 'deep in a recursive object', spec: object({ name: text(), kids: list(self) }), input: { name: 'a', kids: [{ name: 'b', kids: [{ name: 1, kids: [] }] }] }, issues: [['kids[0].kids[0].name', ...notText('number')]] },
];
