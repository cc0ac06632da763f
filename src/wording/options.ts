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

// Written as a method, whose parameter TypeScript checks loosely, so that a function for one code fits.
type AnyMessage = string | { write(issue: Issue): string | undefined }['write'];

/** Names of fields for people: by path pattern, or from a function. */
export type Labels<Value = unknown> =
  PatternTable<Value, string> | ((path: Path) => string | undefined);

/** Names of values for people, by the value as text: `{ pro_m: 'Pro, monthly' }`. */
export type ValueLabels = Readonly<Record<string, string | undefined>>;

/** The form control behind a field. A `<select multiple>` counts as `checkboxes`. */
export interface FieldControl {
  readonly kind: 'text' | 'date' | 'time' | 'select' | 'radio' | 'checkbox' | 'checkboxes' | 'file';
  /** The text of each option, by its value. */
  readonly options?: ValueLabels | undefined;
}

/** An issue's placeholders: numbers as numbers, dates as dates, lists and type names in words. */
export type TranslationValues = Record<string, string | number | Date>;

/** What an i18n library needs to word an issue. */
export interface Translation {
  /** Where the app may keep words for the issue, best first. */
  readonly keys: string[];
  readonly values: TranslationValues;
}

/** The options that choose the words of a message. */
export interface WordingOptions<Value = unknown> {
  /** An imported catalog. English by default, and wherever the catalog has a gap. */
  readonly locale?: PartialCatalog | undefined;
  /** The IANA time zone in which dates are worded. UTC by default. */
  readonly timeZone?: string | undefined;
  /** `{ 'items[*].qty': 'Quantity' }`, a function, or `true`: the schema's title, else `humanize`. */
  readonly labels?: Labels<Value> | boolean | undefined;
  /** By path pattern, names for allowed values: `{ plan: { pro_m: 'Pro, monthly' } }`. */
  readonly valueLabels?: PatternTable<Value, ValueLabels> | undefined;
  /** Puts the label in the message: "Password must be at least 8 characters". */
  readonly sentences?: boolean | undefined;
  /** `false` names no slip, such as a space at the end. `true` names it after an author's text too. */
  readonly hints?: boolean | undefined;
  /** The control behind each field, by path pattern or from a function, for words that fit it. */
  readonly controls?:
    PatternTable<Value, FieldControl> | ((path: Path) => FieldControl | undefined) | undefined;
  /** Replaces the catalog's messages, and translates authored text. */
  readonly messages?: Messages | undefined;
  /** By path pattern: one message for the field, or a record like `messages`. Wins over all else. */
  readonly fieldMessages?: PatternTable<Value, Message | Messages> | undefined;
  /** The hook for an i18n library. `issue.message` holds the text that `undefined` keeps. */
  readonly translate?:
    ((issue: Issue, ...translation: Translation[]) => string | undefined) | undefined;
  /** How paths are written. `bracket` by default. */
  readonly pathStyle?: PathStyle | undefined;
}
