import type { $ZodErrorMap, $ZodIssue, $ZodRawIssue } from 'zod/v4/core';
import { isZod3Issue, type ZodIssue } from '../../../adapters/shared/zod-family.js';
import { isString } from '../../../model/guards.js';
import { A_FUNCTION, checkOptions } from '../../../model/misuse.js';
import type { AnyZodIssue } from '../../shared/zod.js';
import {
  DEFAULT_STYLE,
  writeMessage,
  type MessageStyle,
  type NonEmptyArray,
  type WordingContext,
} from '../shared/message.js';

/** Makes one message of all the issues. */
export type MessageBuilder = (issues: NonEmptyArray<$ZodIssue>) => string;

/** The options of a message builder. */
export type MessageBuilderOptions = MessageStyle<null | undefined> & {
  /** Whether each issue starts with a capital. On by default. */
  forceTitleCase: boolean;
  /** As in version 3.5: an error map that words each issue anew. */
  error?: ($ZodErrorMap & { readonly includePath?: boolean }) | undefined;
};

function reword(issue: AnyZodIssue, errorMap: $ZodErrorMap | undefined): string {
  if (!errorMap || isZod3Issue(issue as ZodIssue)) return issue.message;
  const result = errorMap(issue as $ZodRawIssue);
  return isString(result) ? result : (result?.message ?? issue.message);
}

/**
 * A function that makes one message of all the issues.
 *
 * @example
 * fromError(error, { messageBuilder: createMessageBuilder({ includePath: false }) });
 */
export function createMessageBuilder(options: Partial<MessageBuilderOptions> = {}): MessageBuilder {
  checkOptions(options, { error: A_FUNCTION });
  // As in the original, an option that is set to undefined does not get its default.
  const { error, forceTitleCase, ...style } = {
    ...DEFAULT_STYLE,
    unionSeparator: ' or ',
    forceTitleCase: true,
    includePath: options.error?.includePath ?? true,
    ...options,
  };
  const context: WordingContext = {
    ...style,
    textOf(issue) {
      const text = reword(issue, error);
      return forceTitleCase ? text.charAt(0).toUpperCase() + text.slice(1) : text;
    },
    reasonsOf: () => undefined,
  };
  return (issues) => writeMessage(issues, context);
}
