import { attempt } from './attempt.js';
import { isList, isString, own } from './guards.js';
import { misuse } from './misuse.js';
import { readToken, tokenize } from './path-tokens.js';
import { guessSegment, isIndex, PATH_STYLES, type PathSegment, type PathStyle } from './path.js';

function split(text: string, separator: string): PathSegment[] {
  return text ? text.split(separator).map(guessSegment) : [];
}

/** The keys of a plain JSON Pointer, all as strings. */
export function pointerKeys(pointer: string): string[] {
  const keys = pointer.split('/').slice(1);
  return pointer.includes('~')
    ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    : keys;
}

function readPointer(text: string): PathSegment[] {
  const pointer = text.startsWith('#') ? attempt(() => decodeURIComponent(text.slice(1))) : text;
  if (isString(pointer) && /^(?:\/|$)/.test(pointer)) return pointerKeys(pointer).map(guessSegment);
  throw misuse('a pointer', 'written like /items/0 or #/items/0');
}

function readArray(text: string): PathSegment[] {
  const path = attempt((): unknown => JSON.parse(text));
  if (isList(path) && path.every((step) => isString(step) || isIndex(step))) return [...path];
  throw misuse('a path in the array style', 'written like ["items",0]');
}

const READERS: Record<PathStyle, (text: string) => PathSegment[]> = {
  bracket: (text) => tokenize(text).map(readToken),
  dot: (text) => split(text, '.'),
  pointer: readPointer,
  breadcrumb: (text) => split(text, ' > '),
  array: readArray,
};

/**
 * Reads a path from text. In the `dot`, `pointer` and `breadcrumb` styles, digits are an index.
 *
 * @example
 * parsePath('items[0]["unit.price"]'); // ['items', 0, 'unit.price']
 */
export function parsePath(text: string, style: PathStyle = 'bracket'): PathSegment[] {
  const read = own(READERS, style);
  if (!read) throw misuse('pathStyle', `one of ${PATH_STYLES.join(', ')}`);
  if (!isString(text)) throw misuse('the text of a path', 'a string');
  return read(text);
}
