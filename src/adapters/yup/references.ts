import { groupBy } from '../../model/collections.js';
import { isDate, isNumber, isRecord, isString } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Path, PathSegment } from '../../model/path.js';
import type { YupError } from './errors.js';
import { LIMITS } from './rules.js';

/** A param of an error that holds a value of the input, and the field that it equals, if any. */
export interface Reference {
  readonly param: string;
  readonly other?: PathSegment[] | undefined;
}

export type FindReferences = (error: YupError, path: Path) => readonly Reference[];

/** A whole number up to this size most likely equals a sibling by chance. */
const COMMON_LIMIT = 100;

/** A number or a date as a number, whether or not it has been cast from text yet. */
export function amountOf(value: unknown): number | undefined {
  if (isString(value)) return /^\d{4}-\d\d-/.test(value) ? Date.parse(value) : Number(value);
  return isNumber(value) || isDate(value) ? +value : undefined;
}

/** Yup's error does not say where a limit came from, so one that equals a sibling is taken for it. */
export function guessReferences(root: unknown): FindReferences {
  const amounts = new Map<unknown, Map<unknown, string[]>>();
  return ({ params = {} }, path) =>
    LIMITS.flatMap((param) => {
      const limit = amountOf(params[param]) ?? 0;
      if (Number.isInteger(limit) && Math.abs(limit) <= COMMON_LIMIT) return [];
      const { value: parent } = locate(root, path.slice(0, -1));
      if (!isRecord(parent)) return [];
      const keys =
        amounts.get(parent) ?? groupBy(Object.keys(parent), (key) => amountOf(parent[key]));
      amounts.set(parent, keys);
      const key = keys.get(limit)?.find((each) => each !== path.at(-1));
      return key === undefined ? [] : { param, other: [...path.slice(0, -1), key] };
    });
}
