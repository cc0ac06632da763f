import fc from 'fast-check';
import { createIssue, toIssues, toMessage, type ParamsByCode } from 'plainfault';
import { de } from 'plainfault/locales/de';
import { technical } from 'plainfault/locales/technical';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { runs } from '../support/fuzz.js';
import { readExplanation } from './read-explanation.js';

const PLAIN = 'Must be in the right format';

const worded = (params: ParamsByCode['pattern_mismatch']) =>
  createIssue({ path: [], code: 'pattern_mismatch', params }).message;
const explained = ({ source, flags }: RegExp, inverted?: boolean) =>
  worded({ pattern: source, flags, ...(inverted && { inverted }) });

test.each([
  [/^\d{5}$/, 'Must be 5 digits'],
  [/^\d{3,4}$/, 'Must be 3-4 digits'],
  [/[A-Z]/, 'Must contain a capital letter'],
  [/[^a-z\d]/i, 'Must contain a symbol'],
  [/[!?#%]/, 'Must contain a symbol (! ? # %)'],
  [/\S/, 'Must contain a character other than spaces'],
  [/^\S*$/, 'Must not contain spaces'],
  [/^.+$/, 'Must not be empty. Must not contain line breaks'],
  [/^[a-z\d-]+$/, 'Must contain only lowercase letters (a-z), digits, and "-"'],
  [/^[\p{L} ]+$/u, 'Must contain only letters and spaces'],
  [/^\w{3,16}$/, 'Must contain only letters (A-Z), digits, and "_". Must be 3-16 characters'],
  [
    /^[a-z][a-z\d]*$/,
    'Must start with a lowercase letter. Must contain only lowercase letters (a-z) and digits',
  ],
  [/^https?:\/\//, 'Must start with "http://" or "https://"'],
  [/\.ya?ml$/, 'Must end with ".yml" or ".yaml"'],
  [/^<.*>$/, 'Must start with "<". Must end with ">"'],
  [/^(?:on|off)$/i, 'Must be "on" or "off". Upper and lower case count as the same'],
  [new RegExp(['^[Oo]', '[Nn]$'].join('')), 'Must be "on". Upper and lower case count as the same'],
  [/^[A-Z]{2}-\d{4}$/, 'Must be 2 capital letters, then "-", then 4 digits'],
  [/^\d{5}(?:-\d{4})?$/, 'Must be 5 digits, optionally followed by "-", then 4 digits'],
  [/^\+?\d{7,15}$/, 'Must be "+" (optional), then 7-15 digits'],
  [/^[6-9]\d{9}$/, 'Must start with 6-9. Must be 10 digits'],
  [/^(?:\d{9}|\d{12})$/, 'Must be 9 digits or 12 digits'],
  [/^$|^\d{5}$/, 'Must be 5 digits'],
  [/^\d{4} ?[A-Z]{2}$/, 'Must be 4 digits, then a space (optional), then 2 capital letters'],
  [/^https:\/\/.+/, 'Must start with "https://", then some text'],
  [/^[a-zA-ZÀ-ÿ ]+$/, 'Must contain only letters (A-Z), spaces, and À-ÿ'],
  [/^[а-я]$/, 'Must be а-я'],
  [/^(?!\s*$).+/, 'Must contain a character other than spaces'],
  [/^(?=\S+$).{8,20}$/, 'Must not contain spaces. Must be 8-20 characters'],
  [/^(?=(?:.*\d){2})/, 'Must contain at least 2 digits'],
  [/[A-Z].*[A-Z]/, 'Must contain at least 2 capital letters'],
  [
    /^[a-z](?:[a-z-]{0,61}[a-z])?$/,
    'Must start with a lowercase letter. Must end with a lowercase letter. Must contain only lowercase letters (a-z) and "-". Must be 1-63 characters',
  ],
  [/^(?!admin)/, 'Must not start with "admin"'],
  [/^(?:[01]\d|2[0-3]):[0-5]\d$/, 'Must be a time of day (00:00-23:59)'],
  [
    /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$/,
    'Must contain a lowercase letter, a capital letter, and a digit. Must be at least 8 characters',
  ],
])('%s reads: %s', (pattern, message) => {
  expect(explained(pattern)).toBe(message);
});

const EMAIL = 'Must be an email address';

// prettier-ignore
test.each([
  [/^[^\s@]+@[^\s@]+\.[^\s@]+$/, EMAIL, 'a.b+c@example.museum'],
  [/\S+@\S+\.\S+/, EMAIL, 'a.b+c@example.museum'],
  [/^[A-Z0-9._%+-]+@[A-Z0-9.-]+\.[A-Z]{2,}$/i, EMAIL, 'a.b+c@example.museum'],
  [/^\+?[1-9]\d{1,14}$/, 'Must be a phone number with its country code, like +12025550123', '+12025550123'],
  [/^[0-9]{4}-[0-9]{2}-[0-9]{2}$/, 'Must be a date, like 2030-12-31', '2030-12-31'],
  [/^\d{4}-(0[1-9]|1[0-2])$/, 'Must be a month, like 2030-12', '2030-12'],
  [/^#(?:[\dA-F]{3}){1,2}$/, PLAIN, '#FF8800'],
  [/^#([A-Fa-f0-9]{6}|[A-Fa-f0-9]{3})$/, 'Must be a color code, like #ff8800', '#ff8800'],
  [/^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/i, 'Must be a UUID', crypto.randomUUID()],
  [/^(\d{1,3}\.){3}\d{1,3}$/, 'Must be an IPv4 address', '192.0.2.1'],
  [/^(0[1-9]|1[0-2])\/\d{2}$/, 'Must be in MM/YY format', '12/30'],
  [/^\(\d{3}\) \d{3}-\d{4}$/, 'Must be in (###) ###-#### format', '(202) 555-0123'],
  [/^\(?(\d{3})\)?[-. ]?(\d{3})[-. ]?(\d{4})$/, 'Must be in ###-###-#### format', '202-555-0123'],
  [/^\d+\.\d+\.\d+$/, `${PLAIN}, like 1.2.3`, '1.2.3'],
  [/^-?\d+$/, 'Must be a whole number', '-12'],
  [/^-?\d+(\.\d{1,2})?$/, 'Must be a decimal number, like 12.5. Must have at most 2 decimal places', '-12.55'],
  [/^\d*\.?\d+$/, 'Must be a decimal number, like 12.5. Must be at least 0', '0'],
])('the familiar %s reads: %s', (pattern, message, typed) => {
  expect(explained(pattern)).toBe(message);
  expect(typed).toMatch(pattern);
});

test('a pattern that refuses ordinary addresses is not called an email address', () => {
  for (const pattern of [/^[\w.-]+@[\w.-]+\.\w{2,4}$/, /^[A-Z0-9._%+-]+@[A-Z0-9.-]+\.[A-Z]{2,}$/])
    expect(explained(pattern)).not.toBe(EMAIL);
});

test('a pattern for the whole text is read as if it had anchors', () => {
  const whole = (pattern: string) => worded({ pattern, flags: 'v', whole: true });
  expect(['\\d+', '^\\d{4}$', 'on|off'].map(whole)).toEqual([
    'Must contain only digits',
    'Must be 4 digits',
    'Must be "on" or "off"',
  ]);
});

test('an inverted pattern says what must not be', () => {
  expect([/\d/, /^tmp/, /^root$/].map((pattern) => explained(pattern, true))).toEqual([
    'Must not contain digits',
    'Must not start with "tmp"',
    'Must not be "root"',
  ]);
  expect(worded({ pattern: '(a+)\\1', inverted: true, name: 'echo' })).toBe(
    'Must not be in echo format',
  );
});

test("any other pattern takes the schema's example or name", () => {
  expect(worded({ pattern: '^[A-Z]{2}-\\d{4}$', example: 'AB-1234' })).toBe(
    `${PLAIN}, like AB-1234`,
  );
  expect(worded({ pattern: '(a+)\\1', name: 'echo', example: 'aa' })).toBe(
    'Must be in echo format, like aa',
  );
  expect(worded({ pattern: '^sk_[a-z\\d]{4}\\w{2}$', example: 'sk_ab12cd' })).toBe(
    `${PLAIN}, like sk_ab12cd`,
  );
  expect(worded({ pattern: '\\d', example: 'a1' })).toBe('Must contain a digit');
});

test.each([
  { pattern: 'a'.repeat(1_000_000) },
  { pattern: '('.repeat(400) },
  { pattern: '^(a+)+$' },
  { pattern: '^(a|b){99999999}$' },
  { pattern: '(a|b)'.repeat(90) },
  { pattern: '^a$', flags: 'm' },
  { pattern: '\\p{L}' },
  { pattern: '[\\w--_]', flags: 'v' },
  { pattern: '[' },
  { pattern: '' },
])('the huge or odd pattern $pattern gets the plain message', (params) => {
  expect(worded(params)).toBe(PLAIN);
});

test('only the catalog for developers shows a regex', () => {
  const result = z.string().regex(/(a)\1/).regex(/(b)\1/).safeParse('c');
  expect(toMessage(result)).toBe(PLAIN);
  expect(toMessage(result, { locale: technical })).toBe(
    'Must match the pattern /(a)\\1/; Must match the pattern /(b)\\1/',
  );
  const password = z.string().regex(/[A-Z]/).regex(/\d/).safeParse('c');
  expect(new Set(toIssues(password, { locale: de }).map(({ message }) => message)).size).toBe(2);
});

describe('an explanation holds for exactly the lines that its regex accepts', () => {
  const ALPHABET = 'abzAB019-_. !é'.split('');
  const joined = (item: fc.Arbitrary<string>, minLength: number, maxLength: number) =>
    fc.array(item, { minLength, maxLength }).map((items) => items.join(''));
  const concat = (...items: fc.Arbitrary<string>[]) =>
    fc.tuple(...items).map((each) => each.join(''));
  const oneOf = (texts: string) => fc.constantFrom(...texts.split('  '));

  const members = joined(
    oneOf('a-z  A-Z  0-9  \\d  \\w  \\s  a-f  1-9  _  \\-  .  !@#%  a  B'),
    1,
    3,
  );
  const set = fc.oneof(
    oneOf('\\d  \\w  \\s  \\D  \\W  \\S  .  [a-z]  [Aa]  [\\W_]'),
    concat(oneOf('[  [  [^'), members, oneOf(']')),
  );
  const count = fc.constantFrom(
    '',
    '',
    '',
    '+',
    '+',
    '*',
    '?',
    '{2}',
    '{1,3}',
    '{2,}',
    '{0,2}',
    '+?',
  );
  const literal = joined(oneOf('a  b  B  1  -  \\.  _'), 1, 2);
  const simple = fc.oneof(concat(set, count), literal, oneOf('.*  .+'));
  const group = concat(
    oneOf('(  (?:'),
    joined(fc.oneof(simple, literal, oneOf('|')), 1, 3),
    oneOf(')'),
    count,
  );
  const body = joined(fc.oneof(simple, simple, group), 1, 3);
  const end = fc.constantFrom('$', '$', '');
  const ahead = concat(oneOf('(?=.*  (?=.*  (?!.*  (?=  (?!'), simple, oneOf(')  )  $)'));
  const patterns = {
    plain: concat(fc.constantFrom('^', '^', ''), body, end),
    alternatives: concat(oneOf('^  ^  a'), literal, end, oneOf('|  |^'), literal, end),
    lookaheads: concat(
      fc.constantFrom('^', '^', ''),
      joined(ahead, 1, 2),
      fc.oneof(simple, oneOf('.{2,}')),
      end,
    ),
    names: fc
      .tuple(members, members, count, fc.boolean())
      .map(
        ([first, more, times, hasLast]) =>
          `^[${first}][${first}${more}]${times}${hasLast ? `[${more}]` : ''}$`,
      ),
    hosts: fc
      .tuple(members, members, members, oneOf('*  *  {0,2}  +'))
      .map(
        ([first, last, more, times]) =>
          `^[${first}](?:[${first}${last}${more}]${times}[${first}${last}])?$`,
      ),
    repeats: fc
      .tuple(
        fc.constantFrom('^', ''),
        set,
        oneOf('X.*X  (.*X){2}  (X.*){2,}  .*X.*X.*X  (.*X.*){3}'),
        end,
      )
      .map(([start, one, form, stop]) => start + form.replaceAll('X', () => one) + stop),
    slugs: fc
      .tuple(set, oneOf('-  \\.  _'))
      .map(([word, mark]) => `^${word}+(?:${mark}${word}+)*$`),
  };

  /** Every text of up to three characters, so that no near miss is left to chance. */
  const longer = (texts: string[]) => [
    '',
    ...texts.flatMap((text) => ALPHABET.map((next) => text + next)),
  ];
  const SHORT_TEXTS = longer(longer(longer([''])));
  const longTexts = fc.array(joined(oneOf('a  a  b  B  1  1  -  .'), 4, 7), {
    minLength: 30,
    maxLength: 30,
  });

  test.each(Object.entries(patterns))('%s', (_kind, sources) => {
    let explanations = 0;
    fc.assert(
      fc.property(
        sources,
        fc.constantFrom('', '', 'i'),
        fc.nat(5),
        longTexts,
        (source, flags, dice, texts) => {
          const regex = new RegExp(source, flags);
          const isInverted = !dice;
          const message = explained(regex, isInverted);
          // A familiar pattern is named for what it stands for, which is not exact.
          if (message === PLAIN || /^Must be a (?:whole|decimal) number/.test(message)) return;
          explanations++;
          const obeys = readExplanation(message);
          // "Only digits" is said both where there must be one and where there may be none.
          const isJudged = (text: string) => text || !message.includes('contain only');
          const disputed = [...SHORT_TEXTS, ...texts].find(
            (text) => isJudged(text) && obeys(text) !== (regex.test(text) !== isInverted),
          );
          expect(disputed, message).toBeUndefined();
        },
      ),
      runs(200),
    );
    expect(explanations).toBeGreaterThan(20);
  });
});
