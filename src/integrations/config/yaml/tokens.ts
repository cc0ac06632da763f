import * as yaml from 'yaml';
import { MAX_DEPTH, tooDeep, type Fault } from '../shared/reading.js';
import type { Span } from '../shared/tree.js';

export interface Tokens {
  readonly tokens: yaml.CST.Token[];
  readonly comments: Span[];
  /** The scalars in quotes, closed or not. */
  readonly quoted: Span[];
  readonly fatal?: Fault;
}

/** Feeds the parser by hand, so that deep nesting and stray text are refused where they begin. */
export function tokenize(text: string): Tokens {
  const found: Tokens = { tokens: [], comments: [], quoted: [] };
  const parser = new yaml.Parser();
  let previous = '';
  for (const lexeme of new yaml.Lexer().lex(text)) {
    const span = { start: parser.offset, end: parser.offset + lexeme.length };
    const type = previous === yaml.CST.SCALAR ? 'scalar' : yaml.CST.tokenType(lexeme);
    previous = lexeme;
    if (type === 'comment') found.comments.push(span);
    if (type?.endsWith('quoted-scalar')) found.quoted.push(span);

    found.tokens.push(...parser.next(lexeme));
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) return { ...found, fatal: tooDeep(span.start) };
    if (found.tokens.at(-1)?.type === 'error') break;
  }
  found.tokens.push(...parser.end());
  return found;
}
