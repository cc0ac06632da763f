import type { ErrorObjectOptions } from '../formatters/error-object.js';
import type { PartialCatalog } from '../model/catalog.js';
import type { Issue } from '../model/issue.js';
import type { Outline } from '../model/outline.js';
import type { Path } from '../model/path.js';
import { ORIGIN } from '../normalize/sources/origin.js';
import { defaultLabel, lookupOf } from '../wording/lookups.js';
import type { WordingOptions } from '../wording/options.js';
import type { Origin } from '../wording/wording.js';
import { ValidationError } from './validation-error.js';

/** What `safeParse` gives for a valid input. */
export interface ParseSuccess<Output> {
  readonly success: true;
  readonly data: Output;
  readonly issues?: undefined;
  readonly error?: undefined;
}

/** What `safeParse` gives for an invalid input. */
export interface ParseFailure<Input = unknown> {
  readonly success: false;
  readonly data?: undefined;
  readonly issues: Issue[];
  /** Built on first read. */
  readonly error: ValidationError<Input>;
}

/** What `safeParse` gives. */
export type ParseResult<Output, Input = Output> = ParseSuccess<Output> | ParseFailure<Input>;

// A class, because a getter in an object literal costs more than wording five issues.
export class Failure implements ParseFailure {
  readonly success = false;
  readonly issues: Issue[];
  readonly #options: ErrorObjectOptions & WordingOptions;
  readonly #outline: Outline | undefined;
  readonly #original: () => unknown;
  #error: ValidationError | undefined;

  constructor(
    issues: Issue[],
    options: ErrorObjectOptions & WordingOptions,

    original: () => unknown,
    outline?: Outline,
  ) {
    this.issues = issues;
    this.#options = options;
    this.#original = original;
    this.#outline = outline;
  }

  [ORIGIN](): Origin {
    return { options: this.#options, outline: this.#outline, isComplete: true };
  }

  /** Lets formatters write their own words in the language of the messages. */
  get locale(): PartialCatalog | undefined {
    return this.#options.locale;
  }

  /** Lets formatters name a field's parent as the parse would have. */
  get labels(): ((path: Path) => string | undefined) | undefined {
    const { labels, sentences } = this.#options;
    const given = lookupOf<string>(labels);
    if (labels !== true && !sentences) return given;
    return (path) => given?.(path) ?? defaultLabel(path, this.#outline);
  }

  get error(): ValidationError {
    if (this.#error) return this.#error;
    const options = { ...this.#options, labels: this.labels, original: this.#original() };
    this.#error = new ValidationError(this.issues, options);
    const origin = this[ORIGIN]();
    return Object.defineProperty(this.#error, ORIGIN, { value: () => origin });
  }
}
