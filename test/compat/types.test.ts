import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../support/installed.js';
import * as programs from './support/programs.js';

const root = join(import.meta.dirname, '../..');

/** Compiles modules that exist only in memory, in an app that has this package as its `zod`. */
function compile(modules: Record<string, string>, zod: string) {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    paths: {
      zod: [join(folderOf(zod), 'index.d.cts')],
      'zod/*': [join(folderOf(zod), '*/index.d.cts')],
      'plainfault/*': [join(root, 'src/entries/*.ts')],
    },
  };
  const fileOf = (name: string) => join(root, 'test/app', `${name}.ts`).replaceAll('\\', '/');
  const texts = new Map(Object.entries(modules).map(([name, text]) => [fileOf(name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys()], options, host);

  const sourceOf = (name: string) => {
    const source = program.getSourceFile(fileOf(name));
    if (!source) throw new Error(`No module named ${name}`);
    return source;
  };
  return {
    errorsIn(name: string) {
      const source = sourceOf(name);
      return [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ].map(({ start = 0, messageText }) => ({
        line: source.text.split('\n')[source.getLineAndCharacterOfPosition(start).line],
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
    exportsOf(name: string) {
      const checker = program.getTypeChecker();
      const module = checker.getSymbolAtLocation(sourceOf(name));
      return (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
        const isAlias = symbol.flags & ts.SymbolFlags.Alias;
        const { flags, declarations } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
        return {
          name: symbol.name,
          isValue: !!(flags & ts.SymbolFlags.Value),
          isType: !!(flags & ts.SymbolFlags.Type),
          isGeneric: !!declarations?.some(
            (node) => ts.isTypeAliasDeclaration(node) && node.typeParameters,
          ),
        };
      });
    },
  };
}

type Export = ReturnType<ReturnType<typeof compile>['exportsOf']>[number];

/** Our value must serve where theirs did, and each type must pass for its namesake both ways. */
function substitutions({ name, isValue, isType, isGeneric }: Export): string[] {
  const type = isGeneric ? `${name}<{ a: 1 }>` : name;
  return [
    ...(isValue ? [`ours.${name} satisfies typeof theirs.${name};`] : []),
    ...(isType ? [`(value: theirs.${type}): ours.${type} => value;`] : []),
    ...(isType ? [`(value: ours.${type}): theirs.${type} => value;`] : []),
  ];
}

const preludeFor = (library: string) => `
  import { z } from 'zod';
  import * as lib from '${library}';
  const order = z.object({ qty: z.string().transform(Number) });
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function exactly<A, B>(proof: Same<A, B>): void;`;

describe.each<[string, string, Record<string, string>]>([
  [
    'Zod 4',
    'zod',
    {
      'zod-validation-error': programs.validationError4,
      'zod-validation-error/v4': programs.validationError4,
      'zod-error': programs.zodError,
      'zod-structured-error': programs.structuredError,
      'zod-i18n-map': programs.i18nMap4,
    },
  ],
  [
    'Zod 3',
    'zod3',
    {
      'zod-validation-error/v3': programs.validationError3,
      'zod-structured-error': programs.structuredError,
      'zod-i18n-map': programs.i18nMap3,
    },
  ],
])('with %s', (_major, zod, programsByPackage) => {
  const packages = Object.keys(programsByPackage);
  const originals = compile(
    Object.fromEntries(packages.map((name) => [name, `export * from '${name}';`])),
    zod,
  );
  const modules = Object.entries(programsByPackage).flatMap(([name, program]) => {
    const comparison = [
      `import * as theirs from '${name}';`,
      `import * as ours from 'plainfault/compat/${name}';`,
      ...originals.exportsOf(name).flatMap(substitutions),
    ];
    return [
      [`${name}/before`, preludeFor(name) + program],
      [`${name}/after`, preludeFor(`plainfault/compat/${name}`) + program],
      [`${name}/exports`, comparison.join('\n')],
    ] as const;
  });
  const app = compile(Object.fromEntries(modules), zod);

  test.each(packages)('a program for %s compiles before and after the move', (name) => {
    expect(app.errorsIn(`${name}/before`)).toEqual([]);
    expect(app.errorsIn(`${name}/after`)).toEqual([]);
  });

  test.each(packages)('every export of %s has a stand-in', (name) => {
    expect(originals.exportsOf(name)).not.toEqual([]);
    expect(app.errorsIn(`${name}/exports`)).toEqual([]);
  });
});
