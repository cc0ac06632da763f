import { own } from '../../../model/guards.js';
import { CODE_FENCE } from '../shared/reading.js';

const BAD_ESCAPE = 'a backslash in text must start an escape, so write \\\\ for the sign itself';
const BAD_NUMBER = 'the number is not complete';

/** By the names of jsonc-parser's error codes. */
const CAUSES: Record<string, string> = {
  InvalidSymbol: 'keys and text need double quotes',
  InvalidNumberFormat: BAD_NUMBER,
  UnexpectedEndOfNumber: BAD_NUMBER,
  PropertyNameExpected: 'a key in double quotes is needed here',
  ValueExpected: 'a value is needed here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'nothing may follow the first value in the file',
  UnexpectedEndOfComment: 'the comment has no closing */',
  UnexpectedEndOfString: 'the text has no closing quote on its line',
  InvalidUnicode: BAD_ESCAPE,
  InvalidEscapeCharacter: BAD_ESCAPE,
  InvalidCharacter: 'a tab or other control character in text must be written as an escape',
};

/** Slips that the parser's code would name wrongly, by the text from the character before the error. */
const SLIPS: readonly (readonly [code: string, text: RegExp, cause: string])[] = [
  ['InvalidSymbol', /^.?#/s, 'a comment must start with // or /*'],
  ['InvalidSymbol', /^.?(?:[^\S\n\t ]|\p{Cf})/su, 'an invisible character stands here'],
  ['InvalidSymbol', /^.?(?:True|False|TRUE|FALSE|NULL|None)\b/s, 'write true, false or null'],
  ['InvalidSymbol', /^.?```/s, CODE_FENCE],
  ['InvalidSymbol', /^.?-?(?:NaN|Infinity)/s, 'JSON has no NaN or Infinity'],
  ['InvalidSymbol', /^.?[+.-]/s, 'a number must be written like -0.5'],
  ['CommaExpected', /^0\d/, 'a number must not start with 0'],
  ['CommaExpected', /^.[\]}]/s, 'this bracket does not match the one that is open'],
];

/** What is wrong at an offset, in words that quote nothing from the file. */
export function causeOf(code: string, text: string, offset: number): string {
  const near = text.slice(Math.max(0, offset - 1), offset + 9);
  const slip = SLIPS.find(([name, pattern]) => name === code && pattern.test(near));
  return slip?.[2] ?? own(CAUSES, code) ?? 'this is not JSON';
}
