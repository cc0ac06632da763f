import { en } from '../locales/en.js';
import type { Catalog, PartialCatalog, Phrase } from '../model/catalog.js';
import { isRecord, isString, own, type Fields } from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import { isIndex } from '../model/path.js';
import { isLanguageTag } from './intl.js';
import { isCatalog } from './negotiate.js';

type OwnVariants = Readonly<
  Partial<Record<`${'check_failed' | 'invalid_format' | 'invalid_type'}.${string}`, Phrase>>
>;

/** Entries of a catalog. Beside the standard messages, any check, format or type can have its own. */
export interface CatalogChanges extends Partial<PartialCatalog> {
  readonly messages?: PartialCatalog['messages'] & OwnVariants;
  readonly sentences?: PartialCatalog['sentences'] & OwnVariants;
}

const TABLES = ['messages', 'sentences', 'types', 'formats', 'words', 'hints'] as const;
const MEMBERS = /* @__PURE__ */ ['tag', 'dir', 'maxListed'].concat(TABLES);
/** The keys that a catalog may have although English does not. */
const EXTRA_KEY =
  /^(?:(?:check_failed|invalid_format|invalid_type)\..+|too_(?:early|late)\.date(?:_exclusive)?|pattern_mismatch\.(?:(?:not_)?regex|digits|run))$/;
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** The finer messages that a catalog can do without, each with the one that it then uses. */
const STAND_INS = [
  [/^(required|not_multiple|pattern_mismatch)\..+/, '$1'],
  [/^pattern_mismatch\.(?:digits|run)$/, 'pattern_mismatch.parts'],
  [/^(\w+)\.(?:choice|file|fields|finite|received|array|boolean|object)$/, '$1'],
  [/^(too_\w+)\.date$/, '$1'],
  [/^(too_\w+)\.date_exclusive$/, '$1.exclusive'],
  [/^invalid_type\.named$/, 'invalid_type.unnamed'],
  [/^invalid_format\.(?:named|strong_password|\w+_width)$/, 'invalid_format'],
  [/^invalid_format\.(?:protocols|hosts|zone_\w+)$/, 'invalid_type'],
  [/^invalid_value\.nearest$/, 'check_failed'],
] as const;

type Table = (typeof TABLES)[number];

function givenEntries(fields: Fields): [string, unknown][] {
  return Object.entries(fields).filter(([, value]) => value !== undefined);
}

function isPlural(phrase: unknown): boolean {
  return (
    isRecord(phrase) &&
    isString(phrase.other) &&
    givenEntries(phrase).every(([form, text]) => PLURAL_FORMS.includes(form) && isString(text))
  );
}

function checkEntry(table: Table, key: string, phrase: unknown): void {
  const name = `"${key}" in the ${table} of a catalog`;
  const english: Fields = { ...en[table === 'sentences' ? 'messages' : table] };
  const isOpen = table === 'formats' || ('required' in english && EXTRA_KEY.test(key));
  if (!isOpen && !own(english, key)) {
    throw misuse(name, `one of ${Object.keys(english).join(', ')}`);
  }
  if (isString(phrase)) return;
  if (table === 'types' || table === 'formats') throw misuse(name, 'a string');
  if (!isPlural(phrase)) throw misuse(name, 'a string, or strings by plural form with "other"');
}

function checkedEntries(table: Table, entries: unknown = {}): Fields {
  if (!isRecord(entries)) throw misuse(`the ${table} of a catalog`, 'an object');
  const given = givenEntries(entries);
  for (const [key, phrase] of given) checkEntry(table, key, phrase);
  return Object.fromEntries(given);
}

/** The base's messages, without the variants that would be chosen over a changed message. */
function inherited(entries: Fields = {}, changed: Fields): Fields {
  const isReplaced = (key: string) =>
    STAND_INS.some(
      ([finer, standIn]) => finer.test(key) && own(changed, key.replace(finer, standIn)),
    );
  return Object.fromEntries(Object.entries(entries).filter(([key]) => !isReplaced(key)));
}

function extend(base: Partial<PartialCatalog>, changes: unknown): PartialCatalog {
  if (!isRecord(changes) || !Object.keys(changes).every((name) => MEMBERS.includes(name))) {
    throw misuse('a catalog', `an object with no other members than ${MEMBERS.join(', ')}`);
  }
  const { tag = base.tag, dir = base.dir, maxListed = base.maxListed } = changes;
  if (!isLanguageTag(tag)) throw misuse('the tag of a catalog', 'a BCP 47 tag, such as pt-BR');
  if (dir !== undefined && dir !== 'rtl') throw misuse('the dir of a catalog', '"rtl" or absent');
  if (maxListed !== undefined && !(isIndex(maxListed) && maxListed > 0)) {
    throw misuse('the maxListed of a catalog', 'a whole number from 1');
  }
  const tables = TABLES.filter(
    (table) => (table !== 'sentences' && table !== 'hints') || (changes[table] ?? base[table]),
  ).map((table) => {
    const changed = checkedEntries(table, changes[table]);
    const kept = table === 'messages' ? inherited(base.messages, changed) : base[table];
    return [table, { ...kept, ...changed }] as const;
  });
  return {
    tag,
    ...(dir && { dir }),
    ...(maxListed && { maxListed }),
    ...Object.fromEntries(tables),
  };
}

/**
 * A catalog of your own, checked. English fills its gaps.
 *
 * @example
 * const ca = defineCatalog({ tag: 'ca', messages: { required: 'Cal omplir aquest camp' } });
 */
export function defineCatalog(catalog: CatalogChanges & { readonly tag: string }): PartialCatalog;
/**
 * A copy of a catalog with some entries changed.
 *
 * @example
 * const informal = defineCatalog(de, { words: { suggestion: '{message}. Meintest du {suggestion}?' } });
 */
export function defineCatalog(base: Catalog, changes: CatalogChanges): Catalog;
export function defineCatalog(base: PartialCatalog, changes: CatalogChanges): PartialCatalog;
export function defineCatalog(first: unknown, second?: unknown): PartialCatalog {
  // Gaps stay empty: English copied into them would follow the other language's plural rules.
  if (second === undefined) return extend({}, first);
  if (!isCatalog(first)) throw misuse('the base of defineCatalog', 'a catalog');
  return extend(first, second);
}
