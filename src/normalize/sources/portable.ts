import { MAX_UNION_DEPTH } from '../../model/finding.js';
import { isString, itemsOf, type Fields } from '../../model/guards.js';
import { LOCATIONS, type Issue, type Rule } from '../../model/issue.js';
import { toJsonObject, toJsonValue } from '../../model/json.js';
import { hasIssueShape, isIssueCode, lackingParam } from '../../model/params.js';
import { isIndex, toPath } from '../../model/path.js';
import { unmapped } from '../../model/rules.js';

const isTrue = (value: unknown) => value === true;

/** The optional members of an issue, each with what it may hold. */
const MEMBERS = /* @__PURE__ */ Object.entries({
  multiline: isTrue,
  foreign: isTrue,
  target: (value: unknown) => value === 'key',
  label: isString,
  sentence: isTrue,
  in: (value: unknown) => LOCATIONS.some((location) => location === value),
  variable: isString,
  file: isString,
  line: isIndex,
  column: isIndex,
});

export function isPortableIssue(value: unknown): boolean {
  return hasIssueShape(value) && isIssueCode(value.code) && isString(value.message);
}

function readRule(code: unknown, params: Fields, depth: number): Rule {
  if (!isIssueCode(code) || lackingParam(code, params)) return unmapped(code) as Rule;
  if (code !== 'no_match') {
    const copy = toJsonObject(params);
    // Both are lists of names, which wording looks up.
    const isBroken = code === 'invalid_type' && !itemsOf(copy.expected).every(isString);
    return (isBroken ? unmapped(code) : { code, params: copy }) as Rule;
  }
  const branches = depth < MAX_UNION_DEPTH ? itemsOf(params.branches) : [];
  return {
    code,
    params: {
      branches: branches.map((branch) => readPortable(itemsOf(branch), depth + 1)),
      ...(Number.isInteger(params.omitted) && { omitted: Number(params.omitted) }),
      ...(isString(params.suggestion) && { suggestion: params.suggestion }),
    },
  };
}

/** Copies issues that are portable already. They may come from the network, so nothing is trusted. */
export function readPortable(issues: readonly unknown[], depth = 0): Issue[] {
  return issues.filter(hasIssueShape).map((given) => {
    const { code, params } = readRule(given.code, given.params, depth);
    const message = [given.message, given.detail].find(isString) ?? '';
    const issue: Record<string, unknown> = { code, path: toPath(given.path), params, message };
    // No catalog can word a code that this version does not know.
    if (message && (given.authored === true || code !== given.code)) issue.authored = true;
    if (given.value !== undefined && given.target !== 'key') issue.value = toJsonValue(given.value);
    for (const [name, accepts] of MEMBERS) if (accepts(given[name])) issue[name] = given[name];
    return issue as unknown as Issue;
  });
}
