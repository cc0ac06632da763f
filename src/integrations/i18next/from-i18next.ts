import { en } from '../../locales/en.js';
import { isList, isString } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import { A_FUNCTION, A_STRING, checkOptions, misuse, type OptionRule } from '../../model/misuse.js';
import type { Path } from '../../model/path.js';
import { OPTION_RULES } from '../../normalize/options.js';
import type { WordingContext } from '../../wording/context.js';
import type { Translation, WordingOptions } from '../../wording/options.js';
import { translationOf } from '../../wording/translation.js';
import { labelKeys, resourceKeys } from './keys.js';
import { lookUp, type Translate } from './look-up.js';
import { countOf, resourceValues } from './values.js';

type PassedOn = Pick<WordingOptions, 'locale' | 'timeZone' | 'pathStyle'>;

/** Where your resources are. `locale`, `timeZone` and `pathStyle` are used and passed on. */
export interface I18nextOptions extends PassedOn {
  /** The namespaces to look in. By default, those of `t`. */
  readonly ns?: string | readonly string[] | undefined;
  /** Before the key of a message. `validation` by default; may be empty or name a namespace. */
  readonly keyPrefix?: string | undefined;
  /** Before the key of a label. `fields` by default; may be empty or name a namespace. */
  readonly labelPrefix?: string | undefined;
  /** Names the fields that the resources do not, as `humanize` does. */
  readonly labels?: ((path: Path) => string | undefined) | undefined;
}

/** Options for any function that words issues. */
export interface I18nextWording extends PassedOn {
  readonly labels: (path: Path) => string | undefined;
  readonly translate: (issue: Issue, translation?: Translation) => string | undefined;
}

const RULES: Record<keyof I18nextOptions, OptionRule> = {
  ns: [(ns) => isString(ns) || (isList(ns) && ns.every(isString)), 'a string or an array of them'],
  keyPrefix: A_STRING,
  labelPrefix: A_STRING,
  labels: A_FUNCTION,
  locale: OPTION_RULES.locale,
  timeZone: OPTION_RULES.timeZone,
  pathStyle: OPTION_RULES.pathStyle,
};

/**
 * Options that take messages and labels from your i18next resources. Whatever they lack comes
 * from the catalog. `t` may be typed for your resources in any way.
 *
 * @example
 * toFieldErrors(result, { ...fromI18next(request.t, { locale: de }), grouping: 'first' });
 */
export function fromI18next(
  t: (key: never, options: never) => unknown,
  options: I18nextOptions = {},
): I18nextWording {
  if (typeof t !== 'function') throw misuse('the first argument of fromI18next', "i18next's t");
  checkOptions(options, RULES);
  const { ns, keyPrefix = 'validation', labelPrefix = 'fields' } = options;
  const { locale, timeZone, pathStyle } = options;
  const find = lookUp.bind(undefined, t as Translate);
  const scope = ns === undefined ? {} : { ns };
  // The catalog in the reader's language is better than a resource in the app's fallback language.
  const ownLanguage = locale && { fallbackLng: [locale.tag] };

  const labels = (path: Path) =>
    find(labelKeys(path, labelPrefix), scope) ?? options.labels?.(path);
  const context: WordingContext = { catalog: locale ?? en, timeZone, pathStyle, labelOf: labels };

  // With a default, the second parameter would not be passed.
  function translate(issue: Issue, given?: Translation): string | undefined {
    const translation = given ?? translationOf(issue, context);
    const form = { ...scope, ...countOf(issue), ...(issue.label && { context: 'with_label' }) };
    const { ofAuthor, ofCode } = resourceKeys(issue, translation.keys, keyPrefix);
    const values = () => resourceValues(issue, translation.values, context);
    return find(ofAuthor, form, values) ?? find(ofCode, { ...form, ...ownLanguage }, values);
  }

  return {
    labels,
    translate,
    ...(locale && { locale }),
    ...(timeZone && { timeZone }),
    ...(pathStyle && { pathStyle }),
  };
}
