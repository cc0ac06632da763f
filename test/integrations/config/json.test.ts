import fc from 'fast-check';
import { parseJson } from 'plainfault/json';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { failureOf } from './shared/failure.js';

const messageOf = (text: string, schema: z.ZodType = z.unknown()) =>
  failureOf(() => parseJson(schema, text, { filename: 'config.json' })).message;

test('gives typed output, and allows comments and trailing commas', () => {
  const config = parseJson(v.object({ port: v.number() }), '// a\n{ /* b */ "port": 80, }');
  expect(config).toEqual({ port: 80 });
  expectTypeOf(config).toEqualTypeOf<{ port: number }>();
});

test('reads what JSON.parse reads', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(parseJson(z.unknown(), Buffer.from(text))).toEqual(JSON.parse(text));
    }),
  );
  expect(Object.keys(parseJson(z.any(), '{"__proto__":{"a":1}}') as object)).toEqual(['__proto__']);
});

test('an issue has its file, line and column', () => {
  const error = failureOf(() =>
    parseJson(z.object({ port: z.int() }), '{\n  "port": "eighty"\n}', { filename: 'config.json' }),
  );
  expect(error.message).toMatch(/^config\.json:2:11 port: Must be a (whole )?number$/);
  expect(error.toJSON().issues).toMatchObject([
    { path: ['port'], file: 'config.json', line: 2, column: 11 },
  ]);
});

test('places a wrong value, a missing one, an unknown key and a wrong key', () => {
  const schema = z.strictObject({
    list: z.array(z.object({ id: z.number() })),
    db: z.object({ url: z.string() }),
    map: z.record(z.string().min(2), z.number()),
    name: z.string(),
  });
  const text = '{\n"list": [{"id": "a"},\n  {}],\n "db": {},\n"map": {"0": 1},\n   "extra": 1}';
  const { issues } = failureOf(() => parseJson(schema, text));
  expect(issues.map(({ path, line, column }) => [path.join('.'), line, column])).toEqual([
    ['list.0.id', 2, 17],
    ['list.1.id', 3, 3],
    ['db.url', 4, 2],
    ['map.0', 5, 9],
    ['name', 1, 1],
    ['extra', 6, 4],
  ]);
});

test.each([
  ['{"a": 1\n "b": 2}', '2:2 Syntax error: a comma is missing'],
  ['{"a" 1}', '1:6 Syntax error: a colon is missing'],
  ["{'a': 1}", '1:2 Syntax error: keys and text need double quotes'],
  ['{"a": }', '1:7 Syntax error: a value is needed'],
  ['{"a": 1\n\n', '1:8 Syntax error: a closing } is missing'],
  ['{"a": [1}', '1:9 Syntax error: this bracket does not match'],
  ['{"a": "b\n}', '1:7 Syntax error: the text has no closing quote'],
  ['{"a": "C:\\Users"}', '1:7 Syntax error: a backslash'],
  ['{"a": 01}', '1:8 Syntax error: a number must not start with 0'],
  ['{"a": True}', '1:7 Syntax error: write true, false or null'],
  ['{"a":\u00a01}', '1:6 Syntax error: an invisible character'],
  ['{"a": NaN}', '1:7 Syntax error: JSON has no NaN'],
  ['{"a": -Infinity}', '1:7 Syntax error: JSON has no NaN'],
  ['```json\n{}\n```', '1:1 Syntax error: the lines with ``` belong to Markdown'],
  ['# a\n{}', '1:1 Syntax error: a comment must start with //'],
  ['{} {}', '1:4 Syntax error: nothing may follow'],
  ['{} /* a', '1:4 Syntax error: the comment has no closing'],
  ['{"a": [{"b": 1,\n"b": 2}]}', '2:1 a[0].b: Is a duplicate key'],
  [' // a\n', '1:1 The file is empty'],
])('%j names the cause and the place', (text, start) => {
  expect(messageOf(text)).toContain(`config.json:${start}`);
});

test('reports duplicate keys together with the issues of the schema', () => {
  expect(messageOf('{"a": 1, "a": 2}', z.object({ b: z.string() }))).toMatch(
    /1:10 a: Is a duplicate.*1:1 b: Must be provided/,
  );
});

test('refuses nesting past 100 levels', () => {
  expect(parseJson(z.unknown(), '['.repeat(100) + ']'.repeat(100))).toHaveLength(1);
  expect(messageOf('['.repeat(1e6))).toContain('1:101 The file must not be nested more than 100');
});

test('places each of 10,000 issues', () => {
  const { issues, message } = failureOf(() =>
    parseJson(z.array(z.string()), `[\n${'1,\n'.repeat(10_000)}]`),
  );
  expect(issues.at(-1)).toMatchObject({ path: [9999], line: 10_001, column: 1 });
  expect(message).toBe('2:1 [0], [1], [2], …: Must be text (10,000 times)');
});
