import {
  formatErrorObject,
  summaryOf,
  type ErrorObject,
  type ErrorObjectOptions,
} from '../formatters/error-object.js';
import type { PartialCatalog } from '../model/catalog.js';
import { isObject } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { ORIGIN } from '../normalize/sources/origin.js';
import { lookupOf } from '../wording/lookups.js';
import type { WordingOptions } from '../wording/options.js';
import type { Origin } from '../wording/wording.js';

const BRAND = /* @__PURE__ */ Symbol.for('plainfault.ValidationError');

/** The options of a `ValidationError`: those of its message and its JSON. */
export interface ValidationErrorOptions extends ErrorObjectOptions, Pick<WordingOptions, 'labels'> {
  /** The validator's own error. */
  readonly original?: unknown;
}

/**
 * A validation failure that is safe to log and to send. `toJSON()` gives the error object.
 *
 * @example
 * throw new ValidationError([createIssue({ path: ['name'], message: 'Is already taken' })]);
 */
export class ValidationError<Value = unknown> extends Error {
  declare readonly name: 'ValidationError';
  /** Every issue, however many the message names. */
  readonly issues: Issue[];
  /** The validator's own error. It holds the input, so it is not `cause`, which loggers follow. */
  declare readonly original: unknown;
  /** The catalog of the messages, which formatters use for their own words too. */
  declare readonly locale: PartialCatalog | undefined;
  /** How many issues were left out of the body that this error was made from. */
  declare readonly omitted: number | undefined;
  /** For types alone: what was validated. */
  declare readonly '~value'?: Value;
  readonly #format: ErrorObjectOptions;

  constructor(issues: readonly Issue[], options: ValidationErrorOptions = {}) {
    super(summaryOf(issues, options));
    const { original, locale, omitted } = options;
    this.issues = [...issues];
    this.#format = options;
    // Formatters name a field's parent with `labels`.
    const labels = lookupOf<string>(options.labels);
    const hidden = {
      ...{ name: 'ValidationError', original, locale, labels, omitted },
      [BRAND]: true,
      [ORIGIN]: (): Origin => ({ options }),
    };
    for (const key of Reflect.ownKeys(hidden)) {
      Object.defineProperty(this, key, {
        value: Reflect.get(hidden, key),
        writable: true,
        configurable: true,
      });
    }
  }

  /** Also holds for an error from another copy of this library, and for Hono's, which is an `HTTPException`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isInstance = Function.prototype[Symbol.hasInstance].call(this, value);
    return isInstance || (this === ValidationError && isValidationError(value));
  }

  toJSON(): ErrorObject {
    return formatErrorObject(this.issues, this.#format);
  }
}

/**
 * Whether a value is a `ValidationError`, from any copy of this library, module format or realm.
 *
 * @example
 * if (isValidationError(error)) return Response.json(error, { status: 400 });
 */
export function isValidationError(value: unknown): value is ValidationError {
  try {
    return isObject(value) && value[BRAND] === true;
  } catch {
    return false;
  }
}
