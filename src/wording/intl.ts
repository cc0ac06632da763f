import { memoize } from '../model/collections.js';
import { own } from '../model/guards.js';

/** Numbers, plurals and lists in one language. An `Intl` call is slow, so results are kept. */
export interface Numerals {
  readonly locales: string[];
  readonly number: (value: number | bigint) => string;
  readonly plural: (count: number) => Intl.LDMLPluralRule;
  /** "a, b, or c", for items from a schema. They must not hold a line break. */
  readonly either: (items: readonly string[]) => string;
  /** "a, b, and c". */
  readonly all: (items: readonly string[]) => string;
  readonly fileSize: (bytes: number) => string;
  readonly year: (value: number) => string;
}

/** `Intl` takes plain `pt` for Brazilian, and writes Pashto dates with an era in Latin letters. */
const INTL_TAGS = { pt: 'pt-PT', ps: 'ps-u-ca-gregory' };

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** The largest unit that holds the size exactly. 2,000,000 and 2 × 1024² bytes are both "2 MB". */
function sizeOptions(bytes: number): [number, Intl.NumberFormatOptions] {
  const base = bytes % 1024 || !(bytes % 100_000) ? 1000 : 1024;
  let power = 4;
  while (power && (bytes < base ** power || (bytes * 100) % base ** power)) power--;
  return [
    bytes / base ** power,
    { style: 'unit', unit: SIZE_UNITS[power], unitDisplay: power ? 'short' : 'long' },
  ];
}

export const numeralsOf = /* @__PURE__ */ memoize((tag: string): Numerals => {
  // 'en' comes second, or a language that the runtime lacks would follow the machine's settings.
  const locales = [own(INTL_TAGS, tag) ?? tag, 'en'];
  const plurals = new Intl.PluralRules(locales);
  const exact = new Intl.NumberFormat(locales, { maximumSignificantDigits: 21 });
  const list = memoize((lines: string) => listAlternatives(locales, lines.split('\n')));
  return {
    locales,
    number: memoize((value) =>
      typeof value === 'bigint' ? value.toLocaleString(locales) : exact.format(value),
    ),
    plural: memoize((count) => plurals.select(count)),
    either: (items) => (items.length > 1 ? list(items.join('\n')) : (items[0] ?? '')),
    all: (items) => listWriter(`conjunction,${locales.join()}`)(items),
    fileSize: memoize((bytes) => {
      const [size, options] = sizeOptions(bytes);
      if (!Intl.NumberFormat.supportedLocalesOf(tag).length) options.unitDisplay = 'narrow';
      const text = size.toLocaleString(locales, options);
      // A runtime that lacks a language's units writes the English word. The symbol is better.
      return new Intl.Locale(tag).maximize().script === 'Latn' ? text : text.replace(/bytes?/, 'B');
    }),
    year: memoize((value) => value.toLocaleString(locales, { useGrouping: false })),
  };
});

/** Where a runtime has no words for a language, it writes English ones. Signs are better than those. */
const listWriter = /* @__PURE__ */ memoize((key: string) => {
  const [type, ...locales] = key.split(',') as [Intl.ListFormatType, ...string[]];
  const format = new Intl.ListFormat(locales, { type });
  const samples = `${format.format(['1', '2'])} ${format.format(['1', '2', '3'])}`;
  const isForeign = !/^en\b/.test(locales.join()) && / (?:or|and) /.test(samples);
  // Some runtimes leave out the space after the Yoruba word for "and".
  const isGlued = /[a-z]\d/.test(samples);
  const sign = type === 'disjunction' ? ' / ' : ', ';
  return (items: readonly string[]) =>
    isForeign || isGlued ? items.join(sign) : format.format(items);
});

/** "a, b, or c", for items that may hold text from the input and so are not kept. */
export function listAlternatives(locales: string[], items: readonly string[]): string {
  return listWriter(`disjunction,${locales.join()}`)(items);
}
