import type { PartialCatalog } from '../model/catalog.js';
import { isList, isNumber } from '../model/guards.js';
import { checkOptions, misuse, type OptionRule } from '../model/misuse.js';
import type { PathStyle } from '../model/path.js';

/** The options that text and wire formatters share. */
export interface FormatOptions {
  /** The language of the formatter's own words, such as "and 3 more". */
  readonly locale?: PartialCatalog | undefined;
  /** How paths are written. `bracket` by default. */
  readonly pathStyle?: PathStyle | undefined;
  /** How many issues to give. The rest are counted. */
  readonly maxIssues?: number | undefined;
  /** How many issues were left out before this call. Read from a source that has such a count. */
  readonly omitted?: number | undefined;
}

export const COUNT: OptionRule = [
  (value) => isNumber(value) && value >= 0 && Math.floor(value) === value,
  'a whole number from 0, or Infinity',
];

export const FORMAT_RULES = { maxIssues: COUNT, omitted: COUNT };

export function checkArguments(
  issues: unknown,
  options: unknown,
  rules: Record<string, OptionRule>,
): void {
  if (!isList(issues)) throw misuse('issues', 'an array, as normalize or toIssues gives');
  checkOptions(options, rules);
}
