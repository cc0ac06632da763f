// What an i18n library needs to word an issue: where to look, and what to fill in.

import { en } from '../locales/en.js';
import { unique } from '../model/collections.js';
import { isList, isNumber, isString, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { WordingContext } from './context.js';
import { controlDrafts } from './controls.js';
import { toDate } from './dates.js';
import { numeralsOf } from './intl.js';
import { expectation } from './nouns.js';
import type { Translation, TranslationValues } from './options.js';
import { placeholder } from './placeholders.js';
import { decimalPlaces, GENERAL_KEYS, qualifierOf } from './qualifier.js';

// The variants for which the code's own message would be untrue ("at least 0" is not "more than 0")
// or would have nothing to list.
const OTHER_MEANING = /^must_be_|\.(?:exclusive|bytes|words|items|descending|unnamed)$/;

/** Some libraries take quadratic time over the dots of a key. */
const MAX_KEY = 1000;

/** A key may hold input. `constructor.name` would find "Object" among any library's messages. */
export function isSafeKey(key: string): boolean {
  return key.length <= MAX_KEY && !key.split(/[^\w\s]/).some((part) => part in Object.prototype);
}

/** The keys that a schema's author chose: the authored text, and the key of a custom check. */
function authorKeys({ params, authored, message }: Issue): (string | undefined)[] {
  const { key }: Fields = params;
  return [authored && message, isString(key) ? `check_failed.${key}` : undefined];
}

/** The keys for an issue's code, narrowest first. They never replace an author's words. */
function codeKeys(issue: Issue, context: WordingContext): string[] {
  if (issue.authored) return [];
  const { code } = issue;
  const qualifier = code !== 'check_failed' && qualifierOf(issue);
  const qualified = qualifier && `${code}.${qualifier}`;
  // A type with no name for people, such as null, cannot fill `expected`.
  const isUnnamed = code === 'invalid_type' && !expectation(issue, { ...context, catalog: en });
  const fitsCode = !qualified || !OTHER_MEANING.test(qualified);
  return [
    code === 'invalid_type' && issue.params.repeated && `${code}.repeated`,
    qualified,
    controlDrafts(issue, context)[0]?.[0]?.[0],
    fitsCode && (isUnnamed ? `${code}.unnamed` : code),
    own(GENERAL_KEYS, code),
  ].flatMap((key) => key || []);
}

const isBound = (name: string) => name === 'min' || name === 'max' || name === 'divisor';

function valueOf(
  name: string,
  issue: Issue,
  context: WordingContext,
): TranslationValues[string] | undefined {
  const { code, params } = issue;
  const value =
    name === 'places' && 'divisor' in params
      ? decimalPlaces(params.divisor)
      : own(params as Fields, name);
  // A file size is no use without its unit.
  if (isNumber(value) && !code.startsWith('file')) return value;
  if (isString(value) && isBound(name) && /^-?\d{1,15}$/.test(value)) return Number(value);
  // Params are JSON, so an author's own date has become such text too.
  const date = isString(value) && (isBound(name) || /T[\d:.]+Z$/.test(value)) && toDate(value);
  if (date) return date;
  if (code === 'check_failed' && isList(value))
    return numeralsOf(context.catalog.tag).all(
      value.map((each) => (isString(each) ? each : JSON.stringify(each))),
    );
  // `format` reads as `expected` does, but also has a text for a format that the catalog lacks.
  return placeholder(name === 'expected' && 'format' in params ? 'format' : name, issue, context);
}

/** The label, and each placeholder that the issue can fill. */
function valuesOf(issue: Issue, context: WordingContext): TranslationValues {
  const names = ['label', 'expected', 'fields', 'places', 'content', ...Object.keys(issue.params)];
  const values = names.map((name) => [name, valueOf(name, issue, context)] as const);
  const ofControl = Object.entries(controlDrafts(issue, context)[0]?.[0]?.[1] ?? {});
  return Object.fromEntries(
    [...ofControl, ...values].filter(([, value]) => value !== undefined),
  ) as TranslationValues;
}

/** The second argument of `translate`. Nothing is worked out until it is read. */
export function translationOf(issue: Issue, context: WordingContext): Translation {
  return {
    get keys() {
      const keys = [...authorKeys(issue), ...codeKeys(issue, context)];
      return unique(keys.filter(isString).filter(isSafeKey));
    },
    get values() {
      return valuesOf(issue, context);
    },
  };
}
