import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const CANARY = 'CANARY-7f3a';
const APP = `
  import { readFileSync } from 'node:fs';
  import { parseEnv } from 'plainfault/env';
  import { parseJson, toCodeFrame } from 'plainfault/json';
  import { parseYaml } from 'plainfault/yaml';
  import * as v from 'valibot';

  const schema = v.object({
    port: v.pipe(v.string(), v.digits()),
    db: v.object({ url: v.pipe(v.string(), v.url()), password: v.pipe(v.string(), v.minLength(20)) }),
  });
  const [mode, filename] = process.argv.slice(2);
  const read = () => (filename.endsWith('.json') ? parseJson : parseYaml)(schema, readFileSync(filename), { filename });
  try {
    console.log('started', (filename ? read() : parseEnv(schema, { onError: mode }))?.port);
  } catch (error) {
    if (mode !== 'frame') throw error;
    console.error(toCodeFrame(error));
    process.exitCode = 1;
  }
`;

// Inside the project, so that the built app finds the parsers as an installed package would.
const generated = join(import.meta.dirname, '.generated');
mkdirSync(generated, { recursive: true });
const cwd = mkdtempSync(join(generated, 'start-'));

beforeAll(async () => {
  const builds = (['esm', 'cjs'] as const).map((format) =>
    build({
      stdin: { contents: APP, resolveDir: cwd },
      tsconfig: join(import.meta.dirname, '../../../tsconfig.json'),
      bundle: true,
      platform: 'node',
      external: ['jsonc-parser', 'yaml'],
      format,
      outfile: join(cwd, format === 'esm' ? 'app.mjs' : 'app.cjs'),
    }),
  );
  await Promise.all(builds);
});
afterAll(() => {
  rmSync(cwd, { recursive: true });
});

function start(args: string[], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(stdout + stderr).not.toContain(CANARY);
  return { status, stdout, stderr };
}

const bad = { DB_URL: `//me:${CANARY}@db`, DB_PASSWORD: CANARY, OTHER: CANARY };
const REPORT = `Environment variables: 1 missing, 2 invalid, 0 ok

  Variable     Status   Needed
  PORT         missing  Must be provided
  DB_URL       invalid  Must be a URL
  DB_PASSWORD  invalid  Must be at least 20 characters
`;

test('exit prints the report alone and ends with code 1', () => {
  expect(start(['app.mjs', 'exit'], bad)).toEqual({ status: 1, stdout: '', stderr: REPORT });
});

test('log prints the report and goes on', () => {
  expect(start(['app.cjs', 'log'], bad)).toEqual({
    status: 0,
    stdout: 'started undefined\n',
    stderr: REPORT,
  });
});

test('an uncaught error names every variable', () => {
  const { status, stderr } = start(['app.mjs', 'throw'], bad);
  expect(status).toBe(1);
  expect(stderr).toContain(
    'PORT: Must be provided; DB_URL: Must be a URL; DB_PASSWORD: Must be at',
  );
});

test('FORCE_COLOR colours a pipe', () => {
  expect(start(['app.mjs', 'exit'], { ...bad, FORCE_COLOR: '1' }).stderr).toContain(
    '\u001b[31minvalid',
  );
});

test('a bad start under --env-file', () => {
  writeFileSync(
    join(cwd, 'bad.env'),
    Object.entries(bad)
      .map((pair) => pair.join('='))
      .join('\n'),
  );
  expect(start(['--env-file=bad.env', 'app.mjs', 'exit'])).toEqual({
    status: 1,
    stdout: '',
    stderr: REPORT,
  });
});

test('a good start from an env file that Windows saved', () => {
  writeFileSync(
    join(cwd, 'good.env'),
    `\ufeffPORT=80\r\nDB_URL="pg://db"\r\nDB_PASSWORD=${CANARY}${CANARY}\r\n`,
  );
  expect(start(['--env-file=good.env', 'app.mjs', 'exit'])).toEqual({
    status: 0,
    stdout: 'started 80\n',
    stderr: '',
  });
});

const LINES = ['PORT=80', 'DB_URL=pg://db', `DB_PASSWORD=é${CANARY}${CANARY}`];

test.each([
  ['a line of spaces', LINES.join('\n  \n'), 0, 'started 80'],
  ['UTF-16', Buffer.from(`\ufeff${LINES.join('\n')}`, 'utf16le'), 1, 'An env file is in UTF-16'],
  [
    'a legacy code page',
    Buffer.from(LINES.join('\n'), 'latin1'),
    1,
    'Has bytes that are not UTF-8',
  ],
  ['lost line breaks', LINES.join(''), 1, 'Stands in the value of PORT; is a line break missing?'],
])('an env file with %s', (_what, content, code, text) => {
  writeFileSync(join(cwd, 'odd.env'), content);
  const { status, stdout, stderr } = start(['--env-file=odd.env', 'app.mjs', 'exit']);
  expect(status).toBe(code);
  expect(stdout + stderr).toContain(text);
});

test.each([
  ['app.mjs', 'config.json', 'frame'],
  ['app.cjs', 'config.json', 'throw'],
  ['app.mjs', 'config.yaml', 'throw'],
  ['app.cjs', 'config.yaml', 'frame'],
])('%s fails on a bad %s (%s)', (app, filename, mode) => {
  writeFileSync(
    join(cwd, filename),
    `{"db": {"url": "pg://me:${CANARY}@db",\n "password": "${CANARY}"}}`,
  );
  const { status, stderr } = start([app, mode, filename]);
  expect(status).toBe(1);
  expect(stderr).toContain(`${filename}:2:14 db.password: Must be at least 20 characters`);
  expect(stderr.includes('"password": [redacted]')).toBe(mode === 'frame');
});

test.each([
  ['UTF-16', Buffer.from(`\ufeff${LINES.join('\n')}`, 'utf16le'), '. An env file is in UTF-16'],
  ['bare CR line ends', LINES.join('\r'), '. DB_URL stands in the value of PORT: an env file'],
  [
    'those after a variable that is not wanted',
    ['MODE=dev', ...LINES].join('\r'),
    'with a bare CR',
  ],
])('the thrown error names the cause for %s', (_what, content, cause) => {
  writeFileSync(join(cwd, 'odd.env'), content);
  expect(start(['--env-file=odd.env', 'app.mjs', 'throw']).stderr).toContain(cause);
});

test('an assignment among the options of another variable is not taken for a lost line', () => {
  const { stderr } = start(['app.mjs', 'throw'], { SCRIPT: 'cross-env PORT=80 node .' });
  expect(stderr).toContain('PORT: Must be provided');
  expect(stderr).not.toContain('stands in the value');
});
