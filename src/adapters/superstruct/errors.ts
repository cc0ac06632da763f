import { attempt } from '../../model/attempt.js';
import { isList, isObject, isString, type Fields } from '../../model/guards.js';
import { callMethod } from '../shared/runner.js';

export type Failure = Fields & {
  readonly type: string;
  readonly message: string;
  readonly path: readonly unknown[];
  /** The values on the way, from the root to the one that failed. */
  readonly branch: readonly unknown[];
};

/** The runner notes under this key which branch of a union a failure is from. */
export const ALTERNATIVE = '~alternative';

export function isFailure(value: unknown): value is Failure {
  return (
    isObject(value) &&
    isString(value.type) &&
    isString(value.message) &&
    isList(value.path) &&
    isList(value.branch)
  );
}

/**
 * The failures of a `StructError`. The checks after the first failure run only now, and one may
 * throw on a value that an earlier check refused. A second call then gives the first failure alone.
 */
export function failuresOf(error: Fields): unknown {
  return attempt(() => callMethod(error, 'failures')) ?? callMethod(error, 'failures');
}

/** Whether a failure is about the same value as another, or about a part of it. */
export function isWithin({ path }: Failure, outer: Failure): boolean {
  return (
    outer.path.length <= path.length && outer.path.every((key, at) => Object.is(key, path[at]))
  );
}
