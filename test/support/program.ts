import { join } from 'node:path';
import ts from 'typescript';

/** Some files as TypeScript sees them under the tests' settings. */
export function programOf(files: string[]) {
  const folder = join(import.meta.dirname, '..');
  const path = join(folder, 'tsconfig.json');
  const config = ts.readJsonConfigFile(path, (file) => ts.sys.readFile(file));
  const { options } = ts.parseJsonSourceFileConfigFileContent(config, ts.sys, folder);
  return ts.createProgram(files, options);
}
