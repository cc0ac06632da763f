import type { HintName } from './hint.js';
import type { JsonValue } from './json.js';
import type { PathSegment } from './path.js';

/** Suggests the known names in an editor and still accepts any other. */
export type Open<Known extends string> = Known | (string & {});

/** The name of a kind of value. */
export type TypeName = Open<
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'array'
  | 'object'
  | 'file'
  | 'map'
  | 'set'
  | 'null'
  | 'undefined'
>;

/** The formats that every catalog has a name for. */
export type CommonFormat =
  | 'email'
  | 'url'
  | 'uuid'
  | 'date'
  | 'time'
  | 'datetime'
  | 'duration'
  | 'ip'
  | 'ipv4'
  | 'ipv6'
  | 'hostname'
  | 'phone'
  | 'credit_card'
  | 'iban'
  | 'hex_color'
  | 'emoji'
  | 'base64'
  | 'json';

/** Formats that are rules about characters, and have a whole message each. */
export type CharacterFormat = 'lowercase' | 'uppercase' | 'trimmed' | 'digits' | 'alphanumeric';

/** The name of a text format, the same for every validator. */
export type FormatName = Open<CommonFormat | CharacterFormat>;

type NoParams = Record<string, never>;
/** The slip that keeps the value from passing, if it is only one. */
type Hinted = { hint?: HintName };
/** `actual` is the value's length or count. It comes with the hints `excess` and `shortfall`. */
type Sized = Hinted & { actual?: number };
/** Absent for characters. */
type Unit = { unit?: 'bytes' | 'words' };

/** A bound that is another field's value. Without `measure`, the two are numbers. */
type FieldBound = {
  other: PathSegment[];
  inclusive: boolean;
  measure?: 'date' | 'length' | 'count';
};

/** Items or text, named by their values or else by their types. Any one of them counts. */
type Content = { values?: JsonValue[]; types?: TypeName[] };

/** What tells one variant of a format from the others. */
export type FormatVariant = {
  /** The format's proper name, where that is not its `format` in capitals: "ISO 4217". */
  name?: string;
  /** A value that would pass. */
  example?: string;
  /** The schemes that a URL may have: `['https']`. */
  protocols?: string[];
  /** The hosts that a URL may have. */
  hosts?: string[];
  /** The country whose postal codes, phone numbers or documents are meant: `US`. */
  region?: string;
  /** The versions that a UUID may have. */
  versions?: number[];
  /** How a time must end: in `Z`, in `Z` or an offset, or in neither. */
  zone?: 'utc' | 'offset' | 'none';
  /** The digits after the seconds of a time; -1 for a time with no seconds. */
  precision?: number;
  /** The length that a strong password must have, where it is shorter. */
  min?: number;
  /** How many characters of each kind a strong password must have, where it has fewer. */
  needs?: Partial<Record<'lowercase' | 'capital' | 'digit' | 'symbol', number>>;
};

/** The params of each code. None holds the text of a value in the input. */
export interface ParamsByCode {
  required: {
    /** A key of the input that looks like this one, misspelt. */
    found?: string;
    /** The field whose presence makes this one necessary. */
    other?: PathSegment[];
  };
  /**
   * `repeated`: a query has the parameter several times, and one value is wanted.
   * `encoded`: the text is JSON for a value of the right type.
   */
  invalid_type: {
    expected: TypeName[];
    received?: TypeName;
    example?: string;
    repeated?: true;
    encoded?: true;
  } & Hinted;
  not_integer: NoParams;
  too_short: { min: number } & Unit & Sized;
  too_long: { max: number } & Unit & Sized;
  wrong_length: { length: number } & Unit & Sized;
  too_few: { min: number } & Sized;
  too_many: { max: number } & Sized;
  wrong_count: { count: number } & Sized;
  too_small: { min: number | string; inclusive: boolean } & Hinted;
  too_big: { max: number | string; inclusive: boolean };
  too_early: { min: string; inclusive: boolean };
  too_late: { max: string; inclusive: boolean };
  file_too_small: { min: number };
  file_too_big: { max: number };
  invalid_file_type: { allowed: string[] };
  not_multiple: { divisor: number | string };
  invalid_format: { format: FormatName } & FormatVariant & Hinted;
  pattern_mismatch: {
    pattern?: string;
    /** The flags that change what the pattern accepts, such as `i`. */
    flags?: string;
    /** The pattern must match the whole text, as an HTML `pattern` must. */
    whole?: true;
    /** The text must not match. */
    inverted?: true;
    /** The schema's name for the pattern. */
    name?: string;
    /** The schema's example. */
    example?: string;
  } & Hinted;
  missing_prefix: { prefix: string } & Hinted;
  missing_suffix: { suffix: string } & Hinted;
  missing_substring: { substring: string };
  /** `received`: text or a number was given where only `true` will do. */
  invalid_value: { allowed: JsonValue[]; received?: TypeName; suggestion?: string } & Hinted;
  forbidden_value: { forbidden?: JsonValue[] };
  unknown_key: { suggestion?: string };
  /** `indices` are those of equal items, from 0. With `by`, only that field of them is equal. */
  not_unique: { indices?: number[]; by?: string };
  must_match: { other: PathSegment[] };
  must_differ: { other: PathSegment[] };
  must_be_greater: FieldBound;
  must_be_less: FieldBound;
  conflicts_with: { other: PathSegment[] };
  missing_item: Content & { name?: string; min?: number; max?: number };
  forbidden_content: Content;
  forbidden_length: { length: number; unit?: 'bytes' | 'words' | 'items' };
  not_sorted: { order: 'ascending' | 'descending'; by?: string };
  no_match: { branches: Issue[][]; omitted?: number; suggestion?: string };
  check_failed: { key?: string; [param: string]: JsonValue | undefined };
  invalid: { vendorCode?: string };
}

/** What is wrong, in the same terms for every validator. */
export type IssueCode = keyof ParamsByCode;

/** The part of a request, or the environment, that held the value. */
export type IssueLocation = 'body' | 'query' | 'params' | 'header' | 'cookie' | 'env';

export const LOCATIONS: readonly IssueLocation[] = [
  'body',
  'query',
  'params',
  'header',
  'cookie',
  'env',
];

/** Where an issue is, beyond its path. */
export interface IssuePlace {
  /** The key at this path is wrong, not its value. */
  target?: 'key';
  in?: IssueLocation;
  /** The environment variable behind the path. */
  variable?: string;
  /** The file that held the value. */
  file?: string;
  /** Counted from 1. */
  line?: number;
  /** Counted from 1. */
  column?: number;
}

/** The members that issues of every code have. */
export interface IssueBase extends IssuePlace {
  path: PathSegment[];
  /** A whole phrase, with no field name unless `sentence` is set: "Must be at least 3 characters". */
  message: string;
  /** The field's name for people, when `labels` gives one. */
  label?: string;
  /** The message has the label in it, as the option `sentences` asks. */
  sentence?: true;
  /** The text did not come from a catalog, so a change of locale keeps it. */
  authored?: true;
  /** The author typed the line breaks in the text, and no input did, so a report keeps them. */
  multiline?: true;
  /** Another framework wrote the message and named the path, and its code gave ours. */
  foreign?: true;
  /** The rejected value, only where `reveal` asks. */
  value?: JsonValue;
}

/** A code with its params. */
export type Rule<Code extends IssueCode = IssueCode> = {
  [Each in Code]: { code: Each; params: ParamsByCode[Each] };
}[Code];

/** One mistake, as plain data. `code` narrows `params`. */
export type Issue<Code extends IssueCode = IssueCode> = Rule<Code> & IssueBase;
