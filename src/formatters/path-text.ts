import { isNumber, isString } from '../model/guards.js';
import {
  displayPath,
  SHOWN_DEPTH,
  SHOWN_KEY_LENGTH,
  type Path,
  type PathStyle,
} from '../model/path.js';

/** No array has this index, so it can stand for all of them. */
const EVERY_INDEX = 9_007_199_254_740_991;

/** ASCII letters and `_`, and digits after the first. A loop costs a third of what a RegExp does. */
function isPlainKey(key: string): boolean {
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    const isLetter = (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
    if (!isLetter && !(at && code >= 48 && code <= 57)) return false;
  }
  return key !== '';
}

/** The bracket style of a path that needs no quoting, cutting or escaping, as most do not. */
function plainPath(path: Path): string | undefined {
  let text = '';
  for (let at = 0; at < path.length; at++) {
    const step = path[at];
    if (isNumber(step)) text += `[${step}]`;
    else if (isString(step) && step.length <= SHOWN_KEY_LENGTH && isPlainKey(step))
      text = at ? `${text}.${step}` : step;
    else return undefined;
  }
  return text;
}

/** What `displayPath` gives, sooner. */
export function pathText(path: Path, style: PathStyle | undefined): string {
  const plain = !style && path.length <= SHOWN_DEPTH ? plainPath(path) : undefined;
  return plain ?? displayPath(path, style);
}

/** A path with `*` for each index. */
export function wildcardText(path: Path, style: PathStyle | undefined): string {
  const marked = path.map((step) => (isNumber(step) ? EVERY_INDEX : step));
  return pathText(marked, style).replaceAll(String(EVERY_INDEX), '*');
}
