import type { CharacterFormat, CommonFormat, IssueCode } from './issue.js';

/** A template, or one for each CLDR plural category of the language. */
export type Phrase = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** The messages that a catalog may lack. It then uses its own more general one. */
type OptionalKey =
  | 'must_be_greater'
  | 'must_be_less'
  | 'conflicts_with'
  | 'missing_item'
  | 'forbidden_content'
  | 'forbidden_length'
  | 'not_sorted';

/** Each code has a message, and some have variants. A format is worded with `invalid_type`. */
export type MessageKey =
  | IssueCode
  | `${'too_short' | 'too_long' | 'wrong_length'}.${'bytes' | 'words'}`
  | `${'too_small' | 'too_big' | 'too_early' | 'too_late'}.exclusive`
  | `invalid_format.${CharacterFormat}`
  | 'invalid_type.null'
  | 'invalid_type.undefined'
  | 'invalid_type.unnamed'
  | 'too_short.empty'
  | 'invalid_value.checked'
  | 'forbidden_value.unnamed'
  | 'no_match.unnamed';

/** The types that have a name for people. */
export type NamedType =
  'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'array' | 'object' | 'file';

/** The words that surround messages. */
export interface CatalogWords {
  /** A message with its field: `{field}`, `{message}`. */
  field: Phrase;
  /** Between two issues on one line. */
  separator: Phrase;
  /** Quoted `{text}`. */
  quote: Phrase;
  /** A `{message}` with a `{suggestion}`. */
  suggestion: Phrase;
  /** The last item of a list that leaves out `{count}` values. */
  others: Phrase;
  /** The end of a text that leaves out `{count}` issues. */
  more: Phrase;
  /** A `{message}` that occurs `{count}` times. */
  repeats: Phrase;
  /** A `{message}` with the revealed `{value}`. */
  received: Phrase;
  /** A `{field}` whose name is wrong, not its value. */
  key: Phrase;
  /** The heading of a list of issues. */
  title: Phrase;
}

/** Every word of one language. */
export interface Catalog {
  /** A BCP 47 tag. It chooses the plural rules, and how numbers, dates and lists are written. */
  readonly tag: string;
  readonly dir?: 'rtl';
  readonly messages: Readonly<
    Record<Exclude<MessageKey, OptionalKey>, Phrase> & Partial<Record<OptionalKey, Phrase>>
  >;
  /** Noun phrases that fit `{expected}` in the `invalid_type` message. */
  readonly types: Readonly<Record<NamedType, string>>;
  /** Noun phrases that fit the same place. Further formats may be added. */
  readonly formats: Readonly<Record<CommonFormat, string> & Record<string, string>>;
  readonly words: Readonly<CatalogWords>;
}

/** A catalog with gaps, which English fills. */
export interface PartialCatalog extends Pick<Catalog, 'tag' | 'dir'> {
  readonly messages?: Partial<Catalog['messages']>;
  readonly types?: Partial<Catalog['types']>;
  readonly formats?: Partial<Catalog['formats']>;
  readonly words?: Partial<CatalogWords>;
}
