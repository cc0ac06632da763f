import type { PartialCatalog } from '../model/catalog.js';
import { isNumber } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { cut, escapeControls, escapeText } from '../model/text.js';
import { say, showValue, withNote } from '../wording/language.js';
import { hasLabel } from '../wording/lookups.js';
import type { Folded } from './fold.js';

const MAX_MESSAGE = 1000;

/** An author's line break becomes `lineBreak`, or a space if the text may hold input. */
function safeText(issue: Issue, lineBreak: string): string {
  const text = cut(issue.message, MAX_MESSAGE);
  if (!issue.authored || !text.includes('\n')) return escapeControls(text);
  const lines = text.split('\n').map((line) => escapeControls(line.trim()));
  return lines.filter(Boolean).join(issue.multiline ? lineBreak : ' ');
}

/** An issue's message with its count or its revealed value, on one line by default. */
export function messageText(
  { issue, count }: Folded,
  catalog: PartialCatalog,
  lineBreak = ' ',
): string {
  const message = safeText(issue, lineBreak);
  if (count > 1) return say(catalog, 'repeats', { message }, count);
  if (issue.value === undefined) return message;
  return say(catalog, 'received', { message, value: showValue(catalog, issue.value) });
}

/** A message that names its field, then where that is. The rows of a folded one stand for its count. */
export function sentenceText(
  folded: Folded,
  place: string,
  catalog: PartialCatalog,
  lineBreak = ' ',
): string {
  const { issue, count } = folded;
  const isCounted = count > 1 && issue.path.some(isNumber);
  const text = isCounted ? safeText(issue, lineBreak) : messageText(folded, catalog, lineBreak);
  return withNote(catalog, text, place);
}

/** `file:line:column`, as far as an issue knows them. */
export function positionText({ file, line, column }: Issue): string {
  if (line === undefined) return '';
  return [file && escapeText(cut(file, 500)), line, column].filter(Boolean).join(':');
}

/** Whether a message has its label in it, as a whole sentence or an author's own text may. */
export function namesItself({ label, message, authored, sentence }: Issue): boolean {
  return !!label && (sentence ?? (!!authored && hasLabel(message, label)));
}
