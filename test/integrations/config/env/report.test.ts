import { safeParseEnv, toEnvReport } from 'plainfault/env';
import * as v from 'valibot';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';

beforeEach(() => {
  vi.stubEnv('FORCE_COLOR', '0');
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

const reportOf = (field: z.ZodType, source: object, options = {}) =>
  toEnvReport(safeParseEnv(z.object({ DB_URL: field }), { source, ...options }));

test('aligns wide characters, aliases and groups', () => {
  const schema = z.object({ 接続先の名前: z.string(), PORT: z.coerce.number(), VITE_URL: z.url() });
  const source = { HTTP_PORT: '80', VITE_URL: 'x' };
  const result = safeParseEnv(schema, {
    source,
    aliases: { PORT: 'HTTP_PORT' },
    groups: { client: ['VITE_*'] },
  });
  expect(toEnvReport(result).split('\n')).toEqual([
    'Environment variables: 1 missing, 1 invalid, 1 ok',
    '',
    '  Variable        Status   Needed',
    '  接続先の名前    missing  Must be provided',
    '  PORT            ok       Hint: Read from HTTP_PORT',
    '    or HTTP_PORT',
    '',
    'client: 0 missing, 1 invalid, 0 ok',
    '  Variable        Status   Needed',
    '  VITE_URL        invalid  Must be a URL',
  ]);
  expect(toEnvReport(result.error)).toBe(toEnvReport(result));
});

test("names the variable of a validator's own error, and shows no value", () => {
  const schema = v.object({ DB_URL: v.pipe(v.string(), v.url()) });
  const report = toEnvReport(v.safeParse(schema, { DB_URL: 'FAKE-SECRET' }));
  expect(report).toContain('DB_URL    invalid  Must be a URL');
  expect(report).not.toContain('FAKE-SECRET');
});

test('reports an error that came through JSON, and a success', () => {
  const schema = z.object({ db: z.object({ url: z.url() }) });
  const sent: unknown = JSON.parse(JSON.stringify(safeParseEnv(schema, { source: {} }).error));
  expect(toEnvReport(sent)).toContain('DB_URL    missing  Must be provided');
  expect(reportOf(z.url(), { DB_URL: 'a://b' })).toMatch(
    /0 missing, 0 invalid, 1 ok[^]*DB_URL {4}ok$/,
  );
});

test('lists an issue of no single variable under the table', () => {
  const schema = z.object({ A: z.string() }).refine(() => false, 'Set A or B, not both');
  expect(toEnvReport(safeParseEnv(schema, { source: { A: 'a' } }))).toMatch(
    /\n\n✖ Set A or B, not both$/,
  );
});

test('counts what it leaves out', () => {
  const result = safeParseEnv(z.object({ A: z.string(), B: z.string() }), { source: {} });
  expect(toEnvReport(result, { maxIssues: 1 })).toMatch(/2 missing[^B]*and 1 more$/);
});

test.each([
  [{ DB_URL: '"hidden"' }, 'Has quotes around it'],
  [{ DB_URL: "'hidden'\r" }, 'Has quotes around it'],
  [{ DB_URL: 'hidden\r' }, 'Ends with a carriage return'],
  [{ DB_URL: 'hidden\n' }, 'Ends with a line break'],
  [{ DB_URL: 'hidden ' }, 'Ends with a space'],
  [{ DB_URL: '\u00a0hidden' }, 'Starts with a space'],
  [{ DB_URL: '' }, 'Is set, but empty'],
  [{ DB_URL: '8080' }, 'the schema must convert it'],
  [{ DB_ULR: 'hidden' }, '"DB_ULR" is set'],
  [{ db_url: 'hidden' }, '"db_url" is set'],
  [{ 'DB_URL ': 'hidden' }, '"DB_URL " is set'],
  [{ 'DB_URL\u001b': 'hidden' }, '"DB_URL\\u001b" is set'],
])('hints at the slip in %j without the value', (source, hint) => {
  const report = reportOf(z.number(), source);
  expect(report).toContain(hint);
  expect(report).not.toMatch(/hidden|8080/);
});

test('hints at a forgotten prefix, but not at a variable that the schema uses', () => {
  expect(reportOf(z.url(), { DB_URL: 'x' }, { prefix: 'APP_' })).toContain('"DB_URL" is set');
  const both = z.object({ DB_URL: z.string(), DB_URI: z.string() });
  expect(toEnvReport(safeParseEnv(both, { source: { DB_URI: 'x' } }))).not.toContain('Hint');
});

test('reveals values when asked, but no secret, credential or control character', () => {
  const schema = z.object({
    db: z.object({ url: z.url() }),
    API_KEY: z.string(),
    MODE: z.number(),
  });
  const source = {
    DB_URL: 'pg://me:CANARY@db/app?token=CANARY',
    API_KEY: 'CANARY',
    MODE: 'a\u001b[2J',
  };
  const result = safeParseEnv(schema, { source });
  const report = toEnvReport(result, { reveal: true });
  expect(report).toContain('Value: "pg://[redacted]@db/app?token=[redacted]"');
  expect(report).toContain('Value: "a\\u001b[2J"');
  expect(report).not.toContain('CANARY');
  expect(toEnvReport(safeParseEnv(schema, { source, reveal: true }))).toBe(report);
  expect(toEnvReport(result)).not.toContain('Value');
  expect(toEnvReport(result, { reveal: ['DB_URL'] }).match(/Value/g)).toHaveLength(1);
  expect(toEnvReport(result, { reveal: true, secrets: ['db'] })).not.toContain('pg://');
});

test.each([
  ['PGPASSWORD', 'CANARY'],
  ['DB', 'Server=db;Password=CANARY'],
  ['DB', 'me:CANARY@tcp(db)/app'],
  ['ACCOUNT', '{"private_key": "CANARY"}'],
  ['TLS', '-----BEGIN PRIVATE KEY-----\nCANARY'],
])('never reveals %s=%j', (name, value) => {
  const schema = z.object({ [name]: z.number() });
  const result = safeParseEnv(schema, { source: { [name]: value }, reveal: true });
  expect(toEnvReport(result)).toContain('Value: [redacted]');
  expect(toEnvReport(result) + JSON.stringify(result.error)).not.toContain('CANARY');
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('on a terminal: %s, with %j, colour: %s', (isTTY, env, hasColor) => {
  const result = safeParseEnv(z.object({ A: z.string() }), { source: {} });
  vi.stubGlobal('process', { env, stderr: { isTTY } });
  const [chosen, forced] = [toEnvReport(result), toEnvReport(result, { color: hasColor })];
  vi.unstubAllGlobals();
  expect(chosen).toBe(forced);
  expect(chosen.includes('\u001b[')).toBe(hasColor);
});
