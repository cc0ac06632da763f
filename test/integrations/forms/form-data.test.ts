import fc from 'fast-check';
import { parseFormData } from 'plainfault/action';
import { describe, expect, test } from 'vitest';

const read = (query: string, options?: Parameters<typeof parseFormData>[1]) =>
  parseFormData(new URLSearchParams(query), options);

describe('names', () => {
  test.each([
    ['a=1&b=', { a: '1', b: '' }],
    ['a.b=1&a.c=2', { a: { b: '1', c: '2' } }],
    ['a[b][c]=1', { a: { b: { c: '1' } } }],
    ['a[1].x=2&a[0].x=1', { a: [{ x: '1' }, { x: '2' }] }],
    ['a.0.x=1', { a: [{ x: '1' }] }],
    ['a=1&a=2', { a: ['1', '2'] }],
    ['a[]=1', { a: ['1'] }],
    ['a[2]=1', { a: [undefined, undefined, '1'] }],
    ['["db.port"]=1&ids["7"]=2', { 'db.port': '1', ids: { 7: '2' } }],
    ['0=x&a[01]=y', { 0: 'x', a: { '01': 'y' } }],
    ['a[=1&..=2&a[][b]=3&[]=4&=5', { 'a[': '1', '..': '2', 'a[][b]': '3', '[]': '4', '': '5' }],
    ['$ACTION_ID_1=&$ACTION_1:0=x&$price=3', { $price: '3' }],
  ])('%s', (query, value) => {
    expect(read(query)).toStrictEqual(value);
  });

  test.each([
    ['a=1&a.b=2', { a: ['1', { b: '2' }] }],
    ['a[0]=1&a.b=2', { a: { 0: '1', b: '2' } }],
    ['a[]=2&a[0]=1', { a: ['1', '2'] }],
    ['a.b=1&a[b]=2', { a: { b: ['1', '2'] } }],
  ])('keeps every value where names clash: %s', (query, value) => {
    expect(read(query)).toStrictEqual(value);
  });

  test('loses no value, whatever the names', () => {
    const name = fc.string({ unit: fc.constantFrom('a', 'b', '0', '1', '.', '[', ']', '"') });
    fc.assert(
      fc.property(fc.array(name), (names) => {
        const value = parseFormData(names.map((each) => [each, '§'] as const));
        expect(JSON.stringify(value).split('§')).toHaveLength(names.length + 1);
      }),
    );
  });
});

describe('hostile names', () => {
  test('cannot reach a prototype', () => {
    const value = read('__proto__.x=1&a[__proto__][x]=1&constructor.prototype.x=1&toString=2');
    expect(JSON.stringify(value)).toBe('{"constructor":{"prototype":{"x":"1"}},"toString":"2"}');
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect('x' in {}).toBe(false);
  });

  test('a huge index is a key', () => {
    expect(read('a[999999999]=1')).toStrictEqual({ a: { 999999999: '1' } });
  });

  test('gaps are limited for the whole form', () => {
    const value = parseFormData(
      Array.from({ length: 500 }, (_, at) => [`a${at}[900]`, ''] as const),
    );
    expect(Object.values(value).filter(Array.isArray)).toHaveLength(1);
  });

  test('a very deep name is one key', () => {
    const name = 'a' + '.a'.repeat(50_000);
    expect(Object.keys(parseFormData([[name, '1']]))).toEqual([name]);
  });

  test('a long list is still a list', () => {
    const rows = Array.from({ length: 100_000 }, (_, at) => [`a[${at}]`, ''] as const);
    expect(parseFormData(rows).a).toHaveLength(100_000);
  });
});

test('keeps chosen files, even empty ones, and skips a file input with no choice', () => {
  const chosen = new File([], 'empty.txt');
  const data = new FormData();
  data.append('cv', chosen);
  data.append('photo', new File([], ''));
  data.append('scans[]', new File([], ''));
  expect(parseFormData(data)).toStrictEqual({ cv: chosen, scans: [] });
});

test('arrays makes a list of one value or of none', () => {
  expect(read('tags=a&rows[0].days=mon', { arrays: ['tags', 'extras', 'rows[*].days'] })).toEqual({
    tags: ['a'],
    extras: [],
    rows: [{ days: ['mon'] }],
  });
});

test('omitEmpty drops blank fields, and keeps the positions in a list', () => {
  expect(read('a=&b=1&c=&c=2&d=++', { omitEmpty: true })).toStrictEqual({ b: '1', c: ['', '2'] });
});

test('refuses what is no form data, and bad options', () => {
  // @ts-expect-error -- a plain object
  expect(() => parseFormData({ a: '1' })).toThrow('must be a FormData');
  // @ts-expect-error -- a query that was not parsed
  expect(() => parseFormData('a=1')).toThrow('must be a FormData');
  // @ts-expect-error -- not a list
  expect(() => read('', { arrays: 'tags' })).toThrow('option "arrays"');
});
