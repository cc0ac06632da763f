import type { PartialCatalog } from '../model/catalog.js';
import type { Issue } from '../model/issue.js';
import type { PathStyle } from '../model/path.js';
import { cut, escapeControls, escapeText } from '../model/text.js';
import { isolate, say, showValue } from '../wording/language.js';
import type { Folded } from './fold.js';
import { pathText, wildcardText } from './path-text.js';

const MAX_MESSAGE = 1000;

/** What a text calls an issue's field: its label, its variable or its path. Empty for the root. */
export function fieldText(
  { issue, count }: Folded,
  catalog: PartialCatalog,
  style?: PathStyle,
): string {
  const { path, label = issue.variable, target } = issue;
  if (!label && !path.length) return '';
  const writePath = count > 1 ? wildcardText : pathText;
  const field = isolate(catalog, label ? escapeControls(cut(label, 200)) : writePath(path, style));
  return target ? say(catalog, 'key', { field }) : field;
}

/** An issue's message on one line, with its count or its revealed value. */
export function messageText({ issue, count }: Folded, catalog: PartialCatalog): string {
  const message = escapeControls(cut(issue.message, MAX_MESSAGE));
  if (count > 1) return say(catalog, 'repeats', { message }, count);
  if (issue.value === undefined) return message;
  return say(catalog, 'received', { message, value: showValue(catalog, issue.value) });
}

/** `file:line:column`, as far as an issue knows them. */
export function positionText({ file, line, column }: Issue): string {
  if (line === undefined) return '';
  return [file && escapeText(cut(file, 500)), line, column].filter(Boolean).join(':');
}

/** Whether an author's message has the label as words of its own: "Enter your email". */
export function namesItself({ label, message, authored }: Issue): boolean {
  if (!label || !authored) return false;
  const [before, after] = message.toLowerCase().split(label.toLowerCase(), 2);
  return after !== undefined && !/\p{LC}/u.test((before?.at(-1) ?? '') + after.charAt(0));
}
