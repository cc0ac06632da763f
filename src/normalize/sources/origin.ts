import { attempt } from '../../model/attempt.js';
import { isObject } from '../../model/guards.js';
import type { Origin } from '../../wording/wording.js';
import { unwrap } from './source.js';

/** The member under which our results and errors say how they were worded. JSON cannot hold it. */
export const ORIGIN = /* @__PURE__ */ Symbol.for('plainfault.origin');

const UNKNOWN: Origin = {};

function readOrigin(carrier: unknown): Origin | undefined {
  const origin = isObject(carrier) && carrier[ORIGIN];
  return typeof origin === 'function' ? (Reflect.apply(origin, carrier, []) as Origin) : undefined;
}

export function originOf(source: unknown): Origin {
  // A stranger's getter may throw, which reading the source reports.
  return attempt(() => readOrigin(unwrap(source))) ?? UNKNOWN;
}
