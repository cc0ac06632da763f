import type { FindingRule } from '../../model/finding.js';
import { isString, itemsOf, type Fields } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import type { JoiDetail } from './errors.js';
import { literalsOf } from './rules.js';

const TYPE = /^(?:array|binary|boolean|date|function|number|object|string|symbol)$/;

/** A union whose branches each refused a value for its type, or as none of their choices. */
export function unionOf(rules: readonly FindingRule[], path: Path): FindingRule {
  return { code: 'no_match', params: { branches: rules.map((rule) => [{ ...rule, path }]) } };
}

/** Joi puts type names and allowed values in one list. Text that is refused is no `string` type. */
export function typeBranches({ types, value }: Fields, path: Path): FindingRule {
  const isType = (name: string) => TYPE.test(name) && !(name === 'string' && isString(value));
  const rules = literalsOf(types).map((each) =>
    isString(each) && isType(each) ? wrongType([each]) : notOneOf([each]),
  );
  return unionOf(rules, path);
}

const isMissing = (detail?: JoiDetail) => detail?.type === 'any.required';
const isUnknown = (detail?: JoiDetail) => detail?.type === 'object.unknown';

/**
 * Joi lists the details of all branches with no boundaries, so without the schema they are guessed
 * from its order: a branch names a wrong tag first, each key once, and unknown keys last.
 */
export function guessBranches(details: readonly JoiDetail[], level: number): JoiDetail[][] {
  const isTag = (detail?: JoiDetail) =>
    detail?.type === 'any.only' &&
    detail.path?.length === level + 1 &&
    itemsOf(detail.context.valids).length === 1;
  const alone = details.map((detail) => [detail]);
  if (details.filter((detail) => !isTag(detail)).length < 2) return alone;

  const runs: JoiDetail[][] = [];
  let seen = new Set<unknown>();
  for (const detail of details) {
    const key = detail.path?.[level];
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    const lastKey = last?.path?.[level];
    const revisits =
      seen.has(key) &&
      (key !== lastKey || isUnknown(detail) || isMissing(last) || detail.type.endsWith('.base'));
    if (
      key === undefined ||
      lastKey === undefined ||
      revisits ||
      isTag(detail) ||
      (isUnknown(last) && !isUnknown(detail))
    ) {
      // An unknown key starts a new branch, to which the missing keys just before it belong.
      const lacking = isUnknown(detail)
        ? run.findLastIndex((each, at) => !at || !isMissing(each)) + 1
        : run.length;
      runs.push([...run.splice(lacking), detail]);
      seen = new Set();
    } else {
      run.push(detail);
    }
    seen.add(key);
  }
  if (runs.length > 1) return runs;
  // There were at least two branches, so after a wrong tag the last detail is another branch's.
  return isTag(details[0]) ? [details.slice(0, -1), details.slice(-1)] : alone;
}
