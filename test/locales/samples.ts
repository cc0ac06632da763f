import {
  createIssue,
  toIssues,
  toMessage,
  type Catalog,
  type Issue,
  type IssueCode,
  type ParamsByCode,
} from 'plainfault';
import { en } from 'plainfault/locales/en';

function issue<Code extends IssueCode>(code: Code, params: ParamsByCode[Code]): Issue {
  return createIssue<IssueCode>({ path: ['field'], code, params });
}

const DAY = '2030-03-01T00:00:00.000Z';
const MOMENT = '2030-03-01T23:30:00.000Z';
const CHARACTER_FORMATS = ['lowercase', 'uppercase', 'trimmed', 'digits', 'alphanumeric'];
const UNITS = [{}, { unit: 'bytes' }, { unit: 'words' }] as const;

const letters = (count: number) => 'abcdefghijklmnopqrstuvwxyz'.slice(0, count).split('');

/** Between them, these reach every message, type and format of a catalog. */
const samples: Issue[] = [
  issue('required', {}),
  ...[...Object.keys(en.types), 'null', 'undefined', 'symbol'].map((type) =>
    issue('invalid_type', { expected: [type] }),
  ),
  issue('invalid_type', { expected: ['string', 'number', 'date'] }),
  issue('not_integer', {}),
  issue('too_short', { min: 1 }),
  ...UNITS.flatMap((unit) => [
    issue('too_short', { min: 2, ...unit }),
    issue('too_long', { max: 21, ...unit }),
    issue('wrong_length', { length: 5, ...unit }),
  ]),
  issue('too_few', { min: 1 }),
  issue('too_many', { max: 12_000 }),
  issue('wrong_count', { count: 3 }),
  ...[true, false].flatMap((inclusive) => [
    issue('too_small', { min: -1.5, inclusive }),
    issue('too_big', { max: 12_345, inclusive }),
    issue('too_early', { min: DAY, inclusive }),
    issue('too_late', { max: MOMENT, inclusive }),
  ]),
  issue('file_too_small', { min: 500 }),
  issue('file_too_big', { max: 2_500_000 }),
  issue('invalid_file_type', { allowed: ['image/png', 'application/pdf'] }),
  issue('not_multiple', { divisor: 0.25 }),
  ...[...Object.keys(en.formats), ...CHARACTER_FORMATS, 'cuid'].map((format) =>
    issue('invalid_format', { format }),
  ),
  issue('pattern_mismatch', {}),
  issue('missing_prefix', { prefix: 'ab' }),
  issue('missing_suffix', { suffix: '.md' }),
  issue('missing_substring', { substring: '@' }),
  issue('invalid_value', { allowed: [true] }),
  issue('invalid_value', { allowed: ['red', 'blue'], suggestion: 'red' }),
  issue('invalid_value', { allowed: letters(11) }),
  issue('forbidden_value', { forbidden: letters(15) }),
  issue('forbidden_value', {}),
  issue('unknown_key', { suggestion: 'name' }),
  issue('not_unique', {}),
  issue('must_match', { other: ['password'] }),
  issue('must_differ', { other: ['password'] }),
  issue('no_match', {
    branches: [
      [issue('invalid_format', { format: 'url' })],
      [issue('invalid_value', { allowed: ['auto'] })],
    ],
  }),
  issue('no_match', {
    branches: [[issue('too_short', { min: 8 })], [issue('missing_prefix', { prefix: '#' })]],
  }),
  issue('no_match', { branches: [] }),
  issue('check_failed', {}),
  issue('invalid', {}),
];

const missing = issue('required', {});

/** A line of these has a repeat, a wrong key and a revealed value, and leaves two issues out. */
const line: Issue[] = [
  ...[0, 1, 2, 3, 4].map((index) => ({ ...missing, path: ['rows', index] })),
  { ...issue('pattern_mismatch', {}), target: 'key' },
  { ...issue('not_integer', {}), path: ['age'], value: 'ten' },
  { ...missing, path: ['city'] },
  { ...missing, path: ['street'] },
];

/** All that a language can say, as the library writes it. */
export function everyMessage(locale: Catalog): string[] {
  return [
    ...samples.flatMap((sample) => toIssues([sample], { locale }).map(({ message }) => message)),
    toMessage(line, { locale, maxIssues: 3 }),
  ];
}
