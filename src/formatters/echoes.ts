import type { Issue } from '../model/issue.js';
import { samePath } from '../model/path.js';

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

/** Two rules of a field can read the same, as two patterns do. A person needs the words once. */
export function withoutEchoes(issues: readonly Issue[]): readonly Issue[] {
  const isNew = (issue: Issue, at: number) => !at || !isEcho(issue, issues[at - 1]);
  return issues.every(isNew) ? issues : issues.filter(isNew);
}
