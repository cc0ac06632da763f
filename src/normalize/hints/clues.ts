import type { Finding } from '../../model/finding.js';
import { isString } from '../../model/guards.js';
import { samePath, type Path } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import type { RunContext } from '../options.js';

/** What the search for hints has to go on. */
export interface Clues {
  readonly context: RunContext;
  readonly isSecret: (path: Path) => boolean;
  /** The keys of one object that the findings call missing, or unknown. */
  readonly keysWith: (code: 'required' | 'unknown_key', parent: Path) => readonly string[];
}

function indexKeys(findings: readonly Finding[]): Clues['keysWith'] {
  const idOf = createIds();
  const keys = new Map<object, string[]>();
  for (const { code, path } of findings) {
    const key = path.at(-1);
    if (!isString(key) || (code !== 'required' && code !== 'unknown_key')) continue;
    const id = idOf([code, ...path.slice(0, -1)]);
    if (!keys.get(id)?.push(key)) keys.set(id, [key]);
  }
  return (code, parent) => keys.get(idOf([code, ...parent])) ?? [];
}

/** So few findings are searched faster than they are indexed. */
const FEW = 20;

function keysAmong(findings: readonly Finding[], code: Finding['code'], parent: Path): string[] {
  const keys: string[] = [];
  for (const { code: its, path } of findings) {
    const key = its === code && path.at(-1);
    if (isString(key) && samePath(path.slice(0, -1), parent)) keys.push(key);
  }
  return keys;
}

export function createClues(
  findings: readonly Finding[],
  context: RunContext,
  isSecret: Clues['isSecret'],
): Clues {
  let index: Clues['keysWith'] | undefined;
  return {
    context,
    isSecret,
    keysWith: (code, parent) =>
      findings.length > FEW
        ? (index ??= indexKeys(findings))(code, parent)
        : keysAmong(findings, code, parent),
  };
}
