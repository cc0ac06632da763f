// A schema path says which branch a fault is from, except behind a `$ref`, where it starts afresh.

import { startsWith } from '../../model/path.js';
import { applies, descends, memberOf, type Fault } from '../json-schema/errors.js';

/** How deep in the value the fault's schema path starts. */
export function startDepth({ keys, steps }: Fault): number {
  return keys.length - steps.filter(descends).length;
}

/** The `$ref` that the fault's schema path starts with. It is `#` for any schema that has one. */
export function baseOf({ steps }: Fault): string {
  return steps.filter((step) => !applies(step)).join('');
}

/** The step that leads from a union into the fault's branch, if the fault's path has it. */
export function stepInto(union: Fault, fault: Fault): string | undefined {
  const step = fault.steps[union.steps.length];
  const isOwn =
    step?.startsWith(`/${union.keyword}`) &&
    startsWith(fault.steps, union.steps) &&
    startDepth(fault) === startDepth(union);
  return isOwn ? step : undefined;
}

export function branchOf(union: Fault, fault: Fault): number | undefined {
  const step = stepInto(union, fault);
  return step === undefined ? step : Number(step.split('/')[2]);
}

/** The same for two faults that one schema would not both raise. */
export function complaintOf(fault: Fault): unknown[] {
  return [fault.keyword, memberOf(fault), ...fault.keys];
}
