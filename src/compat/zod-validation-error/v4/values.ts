import { isDate, isNumber, isString, tagOf } from '../../../model/guards.js';
import { inheritsFromError } from '../../shared/error.js';
import type { Localization } from './error-map-options.js';

const NAMED_CLASS = /^(?:Null|Array|Date|RegExp|Map|Set)$/;

export function typeOf(value: unknown): string {
  if (inheritsFromError(value)) return 'error';
  const tag = tagOf(value);
  return NAMED_CLASS.test(tag) ? tag.toLowerCase() : typeof value;
}

/** An object from the input may have no `toString`, or data under that name. */
function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return `[object ${tagOf(value)}]`;
  }
}

/** A value as a message shows it. */
export function show(value: unknown, localization: Localization = true): string {
  if (isString(value)) return `"${value}"`;
  if (typeof value === 'symbol') return value.description ?? '';
  if (localization === false) {
    return isDate(value) && !Number.isNaN(value.getTime()) ? value.toISOString() : textOf(value);
  }
  const locale = localization === true ? undefined : localization;
  if (isDate(value)) return value.toLocaleString(locale);
  return isNumber(value) || typeof value === 'bigint'
    ? value.toLocaleString(locale)
    : textOf(value);
}

interface ListStyle {
  readonly separator: string;
  readonly lastSeparator: string | undefined;
  readonly inQuotes: boolean;
  /** Zero for no limit. */
  readonly max: number;
}

export function showList(values: readonly unknown[], style: ListStyle): string {
  const items = values
    .slice(0, style.max || undefined)
    .map((value) => (isString(value) && !style.inQuotes ? value : show(value)));
  if (items.length < values.length) items.push(`${values.length - items.length} more value(s)`);
  const before = (at: number) =>
    (at === items.length - 1 && style.lastSeparator) || style.separator;
  return items.map((item, at) => (at ? before(at) + item : item)).join('');
}
