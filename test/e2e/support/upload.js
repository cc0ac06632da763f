import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../.generated/uploads');

/** The path of a file of some size. Playwright takes seconds to hand a page a large buffer. */
export function fileOf(name, bytes = 10) {
  const path = join(FOLDER, `${bytes}-${name}`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path, Buffer.alloc(bytes, 'x'));
  return path;
}
