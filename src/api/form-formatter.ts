import { withFormSpelling } from '../formatters/form-spelling.js';
import type { FormatOptions } from '../formatters/options.js';
import { NAMES_RULE } from '../formatters/places.js';
import { fieldsOf, isList } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { Options } from '../normalize/options.js';
import { isPortableIssue, readPortable } from '../normalize/sources/portable.js';
import { withCarried, type Formatter } from './define-formatter.js';
import type { ReadingKit } from './kit.js';
import { NO_OPTIONS } from './plans.js';
import { readIssues } from './to-issues.js';

/** Labels and controls go by the form's names, so what `fromBody` gave takes those before it is worded. */
export function spelledAsForm(source: unknown, names: unknown, values?: unknown): unknown {
  const [areNames] = NAMES_RULE;
  const isOurs = isList(source) && source.every(isPortableIssue);
  if (!isOurs || !areNames(names ?? (values && []))) return source;
  return withFormSpelling(readPortable(source), names as string[] | undefined, values);
}

/** `formatterFor`, for a format that takes a form's `names`. */
export function formFormatterFor<Output, Own>(
  kit: ReadingKit,
  format: (issues: Issue[], options: Own & Options & FormatOptions) => Output,
): Formatter<Output, Own> {
  return (source: unknown, options: object = NO_OPTIONS) =>
    format(
      readIssues(kit, spelledAsForm(source, fieldsOf(options).names), options),
      withCarried(source, options as Own & Options & FormatOptions),
    );
}
