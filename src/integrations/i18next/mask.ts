// All of i18next's syntax, and all that it escapes for HTML, is among the 32 punctuation marks of
// ASCII. Unicode has a block of 32 noncharacters for a program's inner use, which stand in for them.
const MARKS = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const FIRST_STAND_IN = 0xfdd0;
const STAND_INS = /[\ufdd0-\ufdef]/g;

/** Hides a value's punctuation from i18next. Letters stay, so that its formatters still work. */
export function mask(text: string): string {
  return text
    .replace(STAND_INS, '\ufffd')
    .replace(/[!-/:-@[-`{-~]/g, (mark) =>
      String.fromCharCode(FIRST_STAND_IN + MARKS.indexOf(mark)),
    );
}

export function unmask(text: string): string {
  return text.replace(STAND_INS, (standIn) => MARKS.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN));
}
