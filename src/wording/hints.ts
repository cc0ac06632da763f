// The words for the slip that `params.hint` names, and their place after a message.

import { en } from '../locales/en.js';
import type { PartialCatalog, Phrase } from '../model/catalog.js';
import { isNumber, isString, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { numeralsOf } from './intl.js';
import { isEnglish, pluralForm, say } from './language.js';
import { fill } from './template.js';

/** The params of a custom check are its author's, whichever names they have. */
export const hasHint = ({ code, params }: Issue) => 'hint' in params && code !== 'check_failed';

/** A hint in the catalog's own language, or none. */
export function hintWords(issue: Issue, catalog: PartialCatalog): string | undefined {
  const { hint, actual, min, max, length, count }: Fields = issue.params;
  if (!isString(hint) || !hasHint(issue)) return undefined;
  const phraseIn = ({ hints }: PartialCatalog) => own<Phrase | undefined>(hints, hint);
  const phrase = phraseIn(catalog) ?? (isEnglish(catalog) ? phraseIn(en) : undefined);
  const limit = min ?? max ?? length ?? count;
  const gap = isNumber(actual) && isNumber(limit) ? Math.abs(actual - limit) : 0;
  const template = phrase && pluralForm(phrase, catalog.tag, gap);
  if (!template || (!gap && template.includes('{count}'))) return undefined;
  return fill(template, () => numeralsOf(catalog.tag).number(gap));
}

/** A message with the issue's hint as its last sentence. */
export function withHint(message: string, issue: Issue, catalog: PartialCatalog): string {
  const next = hintWords(issue, catalog);
  if (!next || message.includes(next)) return message;
  return /\p{STerm}$/u.test(message)
    ? `${message} ${next}`
    : say(catalog, 'next', { message, next });
}

/** An author's message as it was before a hint in one of these languages was put after it. */
export function withoutHint(issue: Issue, catalogs: readonly PartialCatalog[]): string {
  const { message } = issue;
  const endings = catalogs.flatMap((catalog) => {
    const next = hintWords(issue, catalog);
    return next ? [say(catalog, 'next', { message: '', next }), ` ${next}`] : [];
  });
  const ending = endings.find((each) => message.endsWith(each));
  return ending ? message.slice(0, -ending.length) : message;
}
