import { isNumber, isString, own, type Fields } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import { toJsonObject } from '../../model/json.js';
import { placeholder } from '../../wording/placeholders.js';
import { decimalPlaces } from '../../wording/qualifier.js';
import type { Voice } from '../../wording/voice.js';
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

/** A param in the catalog's words. A number is left to i18next, as in `{{min, number}}`. */
function wordedParam(name: string, issue: Issue, voice: Voice): unknown {
  const value = own(issue.params as Fields, name);
  if (isNumber(value) && !issue.code.startsWith('file')) return value;
  const isBigint =
    ['min', 'max', 'divisor'].includes(name) && isString(value) && /^-?\d{1,400}$/.test(value);
  if (isBigint) return BigInt(value);
  // `format` reads as `expected` does, but also has a text for a format that the catalog lacks.
  const isFormat = name === 'expected' && issue.code === 'invalid_format';
  const text = placeholder(isFormat ? 'format' : name, issue, voice);
  return text && mask(text);
}

function paramValues(issue: Issue, voice: Voice): [string, unknown][] {
  if (issue.code === 'check_failed') {
    const masked = (value: unknown) => (isString(value) ? mask(value) : value);
    return Object.entries(toJsonObject(issue.params, undefined, masked));
  }
  return ['expected', 'fields', 'places', 'content', ...Object.keys(issue.params)]
    .filter((name) => !IN_THE_KEY.includes(name))
    .map((name) => [name, wordedParam(name, issue, voice)]);
}

/** What a resource can fill in. Nothing in it is syntax or an option to i18next. */
export function valuesOf(issue: Issue, voice: Voice): Fields {
  const params = paramValues(issue, voice).filter(([name]) => !I18NEXT_OPTION.test(name));
  return { label: mask(placeholder('label', issue, voice) ?? ''), ...Object.fromEntries(params) };
}
