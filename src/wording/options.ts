import type { PartialCatalog } from '../model/catalog.js';
import type { PatternTable } from '../model/field-path.js';
import type { Issue, IssueCode } from '../model/issue.js';
import type { Path, PathStyle } from '../model/path.js';

/** A template such as `'At least {min}'`, or a function that may give `undefined` to pass. */
export type Message<Code extends IssueCode = IssueCode> =
  string | ((issue: Issue<Code>) => string | undefined);

/** Messages by code, by qualified code (`invalid_format.email`), or by authored text. */
export type Messages = { readonly [Code in IssueCode]?: Message<Code> | undefined } & {
  readonly [key: string]: AnyMessage | undefined;
};

// A method's parameter is checked both ways, which lets the functions for one code above fit here.
type AnyMessage = string | { write(issue: Issue): string | undefined }['write'];

/** Names of fields for people: by path pattern, or from a function. */
export type Labels<Value = unknown> =
  PatternTable<Value, string> | ((path: Path) => string | undefined);

/** The options that choose the words of a message. */
export interface WordingOptions<Value = unknown> {
  /** An imported catalog. English by default, and wherever the catalog has a gap. */
  readonly locale?: PartialCatalog | undefined;
  /** The IANA time zone in which dates are worded. UTC by default. */
  readonly timeZone?: string | undefined;
  /** `{ 'items[*].qty': 'Quantity' }`, `humanize`, `labelsFrom(schema)` or your own function. */
  readonly labels?: Labels<Value> | undefined;
  /** Replaces the catalog's messages, and translates authored text. */
  readonly messages?: Messages | undefined;
  /** By path pattern: one message for the field, or a record like `messages`. Wins over all else. */
  readonly fieldMessages?: PatternTable<Value, Message | Messages> | undefined;
  /** The hook for an i18n library. `issue.message` holds the text that `undefined` keeps. */
  readonly translate?: ((issue: Issue) => string | undefined) | undefined;
  /** How paths are written. `bracket` by default. */
  readonly pathStyle?: PathStyle | undefined;
}
