import { createRequire } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { failureOf } from './shared/failure.js';

const load = createRequire(import.meta.url);

/** Makes an old version, which is installed under an alias, stand in for a parser. */
function useVersion(name: string, alias: string) {
  vi.resetModules();
  vi.doMock(name, () => load(alias) as object);
}

afterEach(() => {
  vi.doUnmock('yaml');
  vi.doUnmock('jsonc-parser');
});

const ports = z.array(z.object({ port: z.number() }));

test('parseYaml refuses yaml 1, for a good file too', async () => {
  useVersion('yaml', 'yaml1');
  const { parseYaml } = await import('plainfault/yaml');
  expect(() => parseYaml(ports, '- port: 1')).toThrow('plainfault/yaml needs yaml 2 or later');
});

test('parseYaml works with yaml 2.0', async () => {
  useVersion('yaml', 'yaml20');
  const { parseYaml } = await import('plainfault/yaml');
  expect(parseYaml(ports, '[port: 1]')).toEqual([{ port: 1 }]);
  expect(failureOf(() => parseYaml(ports, '[port: 1,\n  host: a]')).issues).toMatchObject([
    { code: 'required', path: [1, 'port'], line: 2, column: 3 },
  ]);
});

test('parseJson refuses jsonc-parser 2.0, for a good file too', async () => {
  useVersion('jsonc-parser', 'jsonc-parser20');
  const { parseJson } = await import('plainfault/json');
  expect(() => parseJson(ports, '[]')).toThrow('plainfault/json needs jsonc-parser 3 or later');
});
