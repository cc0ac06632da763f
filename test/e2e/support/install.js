// Puts the built package into node_modules, where a user's app would find it.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../../..');
const target = join(import.meta.dirname, '../node_modules/plainfault');

if (!existsSync(join(root, 'dist'))) throw new Error('dist/ is missing: run `npm run build` first');
rmSync(target, { recursive: true, force: true });
for (const name of ['package.json', 'dist']) {
  cpSync(join(root, name), join(target, name), { recursive: true });
}
