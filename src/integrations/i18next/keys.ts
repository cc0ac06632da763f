import { en } from '../../locales/en.js';
import { unique } from '../../model/collections.js';
import { isString } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import type { Path } from '../../model/path.js';
import { qualifierOf } from '../../wording/catalog-message.js';
import { expectation } from '../../wording/nouns.js';

// For these the code's own message would be untrue ("at least 0" is not "more than 0"), or would
// have nothing to list.
const OTHER_MEANINGS = ['exclusive', 'bytes', 'words', 'unnamed'];

function under(prefix: string, key: string): string {
  return prefix && !prefix.endsWith(':') ? `${prefix}.${key}` : prefix + key;
}

/** The keys that a schema's author chose: the authored text, and the key of a custom check. */
export function authorKeys({ code, params, authored, message }: Issue, prefix: string): string[] {
  const key = code === 'check_failed' && params.key;
  // A check that is merely named "password" must not trade its message for an app's word "password".
  const wholeKey = key && (!authored || /[.:]/.test(key)) && key;
  return [authored && message, key && under(prefix, `${code}.${key}`), wholeKey].filter(isString);
}

/** The keys for an issue's code, narrowest first. An author's words win over all of them. */
export function codeKeys(issue: Issue, prefix: string): string[] {
  if (issue.authored) return [];
  const key = under(prefix, issue.code);
  const qualifier = issue.code !== 'check_failed' && qualifierOf(issue);
  // A type with no name for people, such as null, cannot fill `{{expected}}`.
  const isUnnamed = issue.code === 'invalid_type' && !expectation(issue, en);
  const widest = isUnnamed ? `${key}.unnamed` : key;
  if (!qualifier) return [widest];
  return OTHER_MEANINGS.includes(qualifier)
    ? [`${key}.${qualifier}`]
    : [`${key}.${qualifier}`, widest];
}

/** The keys for a field: its path without indices, and then its last key alone. */
export function labelKeys(path: Path, prefix: string): string[] {
  const keys = path.filter(isString);
  // A key may be input, which must not choose a namespace.
  return unique([keys.join('.'), keys.at(-1) ?? ''])
    .filter((name) => name && !name.includes(':'))
    .map((name) => under(prefix, name));
}
