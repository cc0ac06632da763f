import { FORMAT_RULES } from '../../../formatters/options.js';
import { en } from '../../../locales/en.js';
import type { PartialCatalog } from '../../../model/catalog.js';
import { isNumber } from '../../../model/guards.js';
import { A_STRING, type OptionRule } from '../../../model/misuse.js';
import { say } from '../../../wording/language.js';

/** What a body says about the failure as a whole. */
export interface HeadingOptions {
  /** The HTTP status. 400 by default. */
  readonly status?: number | undefined;
  /** Replaces the catalog's title, in every language. */
  readonly title?: string | undefined;
  readonly locale?: PartialCatalog | undefined;
}

const STATUS: OptionRule = [
  (value) => isNumber(value) && Number.isInteger(value) && value >= 400 && value <= 599,
  'an HTTP error status, from 400 to 599',
];

export const HEADING_RULES = { ...FORMAT_RULES, status: STATUS, title: A_STRING };

export function headingOf({ status = 400, locale = en, title }: HeadingOptions) {
  return { title: title ?? say(locale, 'title'), status };
}
