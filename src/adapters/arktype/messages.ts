import type { FindingDetails } from '../../model/finding.js';
import { isString } from '../../model/guards.js';
import type { ArkIssue } from './errors.js';
import { keywordOf } from './keywords.js';

/** ArkType 3's own test of whether an author wrote a whole message. Only a schema has it. */
export type IsCustom = (issue: ArkIssue) => unknown;

type Text = Omit<FindingDetails, 'path'>;

const isCompound = ({ code }: ArkIssue) => code === 'union' || code === 'intersection';

/** Every English default says "must be" and what was expected. A compound's `expected` has both. */
function hasEnglishFrame(issue: ArkIssue): boolean {
  return issue.message.includes(isCompound(issue) ? issue.expected : `must be ${issue.expected}`);
}

/** A whole message of the author's, from `message` or from ArkType 2's `problem`. */
function wholeMessage(issue: ArkIssue, isCustom?: IsCustom): string | undefined {
  const { message, problem, meta, valueMeta } = issue;
  if (meta?.message ?? valueMeta?.message) return message;
  if (isCustom ? !isCustom(issue) : !meta?.problem && hasEnglishFrame(issue)) return undefined;
  // ArkType 2 puts the path before a problem.
  return isString(problem) && message.endsWith(problem) ? problem : message;
}

/** The author's words for what a value must be, from `describe`, `expected` or `ctx.mustBe`. */
function authoredPhrase(issue: ArkIssue, isCheck: boolean): string | undefined {
  const { message, expected, description, meta } = issue;
  if (meta?.expected && !isCompound(issue)) return expected;
  if (keywordOf(issue)) return undefined;
  if (isString(meta?.description))
    return message.includes(meta.description) ? meta.description : undefined;
  // `expected` repeats the description, unless a scope or the global config has a writer for it.
  const isWritten = isString(description)
    ? expected !== description && message.includes('must be ') && !isCompound(issue)
    : isCheck && !('cause' in issue) && !expected.startsWith('valid according to ');
  return isWritten ? expected : undefined;
}

/** An issue's text, and who wrote it. An author's phrase gets a frame that leaves out the value. */
export function textOf(issue: ArkIssue, isCheck: boolean, isCustom?: IsCustom): Text {
  const { message, meta, valueMeta } = issue;
  const isInSchema = (text: string) =>
    [meta?.message, meta?.problem, meta?.expected, meta?.description, valueMeta?.message].includes(
      text,
    );

  const whole = wholeMessage(issue, isCustom);
  if (whole !== undefined) {
    // It may wrap ArkType's own words, or be those of another validator's nested schema.
    const quotesInput = /\(was |received /i.test(whole);
    return { message: whole, authored: true, fixed: isInSchema(whole), quotesInput };
  }
  const phrase = authoredPhrase(issue, isCheck);
  if (!phrase) return { message, quotesInput: true };
  // ArkType's translations have a frame of their own around the phrase.
  return message.includes('must be ')
    ? { message: `Must be ${phrase}`, authored: true, fixed: isInSchema(phrase) }
    : { message, authored: true };
}
