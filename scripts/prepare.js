// npm runs `prepare` on each install and each pack, and so twice for an install from a git URL.
import { execSync } from 'node:child_process';
import { unlessCurrent } from './unless-current.js';

unlessCurrent('dist', ['src', 'package.json', 'tsconfig.json', 'tsup.config.ts'], () => {
  execSync('tsup --silent', { stdio: 'inherit' });
});
