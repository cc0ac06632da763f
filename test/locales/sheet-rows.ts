import { createIssue, toMessage, type Catalog, type IssueInit, type IssueCode } from 'plainfault';
import { en } from 'plainfault/locales/en';
import { everyMessage } from './samples.js';

type Rows = (locale: Catalog) => string[];

const CANDIDATES = [2, 1, 3, 5, 11, 21, 100, 101, 102];

/** One count for each plural form of a language. */
function countsFor(tag: string): number[] {
  const rules = new Intl.PluralRules([tag, 'en']);
  const byForm = new Map(CANDIDATES.toReversed().map((count) => [rules.select(count), count]));
  return [...byForm.values()].sort((a, b) => a - b);
}

const counted = (count: number): Omit<IssueInit<IssueCode>, 'path'>[] => [
  { code: 'too_long', params: { max: count } },
  { code: 'too_long', params: { max: count, unit: 'words' } },
  { code: 'too_long', params: { max: count, unit: 'bytes' } },
  { code: 'too_few', params: { min: count } },
  { code: 'wrong_count', params: { count } },
  { code: 'missing_item', params: { min: count } },
  { code: 'pattern_mismatch', params: { pattern: `^\\d{${count}}[A-Z]{${count}}$` } },
  ...(count < 9
    ? [{ code: 'not_multiple', params: { divisor: Number(`1e-${count}`) } } as const]
    : []),
];

const SENTENCES = { sentences: true, labels: { field: 'Aaa', '**': 'Bbb' } };

/** Whether each sentence is written out in a catalog, and not made by its common frame. */
function isWrittenOut(locale: Catalog): boolean[] {
  const plain = everyMessage(locale, { labels: SENTENCES.labels });
  return everyMessage(locale, SENTENCES).map(
    (sentence, at) => !sentence.includes(plain[at]?.slice(1) ?? ''),
  );
}

/** The words that no message of an issue has. */
const otherWords: Rows = ({ words: { title, unquote, nthFile, nthValue } }) =>
  [title, unquote, nthFile, nthValue].filter((phrase) => typeof phrase === 'string');

const COMMON_PATTERNS = [
  /^\d{5}$/,
  /^\d{4,6}$/,
  /^\d+$/,
  /^[A-Z]{2}$/,
  /^[A-Z]{2}\d{4}$/,
  /^\d{5}(-\d{4})?$/,
  /^[a-zA-Z0-9_]{3,16}$/,
  /^.{8,64}$/,
  /^[a-z0-9]+(?:-[a-z0-9]+)*$/,
  /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,}$/,
];

const commonPatterns: Rows = (locale) =>
  COMMON_PATTERNS.map(({ source: pattern }) =>
    toMessage([createIssue({ code: 'pattern_mismatch', path: [], params: { pattern } })], {
      locale,
    }),
  );

const hints: Rows = ({ hints: own = {} }) =>
  Object.keys(en.hints ?? {}).map((name) => JSON.stringify(Reflect.get(own, name)));

/** Each message of a language under its English. */
export function sheetOf(catalog: Catalog): string {
  // Of the sentences that the frame makes, a few will do.
  const writtenOut = [catalog, en].map(isWrittenOut);
  const isShown = (at: number) => at % 12 === 0 || writtenOut.some((each) => each[at]);
  const parts: Record<string, Rows> = {
    Messages: (locale) => everyMessage(locale),
    Counts: (locale) =>
      countsFor(catalog.tag)
        .flatMap(counted)
        .map((init) => toMessage([createIssue<IssueCode>({ ...init, path: [] })], { locale })),
    'Whole sentences, for fields called Aaa and Bbb': (locale) =>
      everyMessage(locale, SENTENCES).filter((_, at) => isShown(at)),
    'Common patterns': commonPatterns,
    'Hints, which follow a message': hints,
    'Other words': otherWords,
  };
  const sections = Object.entries(parts).map(([title, rows]) => {
    const english = rows(en);
    const pairs = rows(catalog).map((row, at) => `${english[at] ?? ''}\n    ${row}`);
    return [`# ${title}`, ...pairs].join('\n');
  });
  return sections.join('\n\n');
}
