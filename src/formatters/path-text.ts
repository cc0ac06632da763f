import { isNumber, isString } from '../model/guards.js';
import { displayPath, SHOWN_DEPTH, type Path, type PathStyle } from '../model/path.js';

/** Needs no quotes, and is too short to be cut. */
const PLAIN_KEY = /^[A-Za-z_]\w{0,49}$/;

/** The bracket style of a path that needs no quoting, cutting or escaping, as most do not. */
function plainPath(path: Path): string | undefined {
  let text = '';
  for (let at = 0; at < path.length; at++) {
    const step = path[at];
    if (isNumber(step)) text += `[${step}]`;
    else if (isString(step) && PLAIN_KEY.test(step)) text = at ? `${text}.${step}` : step;
    else return undefined;
  }
  return text;
}

/** The same text as `displayPath`, with a fast way for plain paths. */
export function pathText(path: Path, style: PathStyle | undefined): string {
  const plain = !style && path.length <= SHOWN_DEPTH ? plainPath(path) : undefined;
  return plain ?? displayPath(path, style);
}
