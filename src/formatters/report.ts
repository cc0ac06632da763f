import { groupBy } from '../model/collections.js';
import { plainEnglish } from '../model/english-words.js';
import type { Issue } from '../model/issue.js';
import { A_BOOLEAN } from '../model/misuse.js';
import { createIds } from '../model/trie.js';
import { say } from '../wording/language.js';
import { select } from './fold.js';
import { headingsOf, type Heading } from './headings.js';
import { checkArguments, COUNT, type FormatOptions } from './options.js';
import { painter } from './paint.js';
import { messageText, positionText, sentenceText } from './text-parts.js';

/** The options of a report. `maxIssues` is 50 by default. */
export interface ReportOptions extends FormatOptions {
  /** Adds ANSI colours. Off by default. */
  readonly color?: boolean | undefined;
}

const RULES = { maxIssues: COUNT, omitted: COUNT, color: A_BOOLEAN };

const NEXT_LINE = '\n  ';

/** What the issues under one heading share. Whole sentences name their field, and go without one. */
function groupOf({ folded: { issue }, field }: Heading): unknown[] {
  return [issue.in, field, positionText(issue), issue.sentence, ...issue.path];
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
  const { locale = plainEnglish, maxIssues = 50 } = options;
  const paint = painter(options.color);
  const mark = paint('red', '✖');

  function writeGroup(group: [Heading, ...Heading[]]): string[] {
    const [{ folded, field, place }] = group;
    const { sentence } = folded.issue;
    const position = positionText(folded.issue);
    const heading = [
      field && !sentence && paint('bold', field),
      position && paint('dim', position),
    ].filter(Boolean);
    const messages = group.map((each) =>
      sentence
        ? sentenceText(each.folded, place, locale, NEXT_LINE)
        : messageText(each.folded, locale, NEXT_LINE),
    );
    return heading.length
      ? [`${mark} ${heading.join(' ')}`, ...messages.map((message) => `  ${message}`)]
      : messages.map((message) => `${mark} ${message}`);
  }

  const { shown, omitted } = select(issues, maxIssues, options.omitted);
  const idOf = createIds();
  const groups = groupBy(headingsOf(shown, options), (heading) => idOf(groupOf(heading)));
  const lines = [...groups.values()].flatMap(writeGroup);
  if (omitted) lines.push(paint('dim', say(locale, 'more', {}, omitted)));
  return lines.join('\n');
}
