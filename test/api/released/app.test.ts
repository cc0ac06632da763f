import { join } from 'node:path';
import ts from 'typescript';
import { safeParse, toMessage, type Issue } from 'plainfault';
import { expect, test } from 'vitest';
import { z } from 'zod';

const entries = join(import.meta.dirname, '../../../src/entries');
const files = ['app.ts', 'callbacks.ts'].map((name) => join(import.meta.dirname, name));

test('apps written for each release compile, and can declare their exports', () => {
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    emitDeclarationOnly: true,
    paths: {
      plainfault: [join(entries, 'index.ts')],
      'plainfault/*': [join(entries, '*.ts'), join(entries, '../*.ts')],
    },
  });
  let declarations = '';
  const errors = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const { diagnostics } = program.emit(source, (_name, text) => (declarations += text));
    return [...program.getSemanticDiagnostics(source), ...diagnostics];
  });
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'))).toEqual(
    [],
  );

  // An installed package hides its inner files, so a type from one of them could not be named.
  expect(declarations).toContain('export declare const bound');
  expect(declarations.match(/import\("\.[^"]*\/src\/[^"]*"\)\.\w+/g)).toBeNull();
});

test('translate keeps the default of a second parameter of its own', () => {
  const translate = (issue: Issue, language = 'de') => `${language.toUpperCase()}.${issue.code}`;
  expect(toMessage(safeParse(z.string(), 1, { translate } as object))).toBe('DE.invalid_type');
});
