import type { YAMLError } from 'yaml';
import { own } from '../../../model/guards.js';
import { CODE_FENCE } from '../shared/reading.js';

const NEEDS_QUOTES = 'text that starts with this sign needs quotes';
const NEEDS_COLON = 'a key needs a colon and a space after it, on the same line';

export const BAD_TAG = 'this tag is not supported, and text that starts with ! needs quotes';

export const ODD_SPACE = 'this line has a no-break or other unusual space, so type a plain one';

/** Slips that the parser would name wrongly, by the text from the error on. */
const BY_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^```/, CODE_FENCE],
  [/^(?:-|[^:\n]*:)?[^\S \t\n]/, ODD_SPACE],
];

/** The parser has one code for several of these, so they are told apart by its message. */
const BY_MESSAGE: readonly (readonly [RegExp, string])[] = [
  [/^Missing closing/, 'the text has no closing quote'],
  [/end with a \}/, 'a closing } is missing'],
  [/end with a \]/, 'a closing ] is missing'],
  [/^Missing ,/, 'a comma or a colon is missing before this'],
  [/^Implicit map keys/, NEEDS_COLON],
  [/^Comments must/, 'a comment needs a space before its #'],
  [/without - indicator/, 'an item of a list needs a dash, or this line is indented wrongly'],
  [/^Block scalar header/, NEEDS_QUOTES],
];

const BY_CODE: Partial<Record<YAMLError['code'], string>> = {
  BAD_ALIAS: NEEDS_QUOTES,
  BAD_COLLECTION_TYPE: BAD_TAG,
  BAD_DIRECTIVE: 'this directive is not known',
  BAD_DQ_ESCAPE: 'a backslash in double quotes must start an escape, so use single quotes',
  BAD_INDENT: 'the indentation does not match the lines above',
  BAD_SCALAR_START: NEEDS_QUOTES,
  BLOCK_AS_IMPLICIT_KEY: 'the next line is indented too far, or text with ": " needs quotes',
  BLOCK_IN_FLOW: 'a comma or a closing bracket is missing',
  KEY_OVER_1024_CHARS: 'a key must be at most 1,024 characters',
  MULTILINE_IMPLICIT_KEY: NEEDS_COLON,
  TAB_AS_INDENT: 'YAML must be indented with spaces, not tabs',
  TAG_RESOLVE_FAILED: BAD_TAG,
};

/** What is wrong, in our own words: the parser's messages may quote the file. */
export function causeOf({ code, message, pos: [start] }: YAMLError, text: string): string {
  const near = text.slice(start, start + 100);
  const known =
    BY_TEXT.find(([pattern]) => pattern.test(near)) ??
    BY_MESSAGE.find(([pattern]) => pattern.test(message));
  return (
    known?.[1] ?? own(BY_CODE, code) ?? 'this cannot stand here, so check quotes and indentation'
  );
}
