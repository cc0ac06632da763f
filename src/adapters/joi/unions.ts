import { itemsOf } from '../../model/guards.js';
import type { JoiDetail } from './errors.js';

const isMissing = (detail?: JoiDetail) => detail?.type === 'any.required';
const isUnknown = (detail?: JoiDetail) => detail?.type === 'object.unknown';

/**
 * Joi lists the details of all branches without boundaries, so they are inferred. A branch names a
 * wrong tag first and unknown keys last, and visits a key once. By default it has one detail.
 */
export function splitBranches(details: readonly JoiDetail[], level: number): JoiDetail[][] {
  const isTag = (detail?: JoiDetail) =>
    detail?.type === 'any.only' &&
    detail.path?.length === level + 1 &&
    itemsOf(detail.context.valids).length === 1;
  const alone = details.map((detail) => [detail]);
  if (details.filter((detail) => !isTag(detail)).length < 2) return alone;

  const runs: JoiDetail[][] = [];
  let seen = new Set<unknown>();
  for (const detail of details) {
    const key = detail.path?.[level];
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    const lastKey = last?.path?.[level];
    const revisits =
      seen.has(key) &&
      (key !== lastKey || isUnknown(detail) || isMissing(last) || detail.type.endsWith('.base'));
    if (
      key === undefined ||
      lastKey === undefined ||
      revisits ||
      isTag(detail) ||
      (isUnknown(last) && !isUnknown(detail))
    ) {
      // A branch that does not know a key began before it says so, with the keys that it lacks.
      const lacking = isUnknown(detail)
        ? run.findLastIndex((each, at) => !at || !isMissing(each)) + 1
        : run.length;
      runs.push([...run.splice(lacking), detail]);
      seen = new Set();
    } else {
      run.push(detail);
    }
    seen.add(key);
  }
  if (runs.length > 1) return runs;
  // There were at least two branches. Behind a wrong tag, the last detail is surely the other's.
  return isTag(details[0]) ? [details.slice(0, -1), details.slice(-1)] : alone;
}
