import { inspect } from 'node:util';
import { parseJson, toCodeFrame } from 'plainfault/json';
import { de } from 'plainfault/locales/de';
import { parseYaml } from 'plainfault/yaml';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { failureOf } from './failure.js';

const port = z.object({ port: z.number() });
const frameOf = (parse: typeof parseJson, text: string, schema: z.ZodType = port, options = {}) =>
  toCodeFrame(
    failureOf(() => parse(schema, text, { filename: 'app', ...options })),
    { color: false },
  );

test('marks a value under tabs and wide characters', () => {
  expect(frameOf(parseJson, '{\n\t"名前": "😀", "port": "八十"\n}\n').split('\n')).toEqual([
    'app:2:22 port: Must be a number',
    '  1 | {',
    '> 2 |   "名前": "😀", "port": "八十"',
    '    |                         ^^^^^^',
    '  3 | }',
  ]);
});

test('marks the parent of a missing key and an unknown key, in the order of the file', () => {
  const frame = frameOf(parseYaml, 'extra: 1\ndb:\n  a: 1', z.strictObject({ db: port }));
  expect(frame).toMatch(/> 1 \| extra: 1\n {4}\| \^{5}\n[^]*> 2 \| db:\n {4}\| \^{2}\n/);
});

test('a minified file gives a short frame', () => {
  const filler = '😀'.repeat(5000);
  const [, line = '', carets = ''] = frameOf(
    parseJson,
    JSON.stringify({ a: filler, port: 'x', b: filler }),
  ).split('\n');
  expect(line).toMatch(/^> 1 \| …😀+","port":"x","b":"😀+…$/u);
  expect(line.length).toBeLessThan(110);
  expect(carets.indexOf('^^^')).toBe(line.indexOf('"x"'));
});

test('counts what it leaves out, takes a locale and colour, and escapes controls', () => {
  const error = failureOf(() => parseJson(z.array(z.number()), '["\u009b2J", "b", "c"]'));
  expect(toCodeFrame(error, { maxIssues: 1, color: false })).toMatch(
    /"\\u009b2J"[^]*\n\nand 2 more$/,
  );
  expect(toCodeFrame(error, { locale: de })).toContain('Zahl');
  expect(toCodeFrame(error, { color: true })).toContain('\u001b[31m^^^');
});

test('an error that came through JSON has its places, and no lines', () => {
  const sent: unknown = JSON.parse(
    JSON.stringify(failureOf(() => parseYaml(port, 'port: x', { filename: 'app' }))),
  );
  expect(toCodeFrame(sent, { color: false })).toBe('app:1:7 port: Must be a number');
});

