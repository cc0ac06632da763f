import { isList, isObject } from '../../../model/guards.js';
import { inheritsFromError } from '../../shared/error.js';
import type { AnyZodError } from '../../shared/zod.js';

const MAJOR = /* @__PURE__ */ Symbol.for('plainfault.ZodValidationError');

/** The options of a `ValidationError`. */
export interface ErrorOptions {
  /** When it is a Zod error, its issues become `details`. */
  cause?: unknown;
}

/** What tells the errors of the entries for Zod 3 and Zod 4 apart. */
export interface Major {
  readonly version: 3 | 4;
  readonly zodErrorName: string;
  readonly isZodError: (value: unknown) => value is AnyZodError;
}

export class BaseValidationError<Issue> extends Error {
  override name = 'ZodValidationError' as const;
  /** Zod's own issues, which may hold input. */
  details: Issue[];

  /** Version 1 took the details where later versions take options. */
  constructor(major: Major, message?: string, optionsOrDetails?: ErrorOptions | Issue[]) {
    const options = Array.isArray(optionsOrDetails) ? undefined : optionsOrDetails;
    super(message, options);
    const details = major.isZodError(options?.cause) ? options.cause.issues : optionsOrDetails;
    this.details = isList(details) ? (details as Issue[]) : [];
    Object.defineProperty(this, MAJOR, { value: major.version });
  }

  /** The message alone, without the name. */
  override toString(): string {
    return this.message;
  }
}

export function isErrorOf(major: Major, value: unknown): boolean {
  return isObject(value) && value[MAJOR] === major.version;
}

export function hasErrorName(value: unknown): boolean {
  return inheritsFromError(value) && value.name === 'ZodValidationError';
}
