import { fieldsOf } from '../../model/guards.js';
import {
  callMethod,
  hasMethod,
  type Outcome,
  type Runner,
  type RunnerAdapter,
} from '../shared/runner.js';
import { arktypeAdapter, convert } from './adapter.js';
import { isErrors, type ArkIssue } from './errors.js';
import { complete } from './missing-details.js';
import type { ArkNode } from './nodes.js';
import { arktypeOutline } from './outline.js';

/** Equals calling the type, but for an `onFail`, which would hide the failure. */
export const arktypeRunner: Runner = (schema) => {
  const standard = fieldsOf(schema['~standard']);
  if (standard.vendor !== 'arktype' || !hasMethod(schema, 'traverse')) return undefined;
  const node = schema as unknown as ArkNode;
  const outline = arktypeOutline(schema);
  // Private. Without it, the defaults of ArkType's translations pass for an author's text.
  const isCustom = hasMethod(standard, '_c')
    ? (issue: ArkIssue) => callMethod(standard, '_c', issue)
    : undefined;

  function run(input: unknown): Outcome {
    const result = node.traverse(input);
    if (!isErrors(result)) return { success: true, data: result };
    // ArkType 3 finds its issues when they are first read, and the input may change after this call.
    return { success: false, failure: arktypeAdapter.extract(result), original: () => result };
  }

  const adapter: RunnerAdapter<ArkIssue> = {
    ...arktypeAdapter,
    convert(issues, { input, budget }) {
      const start = { node, value: input, path: [], isCustom, reruns: 0, budget };
      const findings = issues.flatMap((issue) => convert(issue, start));
      return outline ? complete(findings, start) : findings;
    },
  };
  return { adapter, outline, run, runAsync: run };
};
