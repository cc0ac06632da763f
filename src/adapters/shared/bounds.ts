import type { FindingRule } from '../../model/finding.js';
import { isDate, isNumber } from '../../model/guards.js';

/** Which end of a range a value fell off. */
export type Side = 'min' | 'max' | 'exact';

/** What a size is counted in. `file` is a file's bytes; `bytes` and `words` are those of a text. */
export type Measure = 'characters' | 'bytes' | 'words' | 'items' | 'file';

/** A limit on a length, a count or a file's size. Exclusive limits become inclusive ones. */
export function sizeRule(
  measure: Measure,
  side: Side,
  limit: number,
  inclusive = true,
): FindingRule {
  const min = inclusive ? limit : limit + 1;
  const max = inclusive ? limit : limit - 1;
  if (measure === 'file') {
    return side === 'max'
      ? { code: 'file_too_big', params: { max } }
      : { code: 'file_too_small', params: { min } };
  }
  if (measure === 'items') {
    if (side === 'exact') return { code: 'wrong_count', params: { count: limit } };
    return side === 'max'
      ? { code: 'too_many', params: { max } }
      : { code: 'too_few', params: { min } };
  }
  const rule: FindingRule =
    side === 'exact'
      ? { code: 'wrong_length', params: { length: limit } }
      : side === 'max'
        ? { code: 'too_long', params: { max } }
        : { code: 'too_short', params: { min } };
  if (measure !== 'characters') rule.params.unit = measure;
  return rule;
}

/** A number for JSON: a bigint, or an infinite bound, becomes text. */
export function toBound(limit: unknown): number | string {
  return isNumber(limit) && Number.isFinite(limit) ? limit + 0 : String(limit);
}

/** A limit on a number or a bigint. */
export function numberRule(side: 'min' | 'max', limit: unknown, inclusive: boolean): FindingRule {
  return side === 'max'
    ? { code: 'too_big', params: { max: toBound(limit), inclusive } }
    : { code: 'too_small', params: { min: toBound(limit), inclusive } };
}

/** A limit on a date, given as a Date, as epoch milliseconds or as ISO 8601 text. */
export function dateRule(side: 'min' | 'max', limit: unknown, inclusive: boolean): FindingRule {
  const date = isDate(limit) || isNumber(limit) ? new Date(limit) : undefined;
  const iso = date && !Number.isNaN(+date) ? date.toISOString() : String(limit);
  return side === 'max'
    ? { code: 'too_late', params: { max: iso, inclusive } }
    : { code: 'too_early', params: { min: iso, inclusive } };
}
