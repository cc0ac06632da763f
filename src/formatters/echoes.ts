import type { Issue } from '../model/issue.js';
import { samePath, type Path } from '../model/path.js';
import { createIds } from '../model/trie.js';

function isEcho(issue: Issue, before: Issue | undefined): boolean {
  return (
    issue.message === before?.message &&
    issue.target === before.target &&
    issue.in === before.in &&
    issue.line === before.line &&
    issue.file === before.file &&
    samePath(issue.path, before.path)
  );
}

/** Drops an issue that reads the same as the one before it, at the same place. */
export function withoutEchoes(issues: readonly Issue[]): readonly Issue[] {
  const isNew = (issue: Issue, at: number) => !at || !isEcho(issue, issues[at - 1]);
  return issues.every(isNew) ? issues : issues.filter(isNew);
}

/**
 * A misspelt key of a strict object is both unknown and missing. Text keeps the unknown one, which
 * has both spellings, and drops the other unless an author wrote its message.
 */
export function withoutMisspeltTwins(issues: readonly Issue[]): readonly Issue[] {
  let meant: Set<object> | undefined;
  const idOf = createIds();
  const placeOf = (issue: Issue, path: Path) => idOf([issue.in, issue.file, ...path]);
  for (const issue of issues) {
    if (issue.code !== 'unknown_key' || !issue.params.suggestion || issue.authored) continue;
    (meant ??= new Set()).add(
      placeOf(issue, [...issue.path.slice(0, -1), issue.params.suggestion]),
    );
  }
  const isTwin = (issue: Issue) =>
    issue.code === 'required' && !issue.authored && meant?.has(placeOf(issue, issue.path));
  return meant ? issues.filter((issue) => !isTwin(issue)) : issues;
}
