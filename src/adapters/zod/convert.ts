import { flatMap } from '../../model/collections.js';
import {
  findingOf,
  MAX_UNION_DEPTH,
  type Finding,
  type FindingDetails,
} from '../../model/finding.js';
import { isObject, isString, itemsOf } from '../../model/guards.js';
import { asPath, toSegment, type Path } from '../../model/path.js';
import { bareRule, notOneOf } from '../../model/rules.js';
import { isZodIssue, unknownKeys, type ZodIssue } from '../shared/zod-family.js';
import type { OriginOf } from './messages.js';
import { ruleOf } from './rules.js';

/** Maps Zod 4's issues to findings, given a way to tell who wrote a message. */
export function zodConverter(originOf: OriginOf): (issues: readonly ZodIssue[]) => Finding[] {
  function convertNested(issues: unknown, base: Path, depth: number): Finding[] {
    return flatMap(itemsOf(issues).filter(isZodIssue), (issue) => convert(issue, base, depth + 1));
  }

  /** A bad key or Map entry has its reasons inside; a message on the outer issue wins over theirs. */
  function convertEntry(issue: ZodIssue, details: FindingDetails, depth: number): Finding[] {
    const { message, authored } = details;
    const path = issue.origin === 'map' ? [...details.path, toSegment(issue.key)] : details.path;
    const target = issue.code === 'invalid_key' ? 'key' : undefined;
    return convertNested(issue.issues, path, depth).map((inner) => ({
      ...inner,
      ...(target && { target }),
      ...(authored && { message, authored }),
    }));
  }

  function convertUnion(issue: ZodIssue, details: FindingDetails, depth: number): Finding {
    const { discriminator, input } = issue;
    // The input of a bad tag is the whole object.
    if (isString(discriminator) && isObject(input)) details.value = input[discriminator];
    const tags = itemsOf(issue.options);
    if (tags.length) return findingOf(notOneOf(tags), details);
    const errors = depth < MAX_UNION_DEPTH ? itemsOf(issue.errors) : [];
    const branches = errors.map((branch) => convertNested(branch, details.path, depth));
    return findingOf({ code: 'no_match', params: { branches } }, details);
  }

  function convert(issue: ZodIssue, base: Path, depth: number): Finding | Finding[] {
    const { code, message } = issue;
    const origin = originOf(issue);
    const steps = asPath(issue.path);
    const details = {
      path: base.length ? base.concat(steps) : steps,
      message,
      authored: origin === 'author',
      value: issue.input,
      present: origin === 'present',
    };

    if (code === 'unrecognized_keys') return unknownKeys(issue, details);
    if (code === 'invalid_union') return convertUnion(issue, details, depth);
    if (origin === 'missing') return findingOf(bareRule('required'), details);
    const isEntry = depth < MAX_UNION_DEPTH && itemsOf(issue.issues).length > 0;
    return isEntry ? convertEntry(issue, details, depth) : findingOf(ruleOf(issue), details);
  }

  const convertTop = (issue: ZodIssue) => convert(issue, [], 0);
  return (issues) => flatMap(issues, convertTop);
}
