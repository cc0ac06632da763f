import { attempt } from '../../model/attempt.js';
import type { Finding } from '../../model/finding.js';
import { fieldsOf, isString, itemsOf, type Fields } from '../../model/guards.js';
import { branchRestorer, type CheckedNode } from '../shared/dropped-branches.js';
import { callMethod } from '../shared/runner.js';
import { WRITTEN } from '../shared/zod-family.js';
import { convertZod } from './adapter.js';
import { completer } from './missing-details.js';
import { defOf, fixedMessageOf, readNode } from './outline.js';

const BUILT_IN_CHECK =
  /^(?:(?:less|greater)_than|multiple_of|\w+_format|m(?:in|ax)_(?:size|length)|\w+_equals)$/;

function readChecked(schema: Fields): CheckedNode | undefined {
  const def = defOf(schema);

  if (def.type === 'catch' || def.coerce || defOf(def.in).type === 'transform') return undefined;
  return { ...readNode(schema), isNullable: def.type === 'nullable' };
}

/** A check by itself gives raw issues, and so calls no error map. */
function failedChecks(schema: Fields, value: unknown): Finding[] {
  // A format such as `z.email()` is a check itself.
  const checks = [schema, ...itemsOf(defOf(schema).checks)];
  const payload = { value, issues: [] as Fields[] };
  for (const check of checks) {
    const def = defOf(check);
    if (def.check === 'overwrite') break;
    if (BUILT_IN_CHECK.test(String(def.check)) && !def.fn)
      attempt(() => callMethod(fieldsOf(fieldsOf(check)._zod), 'check', payload));
  }
  const issues = payload.issues.map((raw) => {
    const text = [raw.inst, schema].map((each) => fixedMessageOf(defOf(each))).find(isString);
    return {
      ...raw,
      path: [],
      message: text ?? 'Invalid input',
      [WRITTEN]: text ? 'fixed' : 'default',
    };
  });
  return issues.length ? convertZod(issues, completer(schema)) : [];
}

export const withDroppedBranches = /* @__PURE__ */ branchRestorer({
  readNode: readChecked,
  failedChecks,
  // A branch that fails only for unknown keys is reported alone.
  sign: 'unknown_key',
  rivalsIn: (union) => (defOf(union).discriminator ? [] : itemsOf(defOf(union).options)),
});
