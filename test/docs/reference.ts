// What docs/api.md lists, and what the package really has, in the same shape.

import ts from 'typescript';
import { read } from './pages.js';

export interface Names {
  exports: string[];
  options: string[];
}

/** The name that each piece of code starts with: `parse` for `parse(schema, input)`. */
const namesIn = (text: string) =>
  Array.from(text.matchAll(/`([\w/-]+)[^`]*`/g), ([, name = '']) => name);

/** The names in the first column of each table with this header, and in lines like "Types: …". */
function listed(text: string, header: string) {
  return text.split('\n\n').flatMap((block) => {
    if (block.startsWith(`${header}s: `)) return namesIn(block);
    if (!block.startsWith(`| ${header} `)) return [];
    return block.split('\n').flatMap((row) => namesIn(row.split('|')[1] ?? ''));
  });
}

const parts = read('docs/api.md').split(/^## /m);
const part = (title: string) => parts.find((each) => each.startsWith(`${title}\n`)) ?? '';

const sections = new Map(
  part('Exports')
    .split(/^### /m)
    .flatMap((text) => namesIn(text.split('\n')[0] ?? '').map((entry) => [entry, text] as const)),
);

export const listedEntries = [...sections.keys()];

/** The options that several entry points share are listed once, apart from them. */
export const sharedOptions = listed(part('Options'), 'Option');

export function listedFor(entry: string): Names {
  const text = sections.get(entry) ?? '';
  const included = namesIn(/Includes all of .*/.exec(text)?.[0] ?? '').map(listedFor);
  return {
    exports: [
      ...listed(text, 'Export'),
      ...listed(text, 'Type'),
      ...included.flatMap(({ exports }) => exports),
    ],
    options: [...listed(text, 'Option'), ...included.flatMap(({ options }) => options)],
  };
}

const isOurs = ({ declarations = [] }: ts.Symbol) =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

function membersOf(type: ts.Type): string[] {
  if (type.isUnion()) return type.types.flatMap(membersOf);
  return type
    .getProperties()
    .filter(isOurs)
    .map(({ name }) => name);
}

/** An entry point's options are the members of its option types and of its `options` parameters. */
export function foundIn(file: string, program: ts.Program): Names {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const symbols = module ? checker.getExportsOfModule(module) : [];

  function optionTypesOf(exported: ts.Symbol) {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (exported.name.includes('Option')) return [checker.getDeclaredTypeOfSymbol(symbol)];
    return checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters.filter(({ name }) => name === 'options'))
      .map((parameter) => checker.getTypeOfSymbol(parameter));
  }

  return {
    exports: symbols.map(({ name }) => name),
    options: symbols.flatMap(optionTypesOf).flatMap(membersOf),
  };
}
