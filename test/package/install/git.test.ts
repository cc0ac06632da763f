import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { appWith, borrow, expectMainJob, MINUTES, root, run, scratch } from './apps.js';

/** A repository of the working tree as it is now, so that uncommitted changes are tested too. */
function snapshot(): string {
  const repository = join(scratch, 'repository');
  const files = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));

  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '-m', 'Test');
  return repository;
}

test('an install from a git URL has types and does the main job', { timeout: 8 * MINUTES }, () => {
  const app = appWith('app', [`git+${pathToFileURL(snapshot()).href}`]);
  expect(existsSync(join(app, 'node_modules/plainfault/dist/index.d.ts'))).toBe(true);
  borrow(app, 'zod', 'valibot');
  expectMainJob(app);
});
