import type { Span } from './tree.js';

/** The lines of a text. Lines and columns count from 1, and a column is a UTF-16 code unit, as in editors. */
export interface Lines {
  readonly count: number;
  positionOf(offset: number): { line: number; column: number };
  /** Without the line break. */
  spanOf(line: number): Span;
}

export function linesOf(text: string): Lines {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  const startOf = (line: number) => starts[line - 1] ?? text.length + 1;

  return {
    count: starts.length - Number(text.endsWith('\n')),
    positionOf(offset) {
      let [line, last] = [1, starts.length];
      while (line < last) {
        const middle = Math.ceil((line + last) / 2);
        if (startOf(middle) <= offset) line = middle;
        else last = middle - 1;
      }
      return { line, column: offset - startOf(line) + 1 };
    },
    spanOf: (line) => ({ start: startOf(line), end: startOf(line + 1) - 1 }),
  };
}
