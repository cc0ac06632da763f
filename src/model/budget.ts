// A better message is never worth a stall. All that we do beyond reading a failure, such as checking
// a union's other branches or looking for a hint, is paid for from one budget of steps.

import { attempt } from './attempt.js';
import { isObject } from './guards.js';

/** A step is about the work of looking at one value or one key. */
const STEPS = { start: 20_000, perValue: 20, perIssue: 50 };

/** Counts the values in a value. A getter that throws ends the count. */
function sizeOf(root: unknown): number {
  let size = 1;
  const objects = new Set([root]);
  attempt(() => {
    for (const object of objects) {
      if (!isObject(object) || ArrayBuffer.isView(object)) continue;
      const members = Object.values(object);
      size += members.length;
      for (const member of members) if (isObject(member)) objects.add(member);
    }
  });
  return size;
}

/** The steps that one failure may take. They grow with its input and its issues, and no faster. */
export class Budget {
  #left = STEPS.start;
  /** Few failures get past the first steps, so the input is measured only then. */
  #unmeasured: unknown;

  constructor(input: unknown) {
    this.#unmeasured = input;
  }

  /** Adds the steps that some issues of the validator bring. */
  allowFor(issues: number): void {
    this.#left += issues * STEPS.perIssue;
  }

  /** Takes some steps, if there are so many left. Where it says no, the work is left undone. */
  spend(steps: number): boolean {
    if (steps > this.#left && this.#unmeasured !== undefined) {
      this.#left += sizeOf(this.#unmeasured) * STEPS.perValue;
      this.#unmeasured = undefined;
    }
    if (steps > this.#left) return false;
    this.#left -= steps;
    return true;
  }

  /** Takes a step for each value in a value, as a run of a validator does. Counting costs them too. */
  spendOn(value: unknown): boolean {
    if (!this.spend(1)) return false;
    const isPaid = this.spend(sizeOf(value));
    if (!isPaid) this.#left = 0;
    return isPaid;
  }
}
