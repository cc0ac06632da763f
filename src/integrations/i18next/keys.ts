import { en } from '../../locales/en.js';
import { unique } from '../../model/collections.js';
import { isString, own } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import type { Path } from '../../model/path.js';
import { expectation } from '../../wording/nouns.js';
import { GENERAL_KEYS, qualifierOf } from '../../wording/qualifier.js';
import type { Voice } from '../../wording/voice.js';

// The variants for which the code's own message would be untrue ("at least 0" is not "more than 0")
// or would have nothing to list.
const OTHER_MEANING = /^must_be_|\.(?:exclusive|bytes|words|items|descending|unnamed)$/;
const ENGLISH: Voice = {
  catalog: en,
  timeZone: undefined,
  pathStyle: undefined,
  labelOf: undefined,
};

function under(prefix: string, key: string): string {
  return prefix && !prefix.endsWith(':') ? `${prefix}.${key}` : prefix + key;
}

/** The keys that a schema's author chose: the authored text, and the key of a custom check. */
export function authorKeys({ code, params, authored, message }: Issue, prefix: string): string[] {
  const key = code === 'check_failed' && params.key;
  // A check named "password" that has a message must not be given the app's word for "password".
  const wholeKey = key && (!authored || /[.:]/.test(key)) && key;
  return [authored && message, key && under(prefix, `${code}.${key}`), wholeKey].filter(isString);
}

/** The keys for an issue's code, narrowest first. An author's words win over all of them. */
export function codeKeys(issue: Issue, prefix: string): string[] {
  if (issue.authored) return [];
  const key = under(prefix, issue.code);
  const qualifier = issue.code !== 'check_failed' && qualifierOf(issue);
  // A type with no name for people, such as null, cannot fill `{{expected}}`.
  const isUnnamed = issue.code === 'invalid_type' && !expectation(issue, ENGLISH);
  const widest = isUnnamed ? `${key}.unnamed` : key;
  const fitsCode = !qualifier || !OTHER_MEANING.test(`${issue.code}.${qualifier}`);
  const general = own(GENERAL_KEYS, issue.code);
  return [
    qualifier && `${key}.${qualifier}`,
    fitsCode && widest,
    general && under(prefix, general),
  ].flatMap((each) => each || []);
}

/** The keys for a field: its path without indices, and then its last key alone. */
export function labelKeys(path: Path, prefix: string): string[] {
  const keys = path.filter(isString);
  // A key may be input, which must not choose a namespace.
  return unique([keys.join('.'), keys.at(-1) ?? ''])
    .filter((name) => name && !name.includes(':'))
    .map((name) => under(prefix, name));
}
