import { Budget } from '../../model/budget.js';
import { groupBy } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { hasFields, isList, isNumber, isString } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { wrongType } from '../../model/rules.js';
import { createIds } from '../../model/trie.js';
import { sizeRule } from '../shared/bounds.js';
import { arktypeAdapter, convert, type Origin } from './adapter.js';
import { isErrors } from './errors.js';
import { branchesOf, classType, isPure, isTag, nodeAt, unionAbove, type ArkNode } from './nodes.js';
import { unitRule } from './rules.js';

/** A node, with the value that it judged and the path of that value. */
interface Run extends Origin {
  readonly node: ArkNode;
  /** How many unions above it were run again. */
  readonly reruns: number;
  readonly budget: Budget;
}

/** A value is judged once more for each union above it, so only this many are run again. */
const MAX_RERUNS = 4;

/** A literal with a description speaks for itself, as those inside `string.uuid` do. */
const isUnit = ({ kind, meta }: ArkNode) => kind === 'unit' && !meta.description;

/** ArkType may name only the type of such a literal, or leave it out. */
const isTextOrNumber = (node: ArkNode) =>
  isUnit(node) && (isString(node.unit) || isNumber(node.unit));

function findingsOf(run: Run): Finding[] {
  if (!run.budget.spendOn(run.value)) return [];
  const result = run.node.traverse(run.value);
  const issues = (isErrors(result) && arktypeAdapter.extract(result)) || [];
  const findings = issues.flatMap((issue) => convert(issue, run));
  const hasWrongTag = findings.some(
    ({ code, params, path }) =>
      code === 'invalid_value' &&
      params.allowed.length === 1 &&
      path.length === run.path.length + 1,
  );
  // A branch with a wrong tag will not be chosen, so the unions inside it need no second run.
  return complete(findings, hasWrongTag ? { ...run, reruns: MAX_RERUNS } : run);
}

/**
 * ArkType picks a branch by any field that tells them apart, or else stops each at its first issue.
 * Run alone, every branch gives all its issues, and the choice is made as for other validators.
 */
function rerun(run: Run): Finding | undefined {
  const { node, value, path, reruns } = run;
  if (reruns >= MAX_RERUNS || !isPure(node)) return undefined;
  const all = branchesOf(node);
  const units = all.filter(isUnit).map(({ unit }) => unit);
  const branches = all
    .filter((branch) => !isUnit(branch))
    .map((branch) => findingsOf({ ...run, node: branch, reruns: reruns + 1 }));
  if (units.includes(value) || !branches.every((branch) => branch.length)) return undefined;
  if (units.length) branches.unshift([{ ...unitRule(units, value), path, value }]);
  return { code: 'no_match', params: { branches }, path, value };
}

function completeOne(finding: Finding, run: Run): Finding {
  const { code, params, path, value, authored } = finding;
  const node = nodeAt(run.node, path.slice(run.path.length));
  if (!node) return finding;
  const branches = branchesOf(node);
  if (code === 'required' && !authored) {
    const { message } = node.meta;
    return isString(message) ? { ...finding, message, authored: true, fixed: true } : finding;
  }
  if (code === 'wrong_count' && isList(value)) {
    const isTuple = branches.some(({ structure }) => structure?.sequence?.prefix);
    const side = value.length > params.count ? 'max' : 'min';
    return isTuple ? { ...finding, ...sizeRule('items', side, params.count) } : finding;
  }
  const hidesLiterals =
    code !== 'required' && branches.some(isTextOrNumber) && !branches.every(isUnit);
  const isChoice =
    hidesLiterals || code === 'no_match' || (code === 'invalid_value' && !branches.every(isUnit));
  const again = isChoice && !authored && rerun({ ...run, node, value, path });
  if (again) return again;
  if (code === 'invalid_type' && params.expected.includes('object')) {
    // In a union, ArkType calls arrays and dates objects.
    const kinds = branches.flatMap((branch) => {
      const { proto } = branch.basis ?? branch;
      return hasFields(proto) ? classType(proto) : branch.structure ? 'object' : [];
    });
    const others = params.expected.filter((type) => type !== 'object');
    return kinds.length ? { ...finding, ...wrongType([...others, ...kinds]) } : finding;
  }
  return finding;
}

/** Adds what the schema knows and the error lacks. */
export function complete(findings: readonly Finding[], run: Run): Finding[] {
  const { node: root, value, path: base } = run;
  const unionOf = ({ path }: Finding) => {
    const [node, depth] = unionAbove(root, path.slice(base.length)) ?? [];
    return node && { node, path: path.slice(0, base.length + Number(depth)) };
  };
  const idOf = createIds();
  const groups = groupBy(findings, (finding) => {
    const union = unionOf(finding);
    return union ? idOf(union.path) : finding;
  });
  return [...groups.values()].flatMap((group) => {
    const [{ code, path }] = group;
    const union = !group.some(({ authored }) => authored) && unionOf(group[0]);
    // A missing tag is the whole mistake, so the branches are not run again.
    const isOpen = union && !(code === 'required' && isTag(union.node, path[union.path.length]));
    const again =
      isOpen &&
      rerun({ ...run, ...union, value: locate(value, union.path.slice(base.length)).value });
    return again || group.map((finding) => completeOne(finding, run));
  });
}
