import { groupBy, put } from '../../model/collections.js';
import { isList, isObject } from '../../model/guards.js';
import { misuse } from '../../model/misuse.js';
import { keysOf, type AnyZodError } from '../shared/zod.js';

/** Messages by path. Those of the whole value are under `''`. */
export type ZodStructuredError = Record<string, string | string[]>;

/** The options that go with any grouping. */
export type ZodStructuredErrorOptionsBase = {
  /** How the messages of one path are given. `join` by default. */
  grouping?: 'join' | 'array' | 'array-if-multiple';
  /** Between the messages of one path under `join`. `; ` by default. */
  joinDelimiter?: string;
  /** Between the keys of a path. `.` by default. */
  pathDelimiter?: string;
};

/** One string for each path. `delimiter` has no effect, as in the original. */
export type ZodStructuredErrorOptionsJoin = { grouping?: 'join'; delimiter?: string };

/** A list for each path, or for each that has several messages. */
export type ZodStructuredErrorOptionsArray = {
  grouping: 'array' | 'array-if-multiple';
  delimiter?: never;
};

/** The options of `toStructuredError`. */
export type ZodStructuredErrorOptions = ZodStructuredErrorOptionsBase &
  (ZodStructuredErrorOptionsJoin | ZodStructuredErrorOptionsArray);

/**
 * The messages of a Zod 3 or Zod 4 error, by path.
 *
 * @example
 * toStructuredError(error, { grouping: 'array' }); // { 'tags.1': ['Required'] }
 */
export function toStructuredError(
  error: Pick<AnyZodError, 'issues'>,
  options?: ZodStructuredErrorOptions,
): ZodStructuredError {
  if (!isObject(error) || !isList(error.issues)) throw misuse('the error', 'a ZodError');
  // In the original, a `joinDelimiter` that is set to undefined is a comma.
  const given: ZodStructuredErrorOptionsBase = { joinDelimiter: '; ', ...options };
  const { grouping, joinDelimiter = ',', pathDelimiter = '.' } = given;
  const groups = groupBy(error.issues, ({ path }) => keysOf(path).join(pathDelimiter));
  // Not `formatFieldErrors`, which drops a repeated message and sets the root's apart.
  const structured: ZodStructuredError = {};
  for (const [path, issues] of groups) {
    const messages = issues.map(({ message }) => message);
    const asList = grouping === 'array' || (grouping === 'array-if-multiple' && issues.length > 1);
    put(structured, path, asList ? messages : messages.join(joinDelimiter));
  }
  return structured;
}
