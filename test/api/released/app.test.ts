import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const entries = join(import.meta.dirname, '../../../src/entries');
const file = join(import.meta.dirname, 'app.ts');

test('an app written for the first release compiles, and can declare its exports', () => {
  const program = ts.createProgram([file], {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    emitDeclarationOnly: true,
    paths: { plainfault: [join(entries, 'index.ts')], 'plainfault/*': [join(entries, '*.ts')] },
  });
  const source = program.getSourceFile(file);
  let declarations = '';
  const { diagnostics } = program.emit(source, (_name, text) => (declarations = text));
  const errors = [...program.getSemanticDiagnostics(source), ...diagnostics];
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual(
    [],
  );

  // An installed package hides its inner files, so a type from one of them could not be named.
  expect(declarations).toContain('export declare const bound');
  expect(declarations.match(/import\("\.[^"]*\/src\/[^"]*"\)\.\w+/g)).toBeNull();
});