describe('secrets', () => {
  test('the error carries nothing of the text', () => {
    const error = failureOf(() =>
      parseJson(v.object({ port: v.number() }), '{"port": "CANARY", "a": "CANARY"}'),
    );
    expect(inspect(error, { depth: null, showHidden: true }) + JSON.stringify(error)).not.toContain(
      'CANARY',
    );
  });

  test.each([
    'password: CANARY',
    'password: |\n  CANARY\n  CANARY',
    'password: "CANARY\n  CANARY"',
    'password: a #CANARY',
    'password: &CANARY',
    'password: {CANARY}',
    'auth: [CANARY, {user: CANARY}]',
    '# was CANARY',
    'a: &a CANARY\ntoken: *a',
    'a: &a {b: CANARY}\nauth: {<<: *a, b: 1}',
    '<<: {pin: CANARY}\npin: 1',
    'pin: CANARY\npin: CANARY',
    'url: pg://me:CANARY@db/app',
    'url: "pg:\\/\\/me:CANARY@db"',
    'url: https://host/?api_key=CANARY',
    'env: [DB_PASSWORD=CANARY, --token=CANARY]',
    'dsn: CANARY',
    'PGPASSWORD: CANARY',
    'db_pass: CANARY',
    'passphrase: CANARY',
    'env:\n- name: DB_PASSWORD\n  value: CANARY',
    'env: [{Value: CANARY, Key: apiToken}]',
    'args: [--password, CANARY]',
    'command: redis-server --requirepass CANARY',
    'header: a Bearer CANARY',
    'tls: |\n  -----BEGIN RSA PRIVATE KEY-----\n  CANARY',
    'script: |\n  # CANARY\n  password  =  CANARY',
    'a: "pass\\x77ord=CANARY"',
    'a: <password>CANARY</password>',
    'db: me:CANARY@tcp(db:3306)/app',
    'url: pg://me:a CANARY@db',
    'db:\n  password CANARY',
    'db: {password: a,CANARY1,CANARY2}',
    'a: &db_password CANARY',
    'https://me:CANARY@host: 1',
  ])('masks %j', (lines) => {
    for (const text of [`${lines}\nport: x`, `port: x\n${lines}`]) {
      const frame = frameOf(parseYaml, text, port, { secrets: ['dsn'], reveal: true });
      expect(frame).toContain('port: x');
      expect(frame).not.toContain('CANARY');
    }
  });

  test.each([
    '*CANARY',
    '!CANARY',
    '|CANARY',
    '@CANARY',
    '"CANARY',
    '"a"CANARY"',
    '[CANARY',
    'CANARY: CANARY',
    '"\\CANARY"',
    "'a'CANARY'",
  ])('masks the password %s, which is a syntax error', (password) => {
    const frame = frameOf(parseYaml, `a: 1\npassword: ${password}\nport: 1`);
    expect(frame).toContain('Syntax error');
    expect(frame).not.toContain('CANARY');
  });

  test.each([
    [parseYaml, 'a: &a CANARY\n---\npassword: *a'],
    [parseYaml, 'a: 1\n...\nCANARY'],
    [parseJson, 'CANARY'],
    [parseJson, '"CANARY'],
    [parseJson, '{"password": "a","CANARY"}'],
    [parseJson, '{"url": "pg://me:CANARY"CANARY@db"}'],
    [parseJson, '[{"name": "DB_PASSWORD", "value": CANARY}]'],
    [parseJson, '["--token", CANARY]'],
  ])('masks what may be a secret beside the syntax error in $1', (parse, text) => {
    const frame = frameOf(parse, text);
    expect(frame).toMatch(/Syntax error[^]*\^/);
    expect(frame).not.toContain('CANARY');
  });

  test('keeps what is no secret in sight', () => {
    const text = '["KEYBOARD=de", "TOKEN=a", "pg://me:a@db/app", "--port", "80", {"a": eighty}]';
    expect(frameOf(parseJson, text)).toContain(
      '["KEYBOARD=de", "TOKEN=[redacted]", "pg://[redacted]@db/app", "--port", "80", {"a": eighty…',
    );
  });

  test('reveals no value in the message that a frame would mask', () => {
    const schema = z.object({ a: z.number(), b: z.number(), c: z.number() });
    const text = 'a: &a CANARY\ntoken: *a\nb: Server=db;Password=CANARY\nc: plain';
    const error = failureOf(() => parseYaml(schema, text, { reveal: true }));
    expect(error.issues.map(({ value }) => value)).toEqual([undefined, undefined, 'plain']);
    expect(error.message).not.toContain('CANARY');
  });

  test('masks a secret whose key is misspelled, and those given to the frame', () => {
    expect(frameOf(parseYaml, 'pasword: CANARY', z.object({ password: z.string() }))).toContain(
      'pasword: [redacted]',
    );
    const error = failureOf(() => parseYaml(port, 'port: CANARY'));
    expect(toCodeFrame(error, { secrets: ['port'] })).not.toContain('CANARY');
  });

  test.each([
    [
      parseJson,
      '{"a":"b","password":"CANARY","db":{"url":"pg://u:CANARY@h","token":["CANARY"]},"port":"x"}',
    ],
    [parseJson, '{\n "a": "b",\n "password": "CANARY",\n "port": "x",\n "pin": "CANARY"\n}'],
    [
      parseYaml,
      'a: "b"\npassword: CANARY\nport: x\ndb:\n  token: "CANARY"\n  b: [1]\n  pin: CANARY\n',
    ],
  ])('no slip of one sign uncovers a secret (%#)', (parse, text) => {
    // Not inside the URL, which would be one no longer.
    const slips = Array.from(text.matchAll(/(?<!pg|\/u)[^\w/@]/g), ({ index }) => [
      text.slice(0, index) + text.slice(index + 1),
      ...Array.from('"\':,{[]} \t\n', (sign) => text.slice(0, index) + sign + text.slice(index)),
    ]).flat();
    const schema = port.extend({ password: z.number() });
    const frames = slips.map((slip) => frameOf(parse, slip, schema));
    expect(frames.filter((frame) => frame.includes('CANARY'))).toEqual([]);
  });
});
