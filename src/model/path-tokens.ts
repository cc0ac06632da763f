import { misuse } from './misuse.js';

/**
 * Splits `a[0]["b.c"]` into its steps as written: `a`, `[0]`, `["b.c"]`.
 * Paths and path patterns share this grammar, and read the steps in their own ways.
 */
export function tokenize(text: string): string[] {
  const step = /\[(?:\d{1,16}|\*\*?|"[^"\\]*(?:\\.[^"\\]*)*")\]|(?:^|(?!^)\.)[^.[\]]+/y;
  const tokens: string[] = [];
  while (step.lastIndex < text.length) {
    const token = step.exec(text)?.[0];
    if (!token) throw badPath();
    tokens.push(token.replace(/^\./, ''));
  }
  return tokens;
}

/** The key or index that a token names. */
export function readToken(token: string): string | number {
  if (!token.startsWith('[')) return token;
  try {
    return JSON.parse(token.slice(1, -1)) as string | number;
  } catch {
    throw badPath();
  }
}

function badPath(): TypeError {
  return misuse('a path or pattern', 'written like items[0].qty or ["db.port"]');
}
