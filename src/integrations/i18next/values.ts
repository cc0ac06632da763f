import { isDate, isNumber, isString, own, type Fields } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import { toJsonObject } from '../../model/json.js';
import type { WordingContext } from '../../wording/context.js';
import type { TranslationValues } from '../../wording/options.js';
import { placeholder } from '../../wording/placeholders.js';
import { decimalPlaces } from '../../wording/qualifier.js';
import { mask } from './mask.js';

// Values share one object with i18next's options. Its `replace` would keep them apart, but a
// nested `$t()` then loses the language of a fixed `t`.
const I18NEXT_OPTION =
  /^(?:lngs?|fallbackLng|ns|context|ordinal|replace|nest|keyPrefix|joinArrays|formatParams|ignoreJSONStructure|(?:key|ns)Separator|return(?:Objects|Details)|postProcess|applyPostProcessor|interpolation|skipInterpolation|missing(?:InterpolationHandler|KeyNoValueFallbackToKey)|defaultValue.*)$/;

// These params are part of the resource's key, and `Intl.NumberFormat` would take `unit` for an option of its own.
const IN_THE_KEY = ['unit', 'inclusive'];

/** The number that chooses the plural form: a check's own `count`, the bound, or the decimal places. */
export function countOf({ params }: Issue): { count: number } | undefined {
  const { count, min, max, length, divisor }: Fields = params;
  const number = [count, min, max, length, decimalPlaces(divisor) || undefined].find(isNumber);
  return number === undefined ? undefined : { count: number };
}

/** i18next has no default format for a date, and takes a bigint as it is. */
function forI18next(name: string, value: unknown, issue: Issue, context: WordingContext): unknown {
  const param = own(issue.params as Fields, name);
  if (/^(?:min|max|divisor)$/.test(name) && isString(param) && /^-?\d{1,400}$/.test(param))
    return BigInt(param);
  const worded = isDate(value) ? placeholder(name, issue, context) : value;
  return isString(worded) ? mask(worded) : worded;
}

/** What a resource can fill in. Nothing in it is syntax or an option to i18next. */
export function resourceValues(
  issue: Issue,
  values: TranslationValues,
  context: WordingContext,
): Fields {
  const masked = (value: unknown) => (isString(value) ? mask(value) : value);
  // A check's own values stay whole, for `{{user.name}}` and `{{tags, list}}`.
  const entries =
    issue.code === 'check_failed'
      ? Object.entries(toJsonObject({ label: values.label, ...issue.params }, undefined, masked))
      : Object.entries({ hint: '', ...values })
          .filter(([name]) => !IN_THE_KEY.includes(name))
          .map(([name, value]) => [name, forI18next(name, value, issue, context)] as const);
  return Object.fromEntries(entries.filter(([name]) => !I18NEXT_OPTION.test(name)));
}
