// The ways to undo a slip that take more than one replacement. No repaired text is ever shown or kept.

import type { TextRule } from './text-rules.js';

/** Gives the texts that may have been meant. */
export type Repair = (text: string, rule: TextRule) => string | false | readonly string[];

export function swap(pattern: RegExp, to = ''): Repair {
  return (text) => text.replace(pattern, to);
}

/** Unicode keeps the ten digits of every script side by side, from zero up. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - below - 1))) below++;
  return String(below % 10);
}

export const withPlainDigits: Repair = (text) =>
  text.replace(/\p{Nd}/gu, plainDigit).replace('٫', '.');

/** Each character that passes for a plain one, followed by that one. NFKC knows the others. */
const LOOKALIKES = "−-ー-。.‘'’'´'“\"”\"АAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxіiΑAΒBΕEΚKΜMΟOΡPΤTοo";

function plainCharacter(character: string): string {
  const at = LOOKALIKES.indexOf(character);
  return /\p{Pd}/u.test(character) ? '-' : at < 0 ? character : LOOKALIKES.charAt(at + 1);
}

/** Text with no plain letter or digit is a word in another script, and not an imitation. */
export const withoutLookalikes: Repair = (typed) => {
  const text = typed.normalize('NFKC');
  return /\w/.test(text) && text.replace(/[^ -~]/g, plainCharacter);
};

/** Any plain letter will do for one such as ø, whose mark is no character of its own. */
export const withoutAccents: Repair = (text) =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßæøœłđı]/g, 'a')
    .replace(/[ÆØŒŁĐ]/g, 'A');

/** The sign of a number and its decimal point are no separators. */
export const withoutSeparators: Repair = (text) =>
  !/^-|^\d*\.\d+$|@/.test(text) && text.replace(/[\s\p{Pd}._/()]|,(?=\d{3}\b)/gu, '');

/** Adds a character of a kind that the text lacks, unless any character would do. */
export function adding(kind: RegExp, characters: string): Repair {
  return (text, { passes }) =>
    !kind.test(text) &&
    !passes(text + text.slice(-1)) &&
    characters.split('').map((character) => text + character);
}

export const withAnyLetter: Repair = (text, rule) =>
  rule.passes(`${text}A`) && adding(/[a-z]/i, 'a')(text, rule);

/** Short parts, as in "12,5", are more likely the pieces of one value. */
export const eachOfSeveral: Repair = (text, { passes }) => {
  const parts = text.split(/[\s,;]+(?:and )?/).filter(Boolean);
  return parts.length > 1 && parts.every((part) => part.length > 4 && passes(part)) && parts;
};

/** An address or a code among other words, as in "IBAN DE89…" or "10115 Berlin". */
export const codesAmongWords: Repair = (text) =>
  text.split(/\s/).filter((word) => word.length > 4 && /[\d@]/.test(word));

const WRAPPING = /^[\s\p{QMark}\p{Ps}`<]+|[\s\p{QMark}\p{Pe}`>;,.!]{1,9}$/gu;
/** What comes along with a copy: a name, a scheme, a sign before a handle or a number, a port or a last slash. */
const SETTING =
  /^(?:[^<@]*<|mailto:|tel:|urn:uuid:|https?:\/\/|[@〒]|#(?=#|\d+$))|(?<=\.\w{1,63}):\d{1,5}$|\/$/gi;

export const unwrapped: Repair = (text) => {
  const inner = text.replace(WRAPPING, '');
  return [inner, inner.replace(SETTING, '')];
};

export const withAt: Repair = (text) => [
  text.replace(/ ?[[(]at[\])] ?| at |[ #]/i, '@'),
  text.replace('.', '@'),
  text.replace(/(?=\w\.[a-z.]+$)/i, '@'),
];

export const withOneAt: Repair = (text) => [
  text.replace(/@(?=.*@)/g, ''),
  text.replace(/(@.+)@/, '$1.'),
];

export const withBothParts: Repair = (text) =>
  text.replace(/^@/, 'a@').replace(/@(?=$|\.\w+$)/, '@a.org');

/** "1,000" is a thousand to some, and one to others. */
export const withDots: Repair = (text) =>
  !/^-?[1-9]\d{0,2}(?:,\d{3})+$/.test(text) && text.replace(/\b,\b/g, '.');

export const withDigits: Repair = (text) => [
  text.replace(/[oil]/gi, '1'),
  text.replace(/[oil](?=[^oil]*$)/i, '1'),
];

const UNIT = /^(?:[A-Z]{3} |[A-Z]?\p{Sc} ?)| ?[\p{L}\p{Sc}%°²]{1,5}$|[.,]-$/gu;
const THOUSANDS = /(?<=\d)[\s.,'’_](?=\d{3}\b|\d\d,\d{3})/g;

export const bareNumber: Repair = (text) => {
  const number = text.trim().replace(UNIT, '').replace(THOUSANDS, '').replace(',', '.');
  return /^-?[\d.]+$/.test(number) && number;
};

export const atMidnight: Repair = (text) =>
  text.replace(/\d\d(?::\d\d)+/, (time) => time.replace(/\d/g, '0'));

export const inRange: Repair = (text) =>
  text.replace(/\d{3,}/g, (part) => (Number(part) > 255 ? '1' : part));

export const withPlus: Repair = (text) => `+${text.replace(/^[0(]+|\D/g, '')}`;
