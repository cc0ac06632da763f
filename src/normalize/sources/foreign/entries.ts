// An entry is an object that describes one error, such as `{ field, message, value }`. Many hold the
// rejected value, so only the members that are known to be text are ever shown.

import { isString, type Fields } from '../../../model/guards.js';
import { placeOf } from './places.js';

export const isText = (value: unknown): value is string => isString(value) && !!value.trim();

/** Several words, in any script, or one that is a whole message. A value is seldom either. */
export const readsAsMessage = (value: unknown): value is string =>
  isText(value) &&
  /\S\s+\S|[\u0e00-\u0eff\u3040-\u9fff]|^(?:required|invalid|missing|taken)\.?$/i.test(value);

/** The keys under which servers send back what they were given. */
export const VALUE_KEY =
  /^_?(?:(?:rejected|invalid|attempted|given|actual|current|original|input|old|bad)?_?value|input|original|received|given|got|actual|provided|rejected|submitted|target|context|ctx)s?$/i;

const MESSAGE_KEYS = [
  'defaultMessage',
  'errorMessage',
  'ErrorMessage',
  'detail',
  'msg',
  'reason',
  'message',
  'Message',
  'error_description',
];

/** A form's own fields may well have these names. */
const HEADING_KEYS = ['description', 'title'];

const firstText = (entry: Fields, keys: readonly string[]) =>
  keys.map((key) => entry[key]).find(isText);

export function textOf(entry: Fields): string | undefined {
  const text = firstText(entry, MESSAGE_KEYS) ?? firstText(entry, HEADING_KEYS);
  return text ?? (readsAsMessage(entry.error) ? entry.error : undefined);
}

/** The name of the rule that failed. */
export function codeOf({ code, error, type }: Fields): string | undefined {
  return [code, error, type].filter(isString).find((name) => /^[\w.-]+$/.test(name));
}

/** Tells an entry from a group of fields, each with its message. */
export function isEntry(node: Fields, position: 'list' | 'field' | 'top'): boolean {
  const hasValue = Object.keys(node).some((key) => VALUE_KEY.test(key));
  const hasPlace = !!placeOf(node, false)?.path.length;
  if (hasValue && Object.values(node).some(isString))
    return !!textOf(node) || hasPlace || !!codeOf(node);
  if (position === 'list')
    return !!(textOf(node) ?? codeOf(node)) || isString(node.field ?? node.property);
  if (position === 'field')
    return !!firstText(node, MESSAGE_KEYS) || (!!textOf(node) && !!codeOf(node));
  // Phoenix sends `{ errors: { detail: 'Not Found' } }`.
  return !!textOf(node) && (hasPlace || !!codeOf(node) || Object.keys(node).join() === 'detail');
}
