import { en } from '../../../locales/en.js';
import type { PartialCatalog } from '../../../model/catalog.js';
import { isList } from '../../../model/guards.js';
import type { OptionRule } from '../../../model/misuse.js';
import { LOCALE_RULE } from '../../../normalize/options.js';
import { bestOffer } from '../../../wording/negotiate.js';
import { headerOf } from './headers.js';

/** The options that let a request choose its language. */
export interface LanguageOptions {
  /** The catalogs among which `Accept-Language` chooses. English is always one of them. */
  readonly locales?: readonly PartialCatalog[] | undefined;
  /** The language when there is no choice, or nothing fits. English by default. */
  readonly locale?: PartialCatalog | undefined;
}

export const LOCALES_RULE: OptionRule = [
  (value) => isList(value) && value.every(LOCALE_RULE[0]),
  'an array of catalogs, such as the export of plainfault/locales/de',
];

/** The options, with `locale` set to the one of `locales` that a request's headers ask for. */
export function withLanguage<Given extends LanguageOptions>(
  options: Given,
  headers: unknown,
): Given {
  const { locales } = options;
  if (!locales) return options;
  const fallback = options.locale ?? locales.find(({ tag }) => tag === 'en') ?? en;
  const wanted = headerOf(headers, 'accept-language');
  return { ...options, locale: bestOffer(wanted, [...locales, fallback, en]) ?? fallback };
}
