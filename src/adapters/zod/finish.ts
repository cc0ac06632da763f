// A run of Zod's internals gives raw issues: no message yet, and no path at the root.

import { isThenable, type Fields } from '../../model/guards.js';
import { abandon, callMethod, type Outcome } from '../shared/runner.js';
import { carryMarks, markDefault, MARKING, unmarked } from './marks.js';

export type RawIssue = Record<string, unknown>;

export interface Payload {
  readonly value: unknown;
  readonly issues: readonly RawIssue[];
}

export interface Internals {
  run: (payload: Payload, context: object) => Payload | PromiseLike<Payload>;
  readonly constr: new (def: unknown) => Fields & { _zod: Internals };
  readonly def: unknown;
}

/** Two ways from raw issues to a failure. Neither builds an Error until one is asked for. */
export interface Finisher {
  readonly worded: (issues: readonly RawIssue[]) => Outcome;
  /** For issues that are sure to get a default text, which costs more than finding them did. */
  readonly unworded: (issues: readonly RawIssue[]) => Outcome;
}

/** Lets a copy of the schema replay raw issues through Zod's public calls. */
export function createFinisher(internals: Internals): Finisher {
  const copy = new internals.constr(internals.def);
  const standard = copy['~standard'] as Fields;

  function replay(issues: readonly RawIssue[], call: () => unknown, settings?: object): Fields {
    copy._zod.run = (_input, context) => {
      Object.assign(context, settings);
      return { value: undefined, issues };
    };
    try {
      return call() as Fields;
    } finally {
      // The copy lives as long as the schema, and must not keep the input alive.
      copy._zod.run = internals.run;
    }
  }

  const errorOf = (issues: readonly RawIssue[]) =>
    replay(issues, () => callMethod(copy, 'safeParse')).error;

  const failureOf = (issues: readonly RawIssue[]): Outcome => ({
    success: false,
    failure: { issues },
    original: () => errorOf(unmarked(issues)),
  });

  return {
    worded(issues) {
      const result = replay(issues, () => callMethod(standard, 'validate'), MARKING);
      if (isThenable(result)) {
        // An error map threw, and Standard Schema hid that in a promise. Let it throw in the open.
        abandon(result);
        return { success: false, failure: errorOf(issues) };
      }
      const worded = result.issues as RawIssue[];
      for (const [at, issue] of worded.entries()) carryMarks(issue, issues[at]);
      return failureOf(worded);
    },
    unworded(issues) {
      for (const issue of issues) {
        issue.path ??= [];
        if (issue.message) continue;
        issue.message = '';
        markDefault(issue);
      }
      return failureOf(issues);
    },
  };
}
