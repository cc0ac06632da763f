import type { ParseResult } from '../../../api/parse-result.js';
import { safeParse } from '../../../api/every-validator.js';
import type { ParseOptions } from '../../../api/run.js';
import { ValidationError, type ValidationErrorOptions } from '../../../api/validation-error.js';
import type { Schema } from '../../../api/schema.js';
import type { ErrorObject } from '../../../formatters/error-object.js';
import { formatMessage } from '../../../formatters/message.js';
import { isError, isObject } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { misuse } from '../../../model/misuse.js';

/** How many issues a start-up error or report names, unless `maxIssues` is given. */
export const MAX_ISSUES = 100;

/** The error of a failed start. Its message may be all that a log keeps, so it goes on past ten issues. */
export class StartupError<Value = unknown> extends ValidationError<Value> {
  constructor(issues: readonly Issue[], { original, ...options }: ValidationErrorOptions) {
    super(issues, options);
    const summary = this.message;
    const full = formatMessage(issues, { ...options, maxIssues: options.maxIssues ?? MAX_ISSUES });
    if (this.stack) this.stack = this.stack.replace(summary, () => full);
    this.message = full;
    // It holds the whole input. Behind a getter, not even a dump of hidden members prints it.
    Object.defineProperty(this, 'original', { get: () => original });
  }

  override toJSON(): ErrorObject {
    return { ...super.toJSON(), message: this.message };
  }
}

/** What a report needs beside the issues, kept on an error or a result. */
export interface Attachment<Data> {
  attach<Carrier extends object>(carrier: Carrier, data: Data): Carrier;
  read(source: unknown): Data | undefined;
}

/** Keeps data in a closure, which no logger can print, under a key that every copy of the library knows. */
export function attachment<Data>(name: string): Attachment<Data> {
  const key = Symbol.for(`plainfault.${name}`);
  return {
    attach: (carrier, data) => Object.defineProperty(carrier, key, { value: () => data }),
    read(source) {
      const open = isObject(source) && source[key];
      return typeof open === 'function' ? (open as () => Data)() : undefined;
    },
  };
}

/** `safeParse` for a caller that has no async twin to point to. */
export function validateNow(
  schema: Schema,
  input: unknown,
  options: ParseOptions,
): ParseResult<unknown> {
  try {
    return safeParse(schema, input, options);
  } catch (error) {
    const isAsync = isError(error) && error.message.endsWith('instead of safeParse');
    throw isAsync ? misuse('the schema of a configuration', 'free of async checks') : error;
  }
}
