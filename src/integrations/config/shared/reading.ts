import type { Path } from '../../../model/path.js';
import type { Node, Span } from './tree.js';

/** In characters of a string, or in bytes. Aliases may add as much again. */
export const MAX_SIZE = 5_000_000;
/** Keeps every walk of a tree, and of its value, far from the end of the stack. */
export const MAX_DEPTH = 100;

export const CODE_FENCE = 'the lines with ``` belong to Markdown, so remove them';

/** What is wrong with a file itself. It becomes a `check_failed` issue with this `key`. */
export interface Fault {
  readonly key: 'syntax' | 'duplicate_key' | 'empty' | 'encoding' | 'size' | 'depth' | 'aliases';
  readonly message: string;
  readonly span: Span;
  readonly path?: Path;
}

/** What a format makes of a text. */
export interface Reading {
  /** After a syntax error it holds at least all that stands before the error. */
  readonly root?: Node | undefined;
  readonly comments?: readonly Span[];
  readonly duplicates?: readonly Fault[];
  /** The fault that leaves nothing to validate. */
  readonly fatal?: Fault | undefined;
}

export function faultAt(key: Fault['key'], start: number, message: string): Fault {
  return { key, message, span: { start, end: start + 1 } };
}

export function syntaxError(start: number, cause: string): Fault {
  return faultAt('syntax', start, `Syntax error: ${cause}`);
}

export function duplicateKey(path: Path, span: Span): Fault {
  return { key: 'duplicate_key', message: 'Is a duplicate key, so keep only one', span, path };
}

export function tooDeep(start: number): Fault {
  return faultAt('depth', start, `The file must not be nested more than ${MAX_DEPTH} levels deep`);
}

/** Gives a way to leave a parser from within its callbacks, with the fault that was found. */
export function untilFault(read: (stop: (fault: Fault) => never) => void): Fault | undefined {
  let found: Fault | undefined;
  try {
    read((fault) => {
      found = fault;
      throw new SyntaxError(fault.message);
    });
  } catch (error) {
    if (!found) throw error;
  }
  return found;
}
