import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const sheet = (tag: string) =>
  execFileSync(process.execPath, [join(import.meta.dirname, 'sheet.js'), tag], {
    encoding: 'utf8',
    stdio: 'pipe',
  });

test('the sheet has each message under its English, and each plural form', () => {
  const text = sheet('pl');
  expect(text).toContain('Must have at least 2 items\n    Musi zawierać co najmniej 2 elementy');
  expect(text).toContain('Must have at least 5 items\n    Musi zawierać co najmniej 5 elementów');
});

test('it says how to name a language', () => {
  expect(() => sheet('xx')).toThrow(/Name a file of src\/locales/);
});
