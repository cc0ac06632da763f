import type { ErrorObjectOptions } from '../formatters/error-object.js';
import type { PartialCatalog } from '../model/catalog.js';
import type { Issue } from '../model/issue.js';
import type { Outline } from '../model/outline.js';
import type { Path } from '../model/path.js';
import type { Plan } from '../normalize/normalize.js';
import { defaultLabel, lookupOf } from '../wording/lookups.js';
import type { WordingOptions } from '../wording/options.js';
import { Planned } from './plans.js';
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
export class Failure extends Planned implements ParseFailure {
  readonly success = false;
  readonly issues: Issue[];
  readonly #options: ErrorObjectOptions & WordingOptions;
  readonly #outline: Outline | undefined;
  readonly #original: () => unknown;
  #error: ValidationError | undefined;

  constructor(
    issues: Issue[],
    options: ErrorObjectOptions & WordingOptions,
    plan: Plan,
    original: () => unknown,
    outline?: Outline,
  ) {
    super(plan);
    this.issues = issues;
    this.#options = options;
    this.#original = original;
    this.#outline = outline;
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
    return (this.#error ??= new ValidationError(this.issues, {
      ...this.#options,
      labels: this.labels,
      original: this.#original(),
    }));
  }
}
