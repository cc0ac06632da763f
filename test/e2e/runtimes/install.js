// Packs the last build and unpacks it into node_modules, as an install would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const target = join(import.meta.dirname, 'node_modules/plainfault');
const run = (command, ...args) => execFileSync(command, args, { cwd: target, encoding: 'utf8' });

rmSync(target, { recursive: true, force: true });
mkdirSync(target);
const file = run(
  'npm',
  'pack',
  '--silent',
  '--ignore-scripts',
  join(import.meta.dirname, '../../..'),
);
run('tar', '--extract', '--strip-components=1', '--file', file.trim());
