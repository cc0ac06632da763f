import { isList, isNumber, isString, own } from './guards.js';
import { toJsonScalar } from './json.js';
import { misuse } from './misuse.js';
import { cut, escapeText } from './text.js';

/** One step of a path: a number is an array index, and a string is any other key. */
export type PathSegment = string | number;

/** The way from the root to a value; `[]` is the whole value. */
export type Path = readonly PathSegment[];

/** How a path is written: `a[0].b`, `a.0.b`, `/a/0/b`, `a > 0 > b` or `["a",0,"b"]`. */
export type PathStyle = 'bracket' | 'dot' | 'pointer' | 'breadcrumb' | 'array';

const BARE_KEY = /^(?!\d+$)[\p{L}\p{M}\d_$@-]+$/u;

function bracketStep(segment: PathSegment, position: number): string {
  return isString(segment) && BARE_KEY.test(segment)
    ? (position ? '.' : '') + segment
    : `[${JSON.stringify(segment)}]`;
}

function pointerStep(segment: PathSegment): string {
  return `/${String(segment).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

const WRITERS: Record<PathStyle, (path: Path) => string> = {
  bracket: (path) => path.reduce<string>((text, step, at) => text + bracketStep(step, at), ''),
  dot: (path) => path.join('.'),
  pointer: (path) => path.map(pointerStep).join(''),
  breadcrumb: (path) => path.join(' > '),
  array: (path) => JSON.stringify(path),
};

export const PATH_STYLES = /* @__PURE__ */ Object.keys(WRITERS);

/**
 * Writes a path as text. `parsePath` reads the `bracket` and `array` styles back exactly.
 *
 * @example
 * formatPath(['items', 0, 'qty']); // 'items[0].qty'
 * formatPath(['items', 0, 'qty'], 'pointer'); // '/items/0/qty'
 */
export function formatPath(path: Path, style: PathStyle = 'bracket'): string {
  const write = own(WRITERS, style);
  if (!write) throw misuse('pathStyle', `one of ${PATH_STYLES.join(', ')}`);
  if (!isList(path)) throw misuse('path', 'an array of keys and indices');
  return write(path);
}

/** Cuts long keys, and ends a path that is too deep with "…". */
export function clipPath(path: Path, keyLength: number, depth: number): PathSegment[] {
  const clipped = path
    .slice(0, depth)
    .map((step) => (isString(step) ? cut(step, keyLength) : step));
  return path.length > depth ? [...clipped, '…'] : clipped;
}

/** Whether a path, or its text, is far longer than any field's name. */
export function isHuge(path: string | readonly unknown[]): boolean {
  let length = path.length;
  if (!isString(path)) for (const step of path) length += isString(step) ? step.length : 0;
  return length > 2000;
}

/** A path that is fit to name a field. Writing a huge one for each issue under it takes quadratic time. */
export function nameable(path: Path): Path {
  return isHuge(path) ? clipPath(path, 60, 32) : path;
}

const SHOWN_KEY_LENGTH = 100;
export const SHOWN_DEPTH = 32;

/** A path for people to read: bounded, with nothing in it that a terminal would obey. */
export function displayPath(path: Path, style?: PathStyle): string {
  return escapeText(formatPath(clipPath(path, SHOWN_KEY_LENGTH, SHOWN_DEPTH), style));
}

export function isIndex(key: unknown): key is number {
  return isNumber(key) && Number.isSafeInteger(key) && key >= 0;
}

/** Any key as a segment. An object used as a Map key is input, so it is not spelled out. */
export function toSegment(key: unknown): PathSegment {
  if (isString(key)) return key;
  return isIndex(key) ? key + 0 : String(toJsonScalar(key) ?? '?');
}

/** Any keys as a path, which is the same list when they are one already. */
export function asPath(keys: readonly unknown[]): Path {
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    // Unlike `map`, this leaves no holes.
    if (!isString(key) && !Object.is(key, toSegment(key))) return Array.from(keys, toSegment);
  }
  return keys as Path;
}

/** Any keys as a path of its own. */
export function toPath(keys: readonly unknown[]): PathSegment[] {
  return asPath(keys).slice();
}

/** Digits as an index, for notations that cannot tell an index from a key. */
export function guessSegment(key: string): PathSegment {
  return /^(?:0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((key, at) => key === path[at]);
}

export function samePath(a: Path, b: Path): boolean {
  let at = a.length;
  if (at !== b.length) return false;
  while (at && a[at - 1] === b[at - 1]) at--;
  return !at;
}

/** Identifies the path of a form's field. `0` is the same as an index and as a key. */
export function pathKey(path: Path): string {
  return JSON.stringify(path.map(String));
}
