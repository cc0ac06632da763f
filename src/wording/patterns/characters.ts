import type { NamedCharacter, PartialCatalog, Phrase } from '../../model/catalog.js';
import { unique } from '../../model/collections.js';
import { escapeText } from '../../model/text.js';
import { numeralsOf } from '../intl.js';
import { isolate, pluralForm, say, showValue, withNote } from '../language.js';
import { ANY_LETTER, CAPITALS, DIGITS, LETTERS, LOWERCASE } from './syntax.js';

/** The kinds of character that have a noun, widest first. */
const KINDS: readonly (readonly [NamedCharacter, readonly string[]])[] = [
  ['anyLetter', /* @__PURE__ */ LETTERS.concat(ANY_LETTER)],
  ['letter', LETTERS],
  ['lowercase', LOWERCASE],
  ['capital', CAPITALS],
  ['digit', DIGITS],
  ['space', [' ']],
  ['lineBreak', ['\n', '\r']],
  ['lineBreak', ['\n']],
];

/** Splits characters into the kinds that they hold in full, and the rest. */
function sortOut(members: readonly string[]): [kinds: NamedCharacter[], rest: string[]] {
  const rest = new Set(members);
  const kinds = KINDS.filter(
    ([, all]) => all.every((each) => rest.has(each)) && all.every((each) => rest.delete(each)),
  );
  return [kinds.map(([kind]) => kind), [...rest]];
}

/** Letters and digits in order, with three or more in a row as a range: `a-f`. */
function rangesOf(characters: string[]): string[] {
  const runs: string[][] = [];
  for (const character of characters.sort()) {
    const run = runs.at(-1);
    if (run?.at(-1)?.charCodeAt(0) === character.charCodeAt(0) - 1) run.push(character);
    else runs.push([character]);
  }
  return runs.flatMap((run) => (run.length < 3 ? run : run.join('').replace(/\B.*\B/, '-')));
}

/** Nouns for some characters: "a digit" and "a space", or in the plural "digits" and "spaces". */
export function characterNouns(
  members: readonly string[],
  ending: '' | 's',
  catalog: PartialCatalog,
): string[] {
  const [kinds, rest] = sortOut(members);
  const marks = rest.filter((each) => /^[!-/:-@[-`{-~]/.test(each));
  const symbols = marks.length > 3 ? marks : [];
  const alphanumerics = rest.filter((each) => /[a-z\d]/i.test(each));
  const others = rest.filter((each) => !symbols.includes(each) && !alphanumerics.includes(each));
  const nouns = [
    ...unique(kinds).map((kind) => say(catalog, `${kind}${ending}`)),
    ...[...rangesOf(alphanumerics), ...others].map((text) =>
      text.length > 1 ? isolate(catalog, escapeText(text)) : showValue(catalog, text),
    ),
  ];
  const listed = isolate(catalog, symbols.join(' '));
  if (symbols.length) nouns.push(withNote(catalog, say(catalog, `symbol${ending}`), listed));
  if (nouns.length > 10) throw new RangeError();
  return nouns;
}

/** The word that counts some characters, if they are all of one kind and that kind has one. */
export function countingWord(members: readonly string[]) {
  const [[kind, second], rest] = sortOut(members);
  const isCounted =
    kind === 'digit' || kind === 'letter' || kind === 'capital' || kind === 'lowercase';
  return isCounted && !second && !rest.length ? (`${kind}Count` as const) : undefined;
}

/** "5 digits", "2-4 digits" or "at least 3 characters (digits or a-f)". No members means any. */
export function counted(
  members: readonly string[],
  min: number,
  max: number,
  catalog: PartialCatalog,
): string {
  const { number, either } = numeralsOf(catalog.tag);
  const ownWord = countingWord(members);
  const word = ownWord ?? 'characterCount';
  const isRange = min < max && max < Infinity;
  // A form such as the Arabic dual has no place for a range, which then takes the general form.
  const phrase: Phrase = catalog.words?.[word] ?? '';
  const rangeCount = pluralForm(phrase, catalog.tag, max).includes('{count}') ? max : 100;
  const text = isRange
    ? say(catalog, word, { count: `${number(min)}-${number(max)}` }, rangeCount)
    : say(catalog, word, {}, min);
  return withNote(
    catalog,
    max < Infinity ? text : say(catalog, 'atLeast', { text }),
    ownWord ? '' : either(characterNouns(members, 's', catalog)),
  );
}
