// The slips that people make in text. Each has a repair, and is named only where the repaired text
// would pass. No repaired text is ever shown or kept.

import type { HintName } from '../../model/hint.js';

/** As much of a failed rule as it takes to tell a slip. */
export interface TextRule {
  /** Never true of a text that the validator would refuse. */
  readonly passes: (text: string) => boolean;
  /** The text would pass, but for a check digit. */
  readonly isMistyped?: ((text: string) => boolean) | undefined;
  readonly kind: RuleKind;
}

/** `parts` is a pattern that asks for several things at once; `some` looks at a piece of the text. */
export type RuleKind = 'email' | 'number' | 'shape' | 'parts' | 'some' | 'length' | 'choice';

/** Gives the texts that may have been meant. */
type Repair = (text: string, rule: TextRule) => string | false | readonly string[];

type Slip = readonly [name: HintName, repair: Repair, kinds?: readonly RuleKind[]];

const swap = (pattern: RegExp, to = '') => {
  return (text: string) => text.replace(pattern, to);
};

const INVISIBLE = /(?![\t-\r])[\p{Cc}\p{Cf}\p{DI}]/gu;
const OTHER_DIGIT = /(?!\d)\p{Nd}/gu;
const SEPARATOR = /[\s\p{Pd}._/()]|,(?=\d{3}\b)/gu;
const WRAPPING = /^[\s\p{QMark}\p{Ps}`<]+|[\s\p{QMark}\p{Pe}`>;,.!]+$/gu;
/** What comes along with a copy: a name, a scheme, a number sign, a port or a last slash. */
const SETTING = /^(?:[^<@]*<|mailto:|tel:|urn:uuid:|https?:\/\/|#(?=#|\d+$))|(?<=\.\w+):\d+$|\/$/gi;

/** Each character that passes for a plain one, followed by that one. NFKC knows the others. */
const LOOKALIKES = "−-ー-。.‘'’'´'“\"”\"АAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxіiΑAΒBΕEΚKΜMΟOΡPΤTοo";

function plainCharacter(character: string): string {
  const at = LOOKALIKES.indexOf(character);
  return /\p{Pd}/u.test(character) ? '-' : at < 0 ? character : LOOKALIKES.charAt(at + 1);
}

/** Unicode keeps the ten digits of every script side by side, from zero up. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - below - 1))) below++;
  return String(below % 10);
}

const withoutAccents = (text: string) =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßæøœłđı]/g, 'a')
    .replace(/[ÆØŒŁĐ]/g, 'A');

/** The sign of a number and its decimal point are no separators. */
const withoutSeparators = (text: string) =>
  !/^-|^\d*\.\d+$|@/.test(text) && text.replace(SEPARATOR, '');

/** Adds a character of a kind that the text lacks, unless any character would do. */
function adding(kind: RegExp, characters: string): Repair {
  return (text, { passes }) =>
    !kind.test(text) &&
    !passes(text + text.slice(-1)) &&
    characters.split('').map((character) => text + character);
}

const addLetter: Repair = (text, rule) =>
  rule.passes(`${text}A`) && adding(/[a-z]/i, 'a')(text, rule);

const firstOfSeveral: Repair = (text, { passes }) => {
  const parts = text.split(/[\s,;]+(?:and )?/).filter(Boolean);
  // Short parts, as in "12,5", are more likely the pieces of one value.
  return parts.length > 1 && parts.every((part) => part.length > 4 && passes(part)) && parts;
};

/** An address or a code among other words, as in "IBAN DE89…" or "10115 Berlin". */
const codesAmongWords: Repair = (text) =>
  /\p{L}[\s:]|\s\(?\p{L}/u.test(text) &&
  text.split(/\s/).filter((word) => word.length > 4 && /[\d@]/.test(word));

const unwrapped: Repair = (text) => {
  const inner = text.replace(WRAPPING, '');
  return [inner, inner.replace(SETTING, '')];
};

const withAt: Repair = (text) =>
  !text.includes('@') && [
    text.replace(/ ?[[(]at[\])] ?| at |[ #]/i, '@'),
    text.replace(/(?=\w\.[a-z.]+$)/i, '@'),
  ];

const withDigits: Repair = (text) =>
  /\d/.test(text) && [text.replace(/[oil]/gi, '1'), text.replace(/[oil](?=[^oil]*$)/i, '1')];

const bareNumber: Repair = (text) => {
  const amount = text
    .trim()
    .replace(/^(?:[A-Z]{3} |[A-Z]?\p{Sc} ?)| ?[\p{L}\p{Sc}%°²]{1,5}$|[.,]-$/gu, '');
  const number = amount.replace(/(?<=\d)[\s.,'’_](?=\d{3}\b|\d\d,\d{3})/g, '').replace(',', '.');
  return /^-?[\d.]+$/.test(number) && number;
};

const FORMATS: readonly RuleKind[] = ['shape', 'email'];
const ANY_SHAPE: readonly RuleKind[] = ['shape', 'email', 'number'];

/** Where two repairs would do, the first one is named. A slip with no kinds can break any rule. */
const SLIPS: readonly Slip[] = [
  ['invisible', /* @__PURE__ */ swap(INVISIBLE)],
  ['line_break', (text) => /[\r\n]/.test(text) && text.trim().replace(/[\r\n]/g, '')],
  ['trailing_space', (text) => text.trimEnd()],
  ['leading_space', (text) => text.trimStart()],
  ['other_digits', (text) => text.replace(OTHER_DIGIT, plainDigit).replace('٫', '.')],
  // Text with no plain letter or digit is a word in another script, and not an imitation.
  [
    'lookalike',
    (text) =>
      /\w/.test(text.normalize('NFKC')) &&
      text.normalize('NFKC').replace(/[^ -~]/g, plainCharacter),
  ],
  ['missing_letter', addLetter, ['parts']],
  ['missing_capital', /* @__PURE__ */ adding(/[A-Z]/, 'A'), ['parts']],
  ['missing_lowercase', /* @__PURE__ */ adding(/[a-z]/, 'a'), ['parts']],
  ['missing_digit', /* @__PURE__ */ adding(/\d/, '1'), ['parts']],
  ['missing_symbol', /* @__PURE__ */ adding(/[^a-z\d\s]/i, '!@#_'), ['parts']],
  ['several', firstOfSeveral, ['email']],
  ['missing_at', withAt, ['email']],
  ['extra_at', (text) => [text.replace(/@(?=.*@)/g, ''), text.replace(/(@.+)@/, '$1.')], ['email']],
  ['bare_at', (text) => text.replace(/^@/, 'a@').replace(/@(?=$|\.\w+$)/, '@a.org'), ['email']],
  // With one space, as in "kim lee@example.org", the word before it may be part of the address.
  [
    'surrounded',
    (text, rule) => /\w \w+ |: | \(/.test(text) && codesAmongWords(text, rule),
    ['email'],
  ],
  ['spaces', /* @__PURE__ */ swap(/\s/g), ['shape', 'email', 'parts']],
  ['uppercase', (text) => text.toUpperCase(), FORMATS],
  ['lowercase', (text) => text.toLowerCase(), FORMATS],
  ['accent', withoutAccents, ['shape', 'email', 'parts']],
  // "1,000" is a thousand to some, and one to others.
  [
    'comma_for_dot',
    (text) => !/^-?[1-9]\d{0,2}(?:,\d{3})+$/.test(text) && text.replace(/\b,\b/g, '.'),
    ANY_SHAPE,
  ],
  ['stray_dot', /* @__PURE__ */ swap(/^\.(?!\d)|\.(?=[.@]|$)|(?<=@)\./g), ANY_SHAPE],
  ['surrounded', unwrapped, ANY_SHAPE],
  [
    'missing_ending',
    (text) => /@[\w-]+(?:\.[a-z]?)?$/i.test(text) && text.replace(/\.?$/, '.org'),
    ['email'],
  ],
  ['separators', withoutSeparators, ['shape']],
  // Prose that is too long does not want its spaces taken out.
  [
    'separators',
    (text) => /\d{2}/.test(text) && !/[a-z]{3}/.test(text) && withoutSeparators(text),
    ['length'],
  ],
  ['several', firstOfSeveral, ['shape']],
  ['letter_for_digit', withDigits, ['shape']],
  ['letter_for_digit', /* @__PURE__ */ swap(/(?<=\d)O|[Oo](?=\d)/g, '0'), ['number']],
  ['plain_number', bareNumber, ['shape', 'number']],
  ['surrounded', codesAmongWords, ['shape']],
  ['no_such_date', /* @__PURE__ */ swap(/^(\d{4})-\d\d-\d\d/, '$1-01-01'), ['shape']],
  [
    'no_such_time',
    (text) => text.replace(/\d\d(?::\d\d)+/, (time) => time.replace(/\d/g, '0')),
    ['shape'],
  ],
  [
    'out_of_range',
    (text) =>
      /^(?:\d+\.){3}\d/.test(text) && text.replace(/\d{3,}/g, (part) => (+part > 255 ? '1' : part)),
    ['shape'],
  ],
  ['missing_hash', (text) => `#${text}`, ['shape']],
  [
    'missing_plus',
    (text) => /^[\d(][\d ()./-]{7,}$/.test(text) && `+${text.replace(/^[0(]+|\D/g, '')}`,
    ['shape'],
  ],
];

/** The slip that stands between a text and a rule, if it is only one. */
export function slipIn(text: string, rule: TextRule): HintName | undefined {
  // The validator knows a reason to refuse this text that we do not.
  if (rule.passes(text)) return undefined;
  const helps = (meant: string | false) => !!meant && meant !== text && rule.passes(meant);
  for (const [name, repair, kinds] of SLIPS) {
    if (kinds?.includes(rule.kind) === false) continue;
    const meant = repair(text, rule);
    if (typeof meant === 'object' ? meant.some(helps) : helps(meant)) return name;
  }
  return rule.isMistyped?.(text) ? 'check_digit' : undefined;
}
