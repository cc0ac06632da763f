import { attempt } from '../../model/attempt.js';
import type { Finding } from '../../model/finding.js';
import { fieldsOf, isObject, itemsOf, type Fields } from '../../model/guards.js';
import { branchRestorer, type CheckedNode } from '../shared/dropped-branches.js';
import { callMethod } from '../shared/runner.js';
import { isZodIssue, WRITTEN } from '../shared/zod-family.js';
import { convertZod3 } from './adapter.js';
import { defOf, readNode } from './outline.js';

function readChecked(schema: Fields): CheckedNode | undefined {
  const { typeName, effect, coerce } = defOf(schema);
  const changesValue = coerce === true || fieldsOf(effect).type === 'preprocess';
  if (changesValue || typeName === 'ZodCatch') return undefined;
  return { ...readNode(schema), isNullable: typeName === 'ZodNullable' };
}

/** One of Zod's defaults, which stands for any. */
const NO_MESSAGE = 'Invalid input';

/** Runs each check in a copy of its own. With a message, a check calls no error map. */
function failedChecks(schema: Fields, value: unknown): Finding[] {
  const def = defOf(schema);
  const checks = itemsOf(def.checks).filter(isObject);
  const end = checks.findIndex(({ kind }) => /^(?:trim|to\w+Case)$/.test(String(kind)));
  return checks.slice(0, end < 0 ? undefined : end).flatMap((check) => {
    const alone = { ...def, checks: [{ ...check, message: check.message ?? NO_MESSAGE }] };
    const result = attempt(() =>
      callMethod(Reflect.construct(schema.constructor, [alone]) as Fields, 'safeParse', value),
    );
    const issues = itemsOf(fieldsOf(fieldsOf(result).error).issues).filter(isZodIssue);
    const known = { check, [WRITTEN]: check.message ? 'fixed' : 'default' };
    return convertZod3(issues, { input: value }, (issue) => ({ ...issue, ...known }));
  });
}

export const withDroppedBranches = /* @__PURE__ */ branchRestorer({
  readNode: readChecked,
  failedChecks,
  // A branch that fails only for unknown keys is reported alone.
  sign: 'unknown_key',
  rivalsIn: (union) => (defOf(union).discriminator ? [] : itemsOf(defOf(union).options)),
});
