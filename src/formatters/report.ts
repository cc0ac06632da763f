import { en } from '../locales/en.js';
import { groupBy } from '../model/collections.js';
import type { Issue } from '../model/issue.js';
import { A_BOOLEAN } from '../model/misuse.js';
import { say } from '../wording/language.js';
import { select, type Folded } from './fold.js';
import { checkArguments, COUNT, type FormatOptions } from './options.js';
import { painter } from './paint.js';
import { fieldText, messageText, positionText } from './text-parts.js';

/** The options of a report. `maxIssues` is 50 by default. */
export interface ReportOptions extends FormatOptions {
  /** Adds ANSI colours. Off by default. */
  readonly color?: boolean | undefined;
}

const RULES = { maxIssues: COUNT, omitted: COUNT, color: A_BOOLEAN };

/** Two fields can share a label, so groups go by where an issue is. */
function placeOf({ issue, count }: Folded): string {
  return JSON.stringify([issue.path, issue.in, issue.target, positionText(issue), count > 1]);
}

/**
 * Issues as several lines for a terminal or a log, grouped by field.
 *
 * @example
 * formatReport(issues);
 * // ✖ password
 * //   Must be at least 12 characters
 * //   Must contain "!"
 */
export function formatReport(issues: readonly Issue[], options: ReportOptions = {}): string {
  checkArguments(issues, options, RULES);
  const { locale = en, maxIssues = 50 } = options;
  const paint = painter(options.color);
  const mark = paint('red', '✖');

  function writeGroup(group: [Folded, ...Folded[]]): string[] {
    const field = fieldText(group[0], locale, options.pathStyle);
    const position = positionText(group[0].issue);
    const heading = [field && paint('bold', field), position && paint('dim', position)].filter(
      Boolean,
    );
    const messages = group.map((folded) => messageText(folded, locale));
    return heading.length
      ? [`${mark} ${heading.join(' ')}`, ...messages.map((message) => `  ${message}`)]
      : messages.map((message) => `${mark} ${message}`);
  }

  const { shown, omitted } = select(issues, maxIssues, options.omitted);
  const lines = [...groupBy(shown, placeOf).values()].flatMap(writeGroup);
  if (omitted) lines.push(paint('dim', say(locale, 'more', {}, omitted)));
  return lines.join('\n');
}
