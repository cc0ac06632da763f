import type { FormatOptions } from '../formatters/options.js';
import { isNumber, isObject } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { misuse } from '../model/misuse.js';
import { readBody } from '../normalize/bodies.js';
import { LOCALE_RULE, type Options } from '../normalize/options.js';
import { unwrap } from '../normalize/source.js';
import type { ReadingKit } from './kit.js';
import { NO_OPTIONS } from './plans.js';
import type { SourceValue } from './source-value.js';
import { readIssues } from './to-issues.js';

/** A function from any source to an output. It takes the common options and its own. */
export type Formatter<Output, Own = unknown> = <Source>(
  source: Source,
  options?: Options<SourceValue<Source>> & Own,
) => Output;

/** Our own errors and results carry their language, their labels and how many issues they left out. Adds these to the options. */
export function withCarried<Given extends FormatOptions & Pick<Options, 'labels'>>(
  source: unknown,
  options: Given,
): Given {
  const carrier = unwrap(source);
  if (!isObject(carrier)) return options;
  // A list of issues says that this is no body, or one that has its count at the top.
  const { locale, omitted = carrier.issues ? 0 : readBody(carrier)?.omitted } = carrier;
  const { labels } = carrier;
  const takesLabels = typeof labels === 'function' && (options.labels ?? true) === true;
  if (!omitted && !takesLabels && (!locale || options.locale)) return options;
  const [isCatalog] = LOCALE_RULE;
  return {
    ...options,
    ...(takesLabels && { labels }),
    omitted:
      options.omitted ??
      (isNumber(omitted) && Number.isSafeInteger(omitted) && omitted > 0 ? omitted : undefined),
    locale:
      options.locale ??
      (!('version' in carrier || 'status' in carrier) && isCatalog(locale) ? locale : undefined),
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
