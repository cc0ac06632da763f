import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entries } from '../../tsup.config.js';
import { programOf } from '../support/program.js';

const root = join(import.meta.dirname, '../..');
// These come last, since they repeat what other entry points export.
const SINGLE = /^(?:zod3?|valibot|arktype|yup|effect|standard)$/;
const files = Object.entries(entries)
  .map(([name, file]) => [name, join(root, file)] as const)
  .sort(([a], [b]) => Number(SINGLE.test(a)) - Number(SINGLE.test(b)) || (a < b ? -1 : 1));
const program = programOf(files.map(([, file]) => file));
const checker = program.getTypeChecker();

const { NoTruncation, InTypeAlias, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags;
const print = (type: ts.Type, flags = ts.TypeFormatFlags.None) =>
  checker
    .typeToString(type, undefined, NoTruncation | UseAliasDefinedOutsideCurrentScope | flags)
    .replaceAll(/import\("[^"]*"\)\./g, '');

const isOurs = ({ declarations = [] }: ts.Symbol) =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

/** Inherited members too, so that an option cannot vanish from a base type unseen. */
function membersOf(type: ts.Type) {
  return type
    .getProperties()
    .filter((member) => isOurs(member) && !/^(#|__@)/.test(member.name))
    .map((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      return `    ${member.name}${mark}: ${print(checker.getTypeOfSymbol(member)).replace(mark ? / \| undefined$/ : /^$/, '')}`;
    })
    .sort();
}

const isTypeOnly = ({ declarations = [] }: ts.Symbol) =>
  declarations.some(ts.isTypeOnlyExportDeclaration);

function targetOf(exported: ts.Symbol) {
  return exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
}

/** Each entry point binds `toMessage` and the like anew, but all to one type of that name. */
function boundTypeOf(symbol: ts.Symbol) {
  const { aliasSymbol } = checker.getTypeOfSymbol(symbol);
  return aliasSymbol?.name.toLowerCase() === symbol.name.toLowerCase() ? aliasSymbol : undefined;
}

function describeExport(name: string, symbol: ts.Symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Type))
    return [
      `  ${name}: ${print(checker.getTypeOfSymbol(symbol), boundTypeOf(symbol) && InTypeAlias)}`,
    ];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = type.isUnion() ? [] : membersOf(type);
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return [
    members.length
      ? `  ${signatures.length ? 'class' : 'type'} ${name}`
      : `  type ${name} = ${print(type, InTypeAlias)}`,
    ...signatures.map(
      (signature) => `    new ${checker.signatureToString(signature, undefined, NoTruncation)}`,
    ),
    ...members,
  ];
}

const identityOf = (exported: ts.Symbol) => boundTypeOf(targetOf(exported)) ?? targetOf(exported);

const exported = files.map(([entry, file]) => {
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const symbols = module ? checker.getExportsOfModule(module) : [];
  return { entry, symbols: symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1)) };
});

// Lines may be added to the snapshot. A line that goes or changes may break a user's program.
test('the exports and their types are as released', async () => {
  const seen = new Map<object, string>();
  const lines = exported.flatMap(({ entry, symbols }) => [
    entry,
    ...symbols.flatMap((symbol) => {
      const first = seen.get(identityOf(symbol));
      if (first) return `  ${symbol.name}, as in ${first}`;
      seen.set(identityOf(symbol), entry);
      return describeExport(symbol.name, targetOf(symbol));
    }),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('public-api.txt');
});

/** A function that is bound to an entry point's validators has its comment on its call signature. */
function tagsOf(symbol: ts.Symbol) {
  const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures();
  return [...symbol.getJsDocTags(checker), ...signatures.flatMap((each) => each.getJsDocTags())];
}

test('every function and class has a comment with an example', () => {
  const lacking = exported
    .filter(({ entry }) => !/^(locales|compat)\//.test(entry))
    .flatMap(({ symbols }) => symbols.filter((symbol) => !isTypeOnly(symbol)).map(targetOf))
    .filter((symbol) => symbol.flags & ts.SymbolFlags.Value)
    .filter((symbol) => !tagsOf(symbol).some(({ name }) => name === 'example'));
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
