import {
  fieldsOf,
  isError,
  isList,
  isNumber,
  isObject,
  isString,
  type Fields,
} from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { guessSegment, type Path, type PathSegment } from '../../model/path.js';

/** One entry of an error's `messages`. */
export interface VineMessage {
  readonly message: string;
  readonly rule: string;
  /** The keys, joined by dots. For an item of a list at the root, it is the index. */
  readonly field: string | number;
  /** The arguments of the rule. */
  readonly meta?: unknown;
}

function isVineMessage(entry: unknown): entry is VineMessage {
  if (!isObject(entry)) return false;
  const { message, rule, field } = entry;
  return isString(message) && isString(rule) && (isString(field) || isNumber(field));
}

export function isVineError(error: unknown): boolean {
  return isObject(error) && error.code === 'E_VALIDATION_ERROR';
}

function looksLikeFailure(value: unknown): boolean {
  const { issues, success, path, message } = fieldsOf(value);
  return (
    isError(value) || isList(issues) || success === false || (isList(path) && isString(message))
  );
}

const listIn = (holder: Fields) =>
  isVineError(holder) ? holder.messages : (holder.errors ?? holder.issues);

/**
 * The messages in an error, in the pair that `tryValidate` gives, in a Standard Schema result, in
 * the `{ errors }` that AdonisJS sends, or on their own.
 */
export function messagesIn(source: unknown): readonly VineMessage[] | undefined {
  const isPair = isList(source) && source.length === 2 && source.includes(null);
  // A failure beside a `null` must not pass for the data of a success.
  if (isPair && source[0] === null) return looksLikeFailure(source[1]) ? undefined : [];
  const holder = isPair ? source[0] : source;
  const list = isObject(holder) && !isList(holder) ? listIn(holder) : holder;
  return isList(list) && list.length && list.every(isVineMessage) ? list : undefined;
}

/** A key is looked for among this many parts, which keeps the search linear. */
const MAX_PARTS = 16;

/** Vine does not escape the dots in a key, so the input decides where each key ends. */
export function pathIn(input: unknown, field: string | number): Path {
  const parts = field === '' ? [] : String(field).split('.');
  const path: PathSegment[] = [];
  let parent = input;
  for (let at = 0; at < parts.length;) {
    const keys = parts.slice(at, at + MAX_PARTS).map((_, more) => parts.slice(at, at + more + 1));
    const held = keys.find((key) => locate(parent, [key.join('.')]).value !== undefined);
    const key = (held ?? keys[0] ?? []).join('.');
    path.push(guessSegment(key));
    parent = locate(parent, [key]).value;
    at += held?.length ?? 1;
  }
  return path;
}
