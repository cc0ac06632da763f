import { defineAdapter } from '../../model/adapter.js';
import {
  findingOf,
  MAX_UNION_DEPTH,
  type Finding,
  type FindingDetails,
} from '../../model/finding.js';
import { isObject, isString, itemsOf } from '../../model/guards.js';
import { toSegment, type Path } from '../../model/path.js';
import { notOneOf } from '../../model/rules.js';
import {
  isZod3Issue,
  isZodIssue,
  unknownKeys,
  zodIssues,
  type ZodIssue,
} from '../shared/zod-family.js';
import { originOf } from './messages.js';
import { ruleOf } from './rules.js';

function convertAll(issues: unknown, base: Path, depth: number): Finding[] {
  const findings: Finding[] = [];
  for (const issue of itemsOf(issues)) {
    if (isZodIssue(issue))
      for (const finding of convert(issue, base, depth)) findings.push(finding);
  }
  return findings;
}

/** A bad key or Map entry has its reasons inside; a message on the outer issue wins over theirs. */
function convertEntry(issue: ZodIssue, details: FindingDetails, depth: number): Finding[] {
  const { message, authored } = details;
  const path = issue.origin === 'map' ? [...details.path, toSegment(issue.key)] : details.path;
  const target = issue.code === 'invalid_key' ? 'key' : undefined;
  return convertAll(issue.issues, path, depth + 1).map((inner) => ({
    ...inner,
    ...(target && { target }),
    ...(authored && { message, authored }),
  }));
}

function convert(issue: ZodIssue, base: Path, depth: number): Finding[] {
  const { code, message, discriminator, input } = issue;
  const origin = originOf(issue);
  const steps = issue.path.map(toSegment);
  const path = base.length ? [...base, ...steps] : steps;
  // The input of a bad tag is the whole object.
  const value = isString(discriminator) && isObject(input) ? input[discriminator] : input;
  const details = {
    path,
    message,
    authored: origin === 'author',
    value,
    present: origin === 'present',
  };
  const canNest = depth < MAX_UNION_DEPTH;

  if (origin === 'missing') return [findingOf({ code: 'required', params: {} }, details)];
  if (code === 'unrecognized_keys') return unknownKeys(issue, details);
  if (canNest && issue.issues && itemsOf(issue.issues).length)
    return convertEntry(issue, details, depth);
  if (code !== 'invalid_union') return [findingOf(ruleOf(issue), details)];
  if (itemsOf(issue.options).length) return [findingOf(notOneOf(itemsOf(issue.options)), details)];
  const branches = canNest
    ? itemsOf(issue.errors).map((branch) => convertAll(branch, path, depth + 1))
    : [];
  return [findingOf({ code: 'no_match', params: { branches } }, details)];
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
  convert: (issues) => convertAll(issues, [], 0),
});
