// A finished issue does not go through the pipeline again. Its rule is settled and its text is safe,
// so only its words may change.

import { isString } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { toJsonObject } from '../model/json.js';
import type { Origin, Wording } from '../wording/wording.js';
import type { RunContext } from './options.js';
import { withoutSecrets, type Privacy } from './redaction.js';
import { finderOf, maskValues, quotable } from './scrub.js';

/**
 * An issue from `createIssue` has never met the input, and may quote a password. So a call that
 * brings the input has its secrets masked in the app's own text.
 */
function maskerOf(input: unknown, { isSecret }: Privacy): (issue: Issue) => void {
  const secretsIn = finderOf(quotable(input, isSecret));
  const mask = (text: string) => maskValues(text, [secretsIn(text)], true);
  return (issue) => {
    if (issue.authored) issue.message = mask(issue.message);
    if (issue.code !== 'check_failed') return;
    issue.params = toJsonObject(issue.params, undefined, (member, [name]) =>
      isString(member) && name !== 'key' ? mask(member) : member,
    );
  };
}

/** Words some issues anew, in place. They must be our own copies, as `readPortable` makes. */
export function reword(
  issues: Issue[],
  origin: Origin,
  { input, in: location }: RunContext,
  { wording, privacy }: { readonly wording: Wording; readonly privacy: Privacy },
): Issue[] {
  const word = wording(origin);
  const mask = input === undefined || origin.isComplete ? undefined : maskerOf(input, privacy);

  function rewordOne(issue: Issue, isBranch: boolean): void {
    const { code, params, path, value } = issue;
    if (code === 'no_match') for (const inner of params.branches.flat()) rewordOne(inner, true);
    if (location) issue.in ??= location;
    // This call may know of secrets that the one which revealed the value did not.
    if (value !== undefined && privacy.isSecret(path)) delete issue.value;
    else if (value !== undefined) issue.value = withoutSecrets(value, path, privacy.isSecret);
    mask?.(issue);
    word(issue, isBranch);
  }
  for (const issue of issues) rewordOne(issue, false);
  return issues;
}
