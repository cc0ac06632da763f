import { isObject } from '../../model/guards.js';
import { hasMethod, type Outcome, type Runner } from '../shared/runner.js';
import { arktypeAdapter } from './adapter.js';
import { complete } from './missing-details.js';
import { isErrors, type ArkIssue } from './errors.js';
import type { ArkNode } from './nodes.js';
import { arktypeOutline } from './outline.js';

export const arktypeRunner: Runner = (schema) => {
  const standard = schema['~standard'];
  if (!isObject(standard) || standard.vendor !== 'arktype' || !hasMethod(schema, 'traverse'))
    return undefined;
  const node = schema as unknown as ArkNode;

  function run(input: unknown): Outcome {
    // Unlike a plain call, `traverse` ignores an `onFail` that would throw.
    const result = node.traverse(input);
    return isErrors(result) ? { success: false, failure: result } : { success: true, data: result };
  }

  const outline = arktypeOutline(schema);
  if (!outline) return { adapter: arktypeAdapter, run, runAsync: run };
  return {
    adapter: {
      ...arktypeAdapter,
      convert: (issues: readonly ArkIssue[], context) =>
        complete(arktypeAdapter.convert(issues, context), {
          node,
          value: context.input,
          path: [],
          reruns: 0,
        }),
    },
    outline,
    run,
    runAsync: run,
  };
};
