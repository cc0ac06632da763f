import { createIssue, toIssues, type Catalog, type Phrase } from 'plainfault';
import { en } from 'plainfault/locales/en';
import { describe, expect, it } from 'vitest';
import { shipped } from './catalogs.js';
import { everyMessage } from './samples.js';

const TABLES = ['messages', 'sentences', 'types', 'formats', 'words', 'hints'] as const;
const COUNT = /^\{(?:min|max|length|count|places)\}$/;
const COUNTS = [...Array(1000).keys(), 1_000_000];

const english = phrasesOf(en);

/** The messages that English does without, by the key whose placeholders they have. */
const EXTRA_KEY =
  /^(messages\.too_(?:early|late))\.date|^messages\.invalid_type\.(?:boolean|array|object|file)$|^messages\.pattern_mismatch\.(?:digits|run)$/;

/** The placeholders that a phrase must have. */
function wantedIn(key: string): string[] {
  if (key === 'messages.pattern_mismatch.digits') return ['{count}'];
  if (key === 'messages.pattern_mismatch.run') return ['{parts}'];
  const sentence = /^sentences(\..*)/.exec(key)?.[1];
  if (sentence) return [...wantedIn(`messages${sentence}`), '{label}'].sort();
  return placeholdersOf(formsOf(english.get(EXTRA_KEY.exec(key)?.[1] ?? key)).other);
}

function phrasesOf(catalog: Catalog): Map<string, Phrase> {
  return new Map(
    TABLES.flatMap((table) =>
      Object.entries<Phrase>({ ...catalog[table] }).map(
        ([key, phrase]) => [`${table}.${key}`, phrase] as const,
      ),
    ),
  );
}

function formsOf(phrase: Phrase = ''): Record<string, string> {
  return typeof phrase === 'string' ? { other: phrase } : phrase;
}

function placeholdersOf(template = ''): string[] {
  return [...(template.match(/\{[^}]*\}?|\}/g) ?? [])].sort();
}

it('has samples that reach every English message, type and format', () => {
  const marked = (table: object) =>
    Object.fromEntries(Object.keys(table).map((key) => [key, `<${key}>`]));
  const messages = { ...en.messages, ...marked(en.messages), invalid_type: '<invalid_type>' };
  const said = everyMessage({ ...en, messages }).join();
  expect(Object.keys(messages).filter((key) => !said.includes(`<${key}>`))).toEqual([]);

  const plain = everyMessage(en);
  const nouns = [...Object.values(en.types), ...Object.values(en.formats)];
  expect(
    nouns.filter((noun) => !plain.some((message) => message.startsWith(`Must be ${noun}`))),
  ).toEqual([]);
});

describe.each(shipped)('$tag', (catalog) => {
  const { tag } = catalog;
  const phrases = phrasesOf(catalog);
  const plurals = new Intl.PluralRules([tag, 'en']);

  it('is the one export of its entry point, named after its tag', async () => {
    const exported: unknown = await import(`../../src/locales/${tag}.ts`);
    expect(Object.entries(exported ?? {})).toEqual([[tag.replace('-', ''), catalog]]);
  });

  it('has a tag in its canonical form, and the direction of its script', () => {
    const { script = '' } = new Intl.Locale(tag).maximize();
    expect(Intl.getCanonicalLocales(tag)).toEqual([tag]);
    expect(catalog.dir).toBe(['Arab', 'Hebr'].includes(script) ? 'rtl' : undefined);
  });

  it('has every phrase that English has, and no other', () => {
    const shared = (keys: Iterable<string>) =>
      [...keys].filter((key) => !key.startsWith('sentences.') && !EXTRA_KEY.test(key)).sort();
    expect(shared(phrases.keys())).toEqual(shared(english.keys()));
  });

  it('has every plural category wherever the wording varies', () => {
    const categories = plurals.resolvedOptions().pluralCategories.toSorted();
    const varied = [...phrases].filter(([, phrase]) => typeof phrase !== 'string');
    const found = varied.map(([key, phrase]) => [key, Object.keys(phrase).sort()]);
    expect(found).toEqual(varied.map(([key]) => [key, categories]));
  });

  it('has the placeholders that English has', () => {
    const selected = COUNTS.map((count) => plurals.select(count));
    // "Two characters" needs no digit, but the Russian form for 1 is also the form for 21.
    const isOneNumber = (category: string) =>
      selected.filter((each) => each === category).length === 1 && category !== 'many';

    for (const [key, phrase] of phrases) {
      const wanted = wantedIn(key);
      const spelledOut = wanted.filter((name) => !COUNT.test(name));
      for (const [category, form] of Object.entries(formsOf(phrase))) {
        const accepted = isOneNumber(category) ? [wanted, spelledOut] : [wanted];
        const choice = { 'words.sentence': '{message}', 'words.orElse': '{next}' }[key];
        const found = placeholdersOf(choice ? form.replace(choice, '{predicate}') : form);
        expect(accepted, `${key}.${category}`).toContainEqual(found);
      }
    }
  });

  it('is tidy text: composed, with no stray space and no isolate left open', () => {
    const isUntidy = (form: string) =>
      form !== form.normalize() ||
      /^$|^\s|\s$|\s\s/.test(form) ||
      /\p{Bidi_C}/u.test(form.replaceAll(/\u2068\P{Bidi_C}+\u2069/gu, ''));
    const forms = [...phrases]
      .filter(([key]) => key !== 'words.separator' && key !== 'words.comma')
      .flatMap(([, phrase]) => Object.values(formsOf(phrase)));
    expect(forms.filter(isUntidy)).toEqual([]);
  });

  it('words every issue with nothing unfilled, escaped or left in English', () => {
    const inEnglish = new Set(catalog === en ? [] : everyMessage(en));
    const isFaulty = (message: string) =>
      inEnglish.has(message) || /[{}\\]|undefined|NaN/.test(message);
    expect(everyMessage(catalog).filter(isFaulty)).toEqual([]);
  });

  it.skipIf(catalog === en)('borrows no English word for what it lacks', () => {
    const borrowed = /\b(?:Must|like|then|rows?|instead|least|digits?|capital)\b/;
    const messages = [
      ...everyMessage(catalog),
      ...everyMessage(catalog, { sentences: true, labels: { '**': 'X' } }),
    ];
    const lines = messages.filter((message) => borrowed.test(message.replaceAll(/rows\[/g, '')));
    expect(lines).toEqual([]);
  });

  it('has the label once in each whole sentence', () => {
    const sentences = everyMessage(catalog, { sentences: true, labels: { field: '§' } }).slice(
      0,
      -3,
    );
    expect(sentences.filter((sentence) => sentence.split('§').length !== 2)).toEqual([
      toIssues([createIssue({ path: [], code: 'unknown_key', params: { suggestion: 'name' } })], {
        locale: catalog,
      })[0]?.message,
    ]);
  });

  it('tells each bound from its opposite and from its exclusive twin', () => {
    const bounds = Object.entries(catalog.messages)
      .filter(([key]) => /^(?:too_|wrong_|file_too_)/.test(key))
      .map(([, phrase]) => formsOf(phrase).other?.replace(/\{\w+\}/, '{}'));
    expect(bounds.filter((form, at) => bounds.indexOf(form) !== at)).toEqual([]);
  });
});
