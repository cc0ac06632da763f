import type { FormatOptions } from '../formatters/options.js';
import { isObject, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { misuse } from '../model/misuse.js';
import { isIndex, type Path } from '../model/path.js';
import { LOCALE_RULE, type Options } from '../normalize/options.js';
import { readBody } from '../normalize/sources/bodies.js';
import { originOf } from '../normalize/sources/origin.js';
import { unwrap } from '../normalize/sources/source.js';
import { defaultLabel } from '../wording/lookups.js';
import type { ReadingKit } from './kit.js';
import { NO_OPTIONS } from './plans.js';
import type { SourceValue } from './source-value.js';
import { readIssues } from './to-issues.js';

/** A function from any source to an output. It takes the common options and its own. */
export type Formatter<Output, Own = unknown> = <Source>(
  source: Source,
  options?: Options<SourceValue<Source>> & Own,
) => Output;

/** The `locale` of a body came over the network, so only that of an error or a result counts. */
function localeOf(carrier: Fields): FormatOptions['locale'] {
  const [isCatalog] = LOCALE_RULE;
  const isBody = 'version' in carrier || 'status' in carrier;
  return !isBody && isCatalog(carrier.locale)
    ? (carrier.locale as FormatOptions['locale'])
    : undefined;
}

/**
 * Our own errors and results know their language, their labels and how many issues they left out.
 * This adds those to a call's options, where the call does not give its own.
 */
export function withCarried<Given extends FormatOptions & Pick<Options, 'labels'>>(
  source: unknown,
  options: Given,
): Given {
  const carrier = unwrap(source);
  if (!isObject(carrier)) return options;
  // Only a body without `issues`, such as JSON:API's, keeps its count further down.
  const { locale, omitted = carrier.issues ? 0 : readBody(carrier)?.omitted } = carrier;
  const outline = options.labels === true ? originOf(carrier).outline : undefined;
  const labels = carrier.labels ?? (outline && ((path: Path) => defaultLabel(path, outline)));
  const takesLabels = typeof labels === 'function' && (options.labels ?? true) === true;
  if (!omitted && !takesLabels && (!locale || options.locale)) return options;
  return {
    ...options,
    ...(takesLabels && { labels }),
    omitted: options.omitted ?? (isIndex(omitted) && omitted > 0 ? omitted : undefined),
    locale: options.locale ?? localeOf(carrier),
  };
}

type Format<Output, Own> = (issues: Issue[], options: Own & Options & FormatOptions) => Output;

/** `defineFormatter` for code that is handed a kit. */
export function formatterFor<Output, Own>(
  kit: ReadingKit,
  format: Format<Output, Own>,
): Formatter<Output, Own> {
  return (source: unknown, options: object = NO_OPTIONS) =>
    format(
      readIssues(kit, source, options),
      withCarried(source, options as Own & Options & FormatOptions),
    );
}

export type DefineFormatter = {
  /**
   * Turns a function over issues into one that takes any source and the common options.
   *
   * @example
   * const toCodes = defineFormatter((issues) => issues.map((issue) => issue.code));
   * toCodes(schema.safeParse(input)); // ['required', 'too_short']
   */
  <Output, Own = unknown>(
    format: (issues: Issue[], options: Own & Options & FormatOptions) => Output,
  ): Formatter<Output, Own>;
};

export function bindDefineFormatter(kit: ReadingKit): DefineFormatter {
  return (format) => {
    if (typeof format !== 'function')
      throw misuse('a formatter', 'a function of issues and options');
    return formatterFor(kit, format);
  };
}
