import type { ZodIssue } from '../../../adapters/shared/zod-family.js';
import { unique } from '../../../model/collections.js';
import { itemsOf } from '../../../model/guards.js';
import type { Path } from '../../../model/path.js';
import { isZodError, keysOf, type AnyZodIssue } from '../../shared/zod.js';
import { placeOf } from './path.js';

/** An array with at least one item. */
export type NonEmptyArray<T> = [T, ...T[]];

/** How issues become one message. */
export type MessageStyle<NoPrefix = null> = {
  /** `Validation error` by default; `null` for none. */
  prefix: string | NoPrefix;
  /** After the prefix. `: ` by default. */
  prefixSeparator: string;
  /** 99 by default. */
  maxIssuesInMessage: number;
  /** Between issues. `; ` by default. */
  issueSeparator: string;
  /** Between the branches of a union. */
  unionSeparator: string;
  /** Whether each issue ends with its path. On by default. */
  includePath: boolean;
};

/** A style, with what the entries for Zod 3 and Zod 4 do differently. */
export interface WordingContext extends MessageStyle<null | undefined> {
  /** The text of an issue, without its path. */
  readonly textOf: (issue: AnyZodIssue) => string;
  /** Issues that are listed after this one's text, in place of its path. */
  readonly reasonsOf: (issue: AnyZodIssue) => readonly AnyZodIssue[] | undefined;
}

const DEFAULT_PREFIX = 'Validation error';

export const DEFAULT_STYLE = {
  prefix: DEFAULT_PREFIX,
  prefixSeparator: ': ',
  maxIssuesInMessage: 99,
  issueSeparator: '; ',
  includePath: true,
};

// The original has no limit, so this one is as deep as a call stack safely goes.
const MAX_DEPTH = 1000;

/** The branches of a union of either major, and whether their paths start at the union. */
function branchesOf(issue: AnyZodIssue) {
  const { code, errors, unionErrors } = issue as ZodIssue;
  if (code !== 'invalid_union') return undefined;
  if (unionErrors) {
    const branches = itemsOf(unionErrors).map((error) => (isZodError(error) ? error.issues : []));
    return { branches, areRelative: false };
  }
  const branches = itemsOf(errors) as readonly AnyZodIssue[][];
  return branches.length ? { branches, areRelative: true } : undefined;
}

function writeIssues(
  issues: readonly AnyZodIssue[],
  context: WordingContext,
  base: Path,
  depth: number,
): string {
  return issues
    .map((issue) => writeIssue(issue, context, base, depth))
    .join(context.issueSeparator);
}

function writeIssue(
  issue: AnyZodIssue,
  context: WordingContext,
  base: Path,
  depth: number,
): string {
  const path = base.concat(keysOf(issue.path));
  const canNest = depth < MAX_DEPTH;

  const union = canNest && branchesOf(issue);
  if (union) {
    const start = union.areRelative ? path : [];
    const texts = union.branches.map((branch) => writeIssues(branch, context, start, depth + 1));
    return unique(texts).join(context.unionSeparator);
  }

  const text = context.textOf(issue);
  const reasons = canNest && context.reasonsOf(issue);
  if (reasons) return text + context.issueSeparator + writeIssues(reasons, context, [], depth + 1);
  return context.includePath ? text + placeOf(path) : text;
}

export function writeMessage(issues: readonly AnyZodIssue[], context: WordingContext): string {
  const { prefix, prefixSeparator, maxIssuesInMessage } = context;
  const text = writeIssues(issues.slice(0, maxIssuesInMessage), context, [], 0);
  if (!text) return prefix ?? DEFAULT_PREFIX;
  return prefix === null || prefix === undefined ? text : [prefix, text].join(prefixSeparator);
}
