// Installs test/package.json for the first command that needs it.
import { execSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { unlessCurrent } from './unless-current.js';

unlessCurrent('test/node_modules', ['test/package.json', 'test/package-lock.json'], () => {
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: 'test', stdio: 'inherit' });
  // Lets the benchmarks import the built package by its name.
  symlinkSync(process.cwd(), 'test/node_modules/plainfault', 'junction');
});
