import { defineAdapter } from '../../model/adapter.js';
import { flatMap } from '../../model/collections.js';
import {
  findingOf,
  MAX_UNION_DEPTH,
  type Finding,
  type FindingDetails,
} from '../../model/finding.js';
import { isObject, isString, itemsOf } from '../../model/guards.js';
import { asPath, toSegment, type Path } from '../../model/path.js';
import { bareRule, notOneOf, unmapped } from '../../model/rules.js';
import { createBranchCache, type BranchCache } from '../shared/branch-cache.js';
import {
  isZod3Issue,
  isZodIssue,
  unknownKeys,
  zodIssues,
  type Complete,
  type ZodIssue,
} from '../shared/zod-family.js';
import { originOf } from './messages.js';
import { isWrongTag, ruleOf } from './rules.js';

/** Turns Zod 4's issues into findings. The runner passes `complete`, since it has the schema. */
export function convertZod(issues: readonly ZodIssue[], complete?: Complete): Finding[] {
  let readOnce: BranchCache | undefined;

  function convertNested(nested: unknown, base: Path, depth: number): Finding[] {
    return flatMap(itemsOf(nested).filter(isZodIssue), (issue) => convert(issue, base, depth + 1));
  }

  /** A bad key or Map entry holds its reasons. An author's message for the whole replaces theirs. */
  function convertEntry(issue: ZodIssue, details: FindingDetails, depth: number): Finding[] {
    const { message, authored, fixed } = details;
    const path = issue.origin === 'map' ? [...details.path, toSegment(issue.key)] : details.path;
    return convertNested(issue.issues, path, depth).map((inner) => ({
      ...inner,
      ...(issue.code === 'invalid_key' && { target: 'key' }),
      ...(authored && { message, authored, fixed }),
    }));
  }

  function convertUnion(issue: ZodIssue, details: FindingDetails, depth: number): Finding {
    const { input, path } = issue;
    // For a wrong tag, Zod gives the whole object as the input.
    if (isWrongTag(issue) && isObject(input)) details.value = input[String(path.at(-1))];
    const tags = itemsOf(issue.options);
    if (tags.length) return findingOf(notOneOf(tags), details);
    // Before 4.4, the issue of a wrong tag has no branches, and does not list the right tags.
    if (isWrongTag(issue)) return findingOf(unmapped(issue.code), details);
    const errors = depth < MAX_UNION_DEPTH ? itemsOf(issue.errors) : [];
    const branches = (readOnce ??= createBranchCache())([errors, ...details.path], () =>
      errors.map((branch) => convertNested(branch, details.path, depth)),
    );
    return findingOf({ code: 'no_match', params: { branches } }, details);
  }

  function convert(given: ZodIssue, base: Path, depth: number): Finding | Finding[] {
    const path = base.length ? base.concat(asPath(given.path)) : asPath(given.path);
    const issue = complete?.(given, path) ?? given;
    const origin = originOf(issue);
    const details = {
      path,
      message: issue.message,
      authored: origin === 'fixed' || origin === 'computed',
      fixed: origin === 'fixed',
      value: issue.input,
      present: origin === 'present',
      pattern: isString(issue.pattern) ? issue.pattern : undefined,
    };

    if (issue.code === 'unrecognized_keys') return unknownKeys(issue, details);
    if (issue.code === 'invalid_union') return convertUnion(issue, details, depth);
    if (origin === 'missing') return findingOf(bareRule('required'), details);
    const isEntry = depth < MAX_UNION_DEPTH && itemsOf(issue.issues).length > 0;
    return isEntry ? convertEntry(issue, details, depth) : findingOf(ruleOf(issue), details);
  }

  return flatMap(issues, (issue) => convert(issue, [], 0));
}

/**
 * Reads the errors of Zod 4, classic and mini.
 *
 * @example
 * normalize(z.string().safeParse(1), { adapters: [zodAdapter] });
 */
export const zodAdapter = /* @__PURE__ */ defineAdapter<ZodIssue>({
  name: 'zod',
  extract(source) {
    const issues = zodIssues(source);
    return (isObject(source) && source._zod) || !issues?.some(isZod3Issue) ? issues : undefined;
  },
  convert: (issues) => convertZod(issues),
});
