import type { Issue } from '../model/issue.js';
import { formatMessage, MESSAGE_RULES, type MessageOptions } from './message.js';
import { checkArguments } from './options.js';
import { toWire } from './wire.js';

/** A validation failure as plain JSON, to send or store. Every later release reads version 1. */
export interface ErrorObject {
  name: 'ValidationError';
  version: 1;
  message: string;
  issues: Issue[];
  /** How many issues were left out, when any were. */
  omitted?: number;
}

/** The options of an error object. `maxIssues` is 100 by default; the message names 10 at most. */
export type ErrorObjectOptions = MessageOptions;

/** The one-line message that goes with a longer list of issues. */
export function summaryOf(issues: readonly Issue[], options: MessageOptions): string {
  checkArguments(issues, options, MESSAGE_RULES);
  return formatMessage(issues, { ...options, maxIssues: Math.min(options.maxIssues ?? 10, 10) });
}

/**
 * Issues as a JSON-safe error of bounded size.
 *
 * @example
 * formatErrorObject(issues); // { name: 'ValidationError', version: 1, message: '…', issues: […] }
 */
export function formatErrorObject(
  issues: readonly Issue[],
  options: ErrorObjectOptions = {},
): ErrorObject {
  const message = summaryOf(issues, options);
  return { name: 'ValidationError', version: 1, message, ...toWire(issues, options) };
}
