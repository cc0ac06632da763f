import fc from 'fast-check';
import { parseYaml, toCodeFrame } from 'plainfault/yaml';
import { expect, expectTypeOf, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { z } from 'zod';
import { failureOf } from './shared/failure.js';

const errorOf = (text: string, schema: z.ZodType = z.unknown()) =>
  failureOf(() => parseYaml(schema, text, { filename: 'app.yaml' }));

test('gives typed output', () => {
  const config = parseYaml(z.object({ port: z.int() }), '---\nport: 80 # a\n---\n');
  expect(config).toEqual({ port: 80 });
  expectTypeOf(config).toEqualTypeOf<{ port: number }>();
});

test('reads what the yaml package writes', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const text = stringify({ value });
      expect(parseYaml(z.unknown(), text)).toEqual(parse(text));
    }),
  );
});

test.each([
  'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 0\n  <<: [*a, *b]',
  'a: &a {x: 1}\nb: &b {<<: *a, y: 2}\nc: {<<: *b, x: 3}\n"<<": 1',
  '- &a 1\n- *a\n- &a 2\n- *a\n- {*a : b}\n- [k: v]',
  '%YAML 1.1\n---\na: &a {x: yes, t: 2001-01-01}\nb: {<<: *a}',
  'a: !!str 1\nb:\nc: |\n  x\n  y\nd: {e}\n__proto__: {f: 1}',
])('agrees with the yaml package on %j', (text) => {
  expect(parseYaml(z.unknown(), text)).toEqual(parse(text, { merge: true }));
});

test('keeps a key as it is written, and gives each alias a copy', () => {
  expect(parseYaml(z.unknown(), '1.10: a\n1.1: b\n007: c')).toEqual({
    '1.10': 'a',
    '1.1': 'b',
    '007': 'c',
  });
  const [first, second] = parseYaml(z.array(z.unknown()), '- &a {}\n- *a');
  expect(first).not.toBe(second);
});

test('places a wrong value, an empty one, a missing one and an unknown key', () => {
  const schema = z.strictObject({
    ports: z.array(z.int()),
    name: z.string(),
    db: z.object({ url: z.string() }),
  });
  const { issues } = errorOf('ports:\n  - 1\n  - x\nname:\ndb:\n  a: 1\nextra: 1', schema);
  expect(issues.map(({ path, line, column }) => [path.join('.'), line, column])).toEqual([
    ['ports.1', 3, 5],
    ['name', 4, 1],
    ['db.url', 5, 1],
    ['extra', 7, 1],
  ]);
});

test('follows aliases and merge keys to where a value is written', () => {
  const service = z.object({ port: z.int(), host: z.string() });
  const text = 'base: &base\n  port: x\ndev: *base\nprod:\n  <<: *base\n  host: 1\n';
  const error = errorOf(text, z.object({ dev: service, prod: service }));
  expect(error.issues.map(({ path, line }) => [path.join('.'), line])).toEqual([
    ['dev.port', 2],
    ['dev.host', 3],
    ['prod.port', 2],
    ['prod.host', 6],
  ]);
  expect(toCodeFrame(error).match(/alias at [\w.:]+/g)).toEqual([
    'alias at app.yaml:3:6',
    'alias at app.yaml:5:7',
  ]);
});

test.each([
  ['a:\n\tb: 1', '2:1 Syntax error: YAML must be indented with spaces, not tabs'],
  ['a:\n  b: 1\n c: 2', '3:1 Syntax error: the indentation does not match'],
  ['a: "b\nc: 1\n', '1:4 Syntax error: the text has no closing quote'],
  ['a: 1\nb\nc: 2', '2:1 Syntax error: a key needs a colon'],
  ['a:\u00a01\nb: 2', '1:1 Syntax error: this line has a no-break'],
  ['a:\n\u00a0\u00a0b: 2', '2:1 Syntax error: this line has a no-break'],
  ['```yaml\na: 1\n```', '1:1 Syntax error: the lines with ``` belong to Markdown'],
  ['a: b: c', '1:4 Syntax error: the next line is indented too far, or text with ": "'],
  ['a: [1, 2\nb: 1', '2:1 Syntax error: a closing ] is missing'],
  ['a: @b', '1:4 Syntax error: text that starts with this sign needs quotes'],
  ['a: "C:\\dir"', '1:4 Syntax error: a backslash'],
  ['a: {{ b }}', '1:5 Syntax error: a key must be plain text'],
  ['a: !Ref b', '1:4 Syntax error: this tag is not supported'],
  ['a: !!set {b}', '1:10 Syntax error: this tag is not supported'],
  ['a: *b', '1:4 Syntax error: no anchor of this name'],
  ['&a [*a]', '1:5 Syntax error: no anchor of this name'],
  ['a: {<<: 1}', '1:9 Syntax error: only maps can be merged'],
  ['a: 1\n---\nb: 1', '2:1 Syntax error: the file must hold only one document'],
  ['a:\n  1: x\n  "1": y', '3:3 a["1"]: Is a duplicate key'],
  ['# a\n---\n', '1:1 The file is empty'],
])('%j names the cause and the place', (text, start) => {
  expect(errorOf(text).message).toContain(`app.yaml:${start}`);
});

const chain = (length: number, link: (earlier: string) => string) =>
  Array.from({ length }, (_, n) => `a${n}: &a${n} ${n ? link(`*a${n - 1}`) : '{x: 1}'}`).join('\n');

test.each([
  ['depth', '['.repeat(1e6)],
  ['depth', '- '.repeat(1e6)],
  ['depth', '['.repeat(101) + ']'.repeat(101)],
  ['depth', chain(200, (earlier) => `[${earlier}]`)],
  ['aliases', chain(50, (earlier) => `[${earlier}, ${earlier}]`)],
  ['aliases', chain(50, (earlier) => `{<<: [${earlier}, ${earlier}]}`)],
  ['syntax', ']'.repeat(1e6)],
  ['syntax', `[${','.repeat(50_000)}]`],
])('refuses a file for its %s (%#)', (key, text) => {
  expect(errorOf(text).issues).toMatchObject([{ code: 'check_failed', params: { key } }]);
});

test('takes 100 levels, and an anchor that is used 2,000 times', () => {
  expect(parseYaml(z.unknown(), `${'['.repeat(100)}1${']'.repeat(100)}`)).toHaveLength(1);
  expect(parseYaml(z.unknown(), `- &a {x: 1}\n${'- <<: *a\n'.repeat(2000)}`)).toHaveLength(2001);
});

test('any text gives a value or a ValidationError with a frame', () => {
  const piece = fc.constantFrom(
    ...'a|b: |\n|  |- |? |: |[|]|{|}|, |&x |*x |<<: |"|\'|#|!t |!!map |---\n|...\n|%Y|>|\t'.split(
      '|',
    ),
    '|',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      expect(toCodeFrame(errorOf(pieces.join(''), z.never()))).toMatch(/app\.yaml:\d+:\d+/);
    }),
    { numRuns: 500 },
  );
});
