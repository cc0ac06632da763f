import { groupBy } from '../../model/collections.js';
import { isDate, isNumber, isRecord, isString } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Path } from '../../model/path.js';
import type { YupError } from './errors.js';

/** The names of the params of an error that hold the value of a reference. */
export type FindReferences = (error: YupError, path: Path) => readonly string[];

const LIMITS = ['min', 'max', 'more', 'less', 'length'];
/** Up to here, a whole number that equals a sibling most likely does so by chance. */
const COMMON_LIMIT = 100;

function amountOf(value: unknown): number | undefined {
  if (isString(value)) return /^\d{4}-\d\d-/.test(value) ? Date.parse(value) : Number(value);
  return isNumber(value) || isDate(value) ? +value : undefined;
}

/** Yup's error does not say that a limit came from a reference, so one that a sibling holds is taken for that. */
export function guessReferences(root: unknown): FindReferences {
  const amounts = new Map<unknown, Map<unknown, string[]>>();
  return ({ params = {} }, path) =>
    LIMITS.filter((name) => {
      const limit = amountOf(params[name]) ?? 0;
      if (Number.isInteger(limit) && Math.abs(limit) <= COMMON_LIMIT) return false;
      const { value: parent } = locate(root, path.slice(0, -1));
      if (!isRecord(parent)) return false;
      const keys =
        amounts.get(parent) ?? groupBy(Object.keys(parent), (key) => amountOf(parent[key]));
      amounts.set(parent, keys);
      return keys.get(limit)?.some((key) => key !== path.at(-1));
    });
}
