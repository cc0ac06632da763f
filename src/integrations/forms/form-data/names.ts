import { isNumber } from '../../../model/guards.js';
import { guessSegment, type Path, type PathSegment } from '../../../model/path.js';

/** What the name of an input says. */
export interface InputName {
  readonly path: Path;
  /** The name ends in `[]`. */
  readonly isList: boolean;
}

const MAX_DEPTH = 32;

/** The steps of `a.b`, `a[0]`, `a[b]` and `a["b.c"]`, which is looser than a path of ours. */
function stepsOf(name: string): PathSegment[] | undefined {
  const step = /\["([^"]*)"\]|\[([^"[\]]+)\]|(?:^|(?!^)\.)([^.[\]]+)/y;
  const path: PathSegment[] = [];
  while (step.lastIndex < name.length) {
    const match = step.exec(name);
    if (!match || path.length === MAX_DEPTH) return undefined;
    const [, quoted, bracketed, dotted = ''] = match;
    const key = quoted ?? bracketed ?? dotted;
    // A form is an object, so its first step is never an index.
    path.push(quoted === undefined && path.length ? guessSegment(key) : key);
  }
  return path.length ? path : undefined;
}

/** Reads the name of an input. One that is malformed or too deep is a single key. */
export function readName(name: string): InputName {
  const isList = name.endsWith('[]');
  const path = stepsOf(isList ? name.slice(0, -2) : name);
  return path ? { path, isList } : { path: [name], isList: false };
}

/** A path as form libraries name a field: `items[0].name`, with no key ever quoted. */
export function writeName(path: Path): string {
  return path.map((step, at) => (isNumber(step) ? `[${step}]` : at ? `.${step}` : step)).join('');
}
