import { en } from '../locales/en.js';
import type { CatalogWords, PartialCatalog, Phrase } from '../model/catalog.js';
import { isString } from '../model/guards.js';
import { cut, escapeText } from '../model/text.js';
import { numeralsOf } from './intl.js';
import { fill } from './template.js';

/** The template of a phrase for a count. */
export function pluralForm(phrase: Phrase, tag: string, count = 0): string {
  return isString(phrase) ? phrase : (phrase[numeralsOf(tag).plural(count)] ?? phrase.other);
}

/** One of a catalog's own words, filled in. `count` also chooses the plural form. */
export function say(
  catalog: PartialCatalog,
  word: keyof CatalogWords,
  values: Readonly<Record<string, string>> = {},
  count = 0,
): string {
  const phrase = catalog.words?.[word];
  if (phrase === undefined) return say(en, word, values, count);
  return fill(pluralForm(phrase, catalog.tag, count), (name) =>
    name === 'count' ? numeralsOf(catalog.tag).number(count) : values[name],
  );
}

/** A message after the name of its field. */
export function withField(catalog: PartialCatalog, field: string, message: string): string {
  // Most languages share this form, and joining costs less than filling it in.
  return catalog.words?.field === '{field}: {message}'
    ? `${field}: ${message}`
    : say(catalog, 'field', { field, message });
}

/** Keeps text of unknown direction from reordering the right-to-left words around it. */
export function isolate(catalog: PartialCatalog, text: string): string {
  return catalog.dir === 'rtl' ? `\u2068${text}\u2069` : text;
}

/** A value as it stands in a sentence: text is quoted, and nothing is long. */
export function showValue(catalog: PartialCatalog, value: unknown): string {
  const text = isString(value) ? value : JSON.stringify(value ?? null);
  const shown = isolate(catalog, escapeText(cut(text, 100)));
  return isString(value) ? say(catalog, 'quote', { text: shown }) : shown;
}
