import { memoize } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { hasFields, isList, isObject, isString } from '../../model/guards.js';
import { wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { hasMethod, type Outcome, type Runner } from '../shared/runner.js';
import { arktypeAdapter, convert } from './adapter.js';
import type { ArkIssue } from './issue.js';
import { branchesOf, hasUserCode, nodeAt, type ArkNode } from './nodes.js';
import { classType } from './rules.js';

function isErrors(result: unknown): boolean {
  // An output is data, which may have any key; only ArkType's own has methods.
  return hasMethod(result, 'throw') && result[' arkKind'] === 'errors';
}

/** Adds what the schema knows and the error lacks. */
function completer(root: ArkNode): (finding: Finding) => Finding {
  const isPure = memoize((node: ArkNode) => !hasUserCode(node));
  const branchesAt = (path: readonly unknown[]) => {
    const node = nodeAt(root, path);
    return node ? branchesOf(node) : [];
  };

  return (finding) => {
    const { code, params, path, value } = finding;
    if (code === 'unknown_key') {
      const props = branchesAt(path.slice(0, -1)).flatMap((node) => node.structure?.props ?? []);
      return { ...finding, knownKeys: props.map(({ key }) => key).filter(isString) };
    }
    if (code === 'required' && !finding.authored) {
      const message = nodeAt(root, path)?.meta.message;
      return isString(message) ? { ...finding, message, authored: true } : finding;
    }
    if (code === 'wrong_count' && isList(value)) {
      const isTuple = branchesAt(path).some((node) => node.structure?.sequence?.prefix);
      const side = value.length > params.count ? 'max' : 'min';
      return isTuple ? { ...finding, ...sizeRule('items', side, params.count) } : finding;
    }
    if (code === 'invalid_type' && params.expected.includes('object')) {
      // In a union, arrays and dates count as objects.
      const kinds = branchesAt(path).flatMap((node) => {
        const { proto } = node.basis ?? node;
        return hasFields(proto) ? classType(proto) : node.structure ? 'object' : [];
      });
      const others = params.expected.filter((type) => type !== 'object');
      return kinds.length ? { ...finding, ...wrongType([...others, ...kinds]) } : finding;
    }
    if (code !== 'no_match') return finding;
    const union = nodeAt(root, path);
    if (!union || !isPure(union)) return finding;
    // ArkType stops each branch at its first issue. Run alone, a branch gives them all.
    const branches = branchesOf(union).map((branch) => {
      const result = branch.traverse(value);
      const issues = isErrors(result) ? arktypeAdapter.extract(result) : [];
      return issues?.flatMap((issue) => convert(issue, path)) ?? [];
    });
    return branches.every((branch) => branch.length)
      ? { ...finding, params: { branches } }
      : finding;
  };
}

export const arktypeRunner: Runner = (schema) => {
  const standard = schema['~standard'];
  if (!isObject(standard) || standard.vendor !== 'arktype' || !hasMethod(schema, 'traverse'))
    return undefined;
  const root = schema as unknown as ArkNode;
  const complete = completer(root);

  function run(input: unknown): Outcome {
    // Unlike a plain call, `traverse` ignores an `onFail` that would throw.
    const result = root.traverse(input);
    return isErrors(result) ? { success: false, failure: result } : { success: true, data: result };
  }

  return {
    adapter: {
      ...arktypeAdapter,
      convert: (issues: readonly ArkIssue[], context) =>
        arktypeAdapter.convert(issues, context).map(complete),
    },
    run,
    runAsync: run,
  };
};
