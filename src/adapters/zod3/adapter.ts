import { defineAdapter, type AdapterContext } from '../../model/adapter.js';
import {
  findingOf,
  MAX_UNION_DEPTH,
  type Finding,
  type FindingDetails,
} from '../../model/finding.js';
import { isObject, itemsOf } from '../../model/guards.js';
import {
  isZodIssue,
  unknownKeys,
  WRITTEN,
  zodIssues,
  type Complete,
  type ZodIssue,
} from '../shared/zod-family.js';
import { isDefaultMessage, listsOptions } from './messages.js';
import { placeReader } from './path.js';
import { ruleOf } from './rules.js';

function issuesOf(error: unknown): ZodIssue[] {
  return itemsOf(isObject(error) && error.issues).filter(isZodIssue);
}

/** Turns Zod 3's issues into findings. The runner passes `complete`, since it has the schema. */
export function convertZod3(
  all: readonly ZodIssue[],
  { input }: AdapterContext,
  complete?: Complete,
): Finding[] {
  const placeOf = placeReader(input);

  function convert(given: ZodIssue, depth: number): Finding[] {
    const { path, target } = placeOf(given.path);
    const issue = complete?.(given, path) ?? given;
    const { code, message, received, [WRITTEN]: written } = issue;
    const authored = written === 'fixed' || written === 'computed' || !isDefaultMessage(issue);
    // For an enum or a literal, `received` is the value itself; for a type, it is a name.
    const holdsValue = code === 'invalid_enum_value' || code === 'invalid_literal';
    const details: FindingDetails = {
      path,
      target: issue.isKey === true ? 'key' : target,
      message,
      authored,
      fixed: written === 'fixed',
      quotesInput: code === 'invalid_enum_value' && (!authored || listsOptions(issue)),
      value: holdsValue ? received : undefined,
      present: received !== undefined && received !== 'nan',
      converts: received === 'nan',
    };
    const within = (error: unknown) =>
      issuesOf(error).flatMap((inner) => convert(inner, depth + 1));
    const canNest = depth < MAX_UNION_DEPTH;

    if (code === 'unrecognized_keys') return unknownKeys(issue, details);
    if (code === 'invalid_union') {
      const branches = canNest ? itemsOf(issue.unionErrors).map(within) : [];
      return [findingOf({ code: 'no_match', params: { branches } }, details)];
    }
    const reasons = canNest ? within(issue.argumentsError ?? issue.returnTypeError) : [];
    return reasons.length ? reasons : [findingOf(ruleOf(issue), details)];
  }

  return all.flatMap((issue) => convert(issue, 0));
}

/**
 * Reads the errors of Zod 3. Beside `zodAdapter`, list it second.
 *
 * @example
 * normalize(z.string().safeParse(1), { adapters: [zod3Adapter] });
 */
export const zod3Adapter = /* @__PURE__ */ defineAdapter<ZodIssue>({
  name: 'zod3',
  extract: (source) => (isObject(source) && source._zod ? undefined : zodIssues(source)),
  convert: (issues, context) => convertZod3(issues, context),
});
