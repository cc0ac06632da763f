// Hostile cases run in a process of their own, whose heap and time are limited.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import ofTests from '../package.json' with { type: 'json' };

const folder = join(import.meta.dirname, '.generated');

/** Bundles some scripts of this folder with the source. */
export function bundle(...scripts: string[]): void {
  buildSync({
    entryPoints: scripts.map((name) => join(import.meta.dirname, name)),
    outdir: folder,
    tsconfig: join(import.meta.dirname, '../tsconfig.json'),
    external: Object.keys({ ...manifest.devDependencies, ...ofTests.devDependencies }),
    platform: 'node',
    bundle: true,
    splitting: true,
    format: 'esm',
  });
}

/** What a script prints, when it has a heap of 512 MB. One that stalls is ended. */
export function printedBy(script: string, argument: string): unknown {
  const flags = ['--max-old-space-size=512', '--single-threaded-gc'];
  const args = [...flags, join(folder, script), argument];
  return JSON.parse(String(execFileSync(process.execPath, args, { timeout: 170_000 })));
}
