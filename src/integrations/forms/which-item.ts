// A control shows the issues of all its files or values in one place, so each says which it is about.

import { en } from '../../locales/en.js';
import { fieldsOf, isNumber, isObject } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import type { Options } from '../../normalize/options.js';
import { createPrivacy } from '../../normalize/redaction.js';
import { numeralsOf } from '../../wording/intl.js';
import { hasWord, say, showText, withField } from '../../wording/language.js';

/** An issue at one of a control's `items`, with its position, or a file's name under `reveal`. */
export function sayingWhich(issue: Issue, items: ArrayLike<unknown>, options: Options): Issue {
  const { locale = en } = options;
  const at = issue.path.at(-1);
  if (!isNumber(at) || items.length < 2 || at >= items.length) return issue;
  const { isRevealed, isSecret } = createPrivacy(options);
  const mayShow = isRevealed(issue.path) && !isSecret(issue.path);
  const { locales, number } = numeralsOf(locale.tag);
  const [word, position] = [isObject(items[at]) ? 'nthFile' : 'nthValue', number(at + 1)] as const;
  const nth = hasWord(locale, word) ? say(locale, word, { position }) : position;
  const which =
    showText(locale, mayShow && fieldsOf(items[at]).name) ??
    nth.replace(/^./u, (first) => first.toLocaleUpperCase(locales));
  return { ...issue, message: withField(locale, which, issue.message) };
}
