// The slips that people make in text. Each is named only where its repair would make the text pass.

import { memoize } from '../../model/collections.js';
import type { HintName } from '../../model/hint.js';
import {
  adding,
  atMidnight,
  bareNumber,
  codesAmongWords,
  eachOfSeveral,
  inRange,
  swap,
  unwrapped,
  withAnyLetter,
  withAt,
  withBothParts,
  withDigits,
  withDots,
  withOneAt,
  withoutAccents,
  withoutLookalikes,
  withoutSeparators,
  withPlainDigits,
  withPlus,
  type Repair,
} from './repairs.js';
import type { RuleKind, TextRule } from './text-rules.js';

/** A slip is tried on text that shows its `sign`, for rules of these `kinds`, or of any. */
type Slip = readonly [name: HintName, sign: RegExp, repair: Repair, kinds?: readonly RuleKind[]];

const NOT_PLAIN = /[^ -~]/;
const PUNCTUATION = /[\W_]/;
const WHOLE: readonly RuleKind[] = ['shape', 'email', 'number'];
const TEXT: readonly RuleKind[] = ['shape', 'email', 'parts'];

/** Where two repairs would do, the first one is named. */
// prettier-ignore
const slips = (): readonly Slip[] => [
  ['invisible', NOT_PLAIN, swap(/(?![\t-\r])[\p{Cc}\p{Cf}\p{DI}]/gu)],
  ['line_break', /[\r\n]/, (text) => text.trim().replace(/[\r\n]/g, '')],
  ['trailing_space', /\s$/, (text) => text.trimEnd()],
  ['leading_space', /^\s/, (text) => text.trimStart()],
  ['spaces', /^\s+\S+\s+$/, (text) => text.trim()],
  ['other_digits', NOT_PLAIN, withPlainDigits],
  ['lookalike', NOT_PLAIN, withoutLookalikes],

  ['missing_letter', /./, withAnyLetter, ['parts']],
  ['missing_capital', /./, adding(/[A-Z]/, 'A'), ['parts']],
  ['missing_lowercase', /./, adding(/[a-z]/, 'a'), ['parts']],
  ['missing_digit', /./, adding(/\d/, '1'), ['parts']],
  ['missing_symbol', /./, adding(/[^a-z\d\s]/i, '!@#_'), ['parts']],

  ['several', /@.+@/s, eachOfSeveral, ['email']],
  ['missing_at', /^[^@]*$/, withAt, ['email']],
  ['extra_at', /@.*@/, withOneAt, ['email']],
  ['bare_at', /^@|@$|@\./, withBothParts, ['email']],
  // With one space, as in "kim lee@example.org", the word before it may be part of the address.
  ['surrounded', /\w \w+ |: | \(/, codesAmongWords, ['email']],

  ['spaces', /\s/, swap(/\s/g), TEXT],
  ['uppercase', /[a-z]/, (text) => text.toUpperCase(), ['shape', 'email']],
  ['lowercase', /[A-Z]/, (text) => text.toLowerCase(), ['shape', 'email']],
  ['accent', NOT_PLAIN, withoutAccents, TEXT],
  ['comma_for_dot', /,/, withDots, WHOLE],
  ['stray_dot', /\./, swap(/^\.(?!\d)|\.(?=[.@]|$)|(?<=@)\./g), WHOLE],
  ['surrounded', PUNCTUATION, unwrapped, WHOLE],
  ['missing_ending', /@[\w-]+(?:\.[a-z]?)?$/i, swap(/\.?$/, '.org'), ['email']],
  ['separators', PUNCTUATION, withoutSeparators, ['shape']],
  // Prose that is too long does not want its spaces taken out.
  ['separators', /^(?!.*[a-z]{3}).*\d\d/, withoutSeparators, ['length']],
  ['several', /[\s,;]/, eachOfSeveral, ['shape']],

  ['letter_for_digit', /\d/, withDigits, ['shape']],
  ['letter_for_digit', /\d/, swap(/(?<=\d)O|[Oo](?=\d)/g, '0'), ['number']],
  ['plain_number', /\d\D|\D\d/, bareNumber, ['shape', 'number']],
  ['surrounded', /\p{L}[\s:]|\s\(?\p{L}/u, codesAmongWords, ['shape']],
  ['no_such_date', /-/, swap(/^(\d{4})-\d\d-\d\d/, '$1-01-01'), ['shape']],
  ['no_such_time', /:/, atMidnight, ['shape']],
  ['out_of_range', /^(?:\d+\.){3}\d/, inRange, ['shape']],
  ['missing_hash', /^\w/, (text) => `#${text}`, ['shape']],
  ['missing_plus', /^[\d(][\d ()./-]{7,}$/, withPlus, ['shape']],
];

const slipsFor = /* @__PURE__ */ memoize((kind: RuleKind) =>
  slips().filter(([, , , kinds]) => kinds?.includes(kind) !== false),
);

/** The slip that stands between a text and a rule, if it is only one. */
export function slipIn(text: string, rule: TextRule): HintName | undefined {
  // Where the text passes our test, the validator knows a reason to refuse it that we do not.
  if (rule.passes(text)) return undefined;
  const helps = (meant: string | false) => !!meant && meant !== text && rule.passes(meant);
  for (const [name, sign, repair] of slipsFor(rule.kind)) {
    const meant = sign.test(text) && repair(text, rule);
    if (typeof meant === 'object' ? meant.some(helps) : helps(meant)) return name;
  }
  return rule.isMistyped?.(text) ? 'check_digit' : undefined;
}
