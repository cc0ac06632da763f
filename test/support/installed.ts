import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const searched = createRequire(import.meta.url).resolve.paths('a-package') ?? [];

/** The folder of a package as the tests resolve it, whether test/ or the root installs it. */
export function folderOf(name: string): string {
  const folder = searched.map((modules) => join(modules, name)).find((each) => existsSync(each));
  if (!folder) throw new Error(`${name} is not installed`);
  return folder;
}
