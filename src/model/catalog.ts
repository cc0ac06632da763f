import type { HintName } from './hint.js';
import type { CharacterFormat, CommonFormat, IssueCode } from './issue.js';

/** A template, or one for each CLDR plural category of the language. */
export type Phrase = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

type FieldBoundCode = 'must_be_greater' | 'must_be_less';

/** The codes that a catalog may lack. It then uses its own more general message. */
type OptionalCode =
  | FieldBoundCode
  | 'conflicts_with'
  | 'missing_item'
  | 'forbidden_content'
  | 'forbidden_length'
  | 'not_sorted';

type PatternClaim =
  | 'parts'
  | 'only'
  | 'contains'
  | 'other_than'
  | 'starts'
  | 'ends'
  | 'not_starts'
  | 'not_ends'
  | 'any_case'
  | 'not_named';

/** The messages that a catalog may lack. It then uses its own more general one. */
type OptionalKey =
  | OptionalCode
  | `required.${'dependent' | 'text' | 'date' | 'time' | 'choice' | 'file'}`
  | `${'too_few' | 'too_many' | 'wrong_count'}.${'choice' | 'file'}`
  | `${FieldBoundCode}.${'exclusive' | 'date' | 'date_exclusive' | 'length' | 'count'}`
  | `invalid_format.${'named' | 'protocols' | 'hosts' | 'zone_utc' | 'zone_offset' | 'zone_none'}`
  | `invalid_format.${'strong_password' | 'full_width' | 'half_width'}`
  | `pattern_mismatch.${PatternClaim}`
  | `missing_item.${'min' | 'max' | 'count'}`
  | `forbidden_length.${'bytes' | 'words' | 'items'}`
  | `invalid_type.${'named' | 'finite' | 'repeated'}`
  | `not_unique.${'items' | 'field'}`
  | `invalid_value.${'choice' | 'nearest'}`
  | 'not_multiple.decimals'
  | 'forbidden_content.unnamed'
  | 'not_sorted.descending'
  | 'no_match.fields';

/** The messages that English does without, for a catalog that needs them. */
type ExtraKey =
  | `${'too_early' | 'too_late'}.${'date' | 'date_exclusive'}`
  | `invalid_type.${NamedType | 'received' | 'encoded'}`
  | `invalid_format.${CommonFormat}`
  | `pattern_mismatch.${'regex' | 'not_regex' | 'digits' | 'run'}`;

/** The messages that every catalog has. A format is worded with `invalid_type`. */
export type MessageKey =
  | Exclude<IssueCode, OptionalCode>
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

/** The key of any message that a catalog can have. */
export type AnyMessageKey = MessageKey | OptionalKey | ExtraKey;

/** The kinds of character that have a noun for one, for several, and for a count of them. */
export type CountedCharacter = 'digit' | 'letter' | 'capital' | 'lowercase';

/** The other kinds of character that have a noun for one and for several. */
export type NamedCharacter = CountedCharacter | 'anyLetter' | 'space' | 'lineBreak' | 'symbol';

type CharacterWord =
  NamedCharacter | `${NamedCharacter}s` | `${CountedCharacter | 'character'}Count`;

/** The types that have a name for people. */
export type NamedType =
  'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'array' | 'object' | 'file';

/** The words that surround messages. */
export interface CatalogWords extends Partial<Record<CharacterWord, Phrase>> {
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
  /** A `{label}` with its `{message}`, or with its `{predicate}`: the message with no capital. */
  sentence?: Phrase;
  /** A `{message}` and the `{next}` one about the same rule. */
  next?: Phrase;
  /** A `{message}`, or else another: as `{next}`, or with no capital as `{predicate}`. */
  orElse?: Phrase;
  /** A noun, like those in `types`, for text that is like an `{example}`. */
  textLike?: Phrase;
  /** Some `{text}` with a `{note}` in brackets. */
  note?: Phrase;
  /** Between the items of a list that has no "and" or "or". */
  comma?: Phrase;
  /** A `{message}` with an `{example}` of a right value. */
  example?: Phrase;
  /** The `{message}` of a missing key, with the misspelt key that was `{found}`. */
  found?: Phrase;
  /** A `{message}` about a number or a boolean that a file has in quotes. */
  unquote?: Phrase;
  /** The `{field}` that a list is sorted by. */
  sortedBy?: Phrase;
  /** One `{row}` of a list, counted from 1. */
  row?: Phrase;
  /** One of the files of a control, by its `{position}` from 1. */
  nthFile?: Phrase;
  /** The same for one of its values. */
  nthValue?: Phrase;
  /** Several `{rows}`. */
  rows?: Phrase;
  /** A part of a `{text}`, and the `{next}` part. */
  followedBy?: Phrase;
  /** The same, where the `{next}` part may be left out. */
  maybeFollowedBy?: Phrase;
  /** Any other part, as `{text}`, that may be left out. */
  optional?: Phrase;
  /** A part that is one or more characters of any kind. */
  anyText?: Phrase;
  /** A count of characters, as `{text}`, or more. */
  atLeast?: Phrase;
}

/** Every word of one language. */
export interface Catalog {
  /** A BCP 47 tag. It chooses the plural rules, and how numbers, dates and lists are written. */
  readonly tag: string;
  readonly dir?: 'rtl';
  /** How many values a message lists before it counts the rest. 10 by default. */
  readonly maxListed?: number;
  readonly messages: Readonly<Record<MessageKey, Phrase> & Partial<Record<AnyMessageKey, Phrase>>>;
  /** Whole sentences with `{label}`, for the messages that do not fit `words.sentence`. */
  readonly sentences?: Readonly<Partial<Record<AnyMessageKey, Phrase>>>;
  /** Noun phrases that fit `{expected}` in the `invalid_type` message. */
  readonly types: Readonly<Record<NamedType, string>>;
  /** Noun phrases that fit the same place. Further formats may be added. */
  readonly formats: Readonly<Record<CommonFormat, string> & Record<string, string>>;
  readonly words: Readonly<CatalogWords>;
  /** What is wrong with a value that is one slip from passing. Each follows the rule's own sentence. */
  readonly hints?: Readonly<Partial<Record<HintName, Phrase>>>;
}

/** A catalog with gaps, which English fills. */
export interface PartialCatalog extends Pick<
  Catalog,
  'tag' | 'dir' | 'maxListed' | 'sentences' | 'hints'
> {
  readonly messages?: Partial<Catalog['messages']>;
  readonly types?: Partial<Catalog['types']>;
  readonly formats?: Partial<Catalog['formats']>;
  readonly words?: Partial<CatalogWords>;
}
