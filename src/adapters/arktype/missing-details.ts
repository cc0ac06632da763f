import { groupBy } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { hasFields, isList, isString } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Path } from '../../model/path.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { arktypeAdapter, convert } from './adapter.js';
import { isErrors } from './errors.js';
import { branchesOf, classType, isPure, isTag, nodeAt, unionAbove, type ArkNode } from './nodes.js';

/** A node, with the value that it judged and the path of that value. */
interface Run {
  readonly node: ArkNode;
  readonly value: unknown;
  readonly path: Path;
  /** How many unions above it were run again. */
  readonly reruns: number;
}

/** A value is judged once more for each union above it, so only this many are run again. */
const MAX_RERUNS = 4;

const isUnit = ({ kind }: ArkNode) => kind === 'unit';

function findingsOf(run: Run): Finding[] {
  const result = run.node.traverse(run.value);
  const issues = (isErrors(result) && arktypeAdapter.extract(result)) || [];
  const findings = issues.flatMap((issue) => convert(issue, run.path));
  const hasWrongTag = findings.some(
    ({ code, params, path }) =>
      code === 'invalid_value' &&
      params.allowed.length === 1 &&
      path.length === run.path.length + 1,
  );
  return complete(findings, hasWrongTag ? { ...run, reruns: MAX_RERUNS } : run);
}

/**
 * ArkType picks a branch by any field that tells them apart, or else stops each at its first issue.
 * Run alone, every branch gives all its issues, and the choice is made as for other validators.
 */
function rerun({ node, value, path, reruns }: Run): Finding | undefined {
  if (reruns >= MAX_RERUNS || !isPure(node)) return undefined;
  const all = branchesOf(node);
  const units = all.filter(isUnit).map(({ unit }) => unit);
  const branches = all
    .filter((branch) => !isUnit(branch))
    .map((branch) => findingsOf({ node: branch, value, path, reruns: reruns + 1 }));
  if (units.includes(value) || !branches.every((branch) => branch.length)) return undefined;
  if (units.length) branches.unshift([{ ...notOneOf(units), path, value }]);
  return { code: 'no_match', params: { branches }, path, value };
}

function completeOne(finding: Finding, { node: root, path: base, reruns }: Run): Finding {
  const { code, params, path, value, authored } = finding;
  const node = nodeAt(root, path.slice(base.length, code === 'unknown_key' ? -1 : undefined));
  if (!node) return finding;
  const branches = branchesOf(node);
  if (code === 'unknown_key') {
    const props = branches.flatMap(({ structure }) => structure?.props ?? []);
    return { ...finding, knownKeys: props.map(({ key }) => key).filter(isString) };
  }
  if (code === 'required' && !authored) {
    const { message } = node.meta;
    return isString(message) ? { ...finding, message, authored: true } : finding;
  }
  if (code === 'wrong_count' && isList(value)) {
    const isTuple = branches.some(({ structure }) => structure?.sequence?.prefix);
    const side = value.length > params.count ? 'max' : 'min';
    return isTuple ? { ...finding, ...sizeRule('items', side, params.count) } : finding;
  }
  if (code === 'invalid_type' && params.expected.includes('object')) {
    // In a union, arrays and dates count as objects.
    const kinds = branches.flatMap((branch) => {
      const { proto } = branch.basis ?? branch;
      return hasFields(proto) ? classType(proto) : branch.structure ? 'object' : [];
    });
    const others = params.expected.filter((type) => type !== 'object');
    return kinds.length ? { ...finding, ...wrongType([...others, ...kinds]) } : finding;
  }
  const isChoice = code === 'no_match' || (code === 'invalid_value' && !branches.every(isUnit));
  return (isChoice && !authored && rerun({ node, value, path, reruns })) || finding;
}

/** Adds what the schema knows and the error lacks. */
export function complete(findings: readonly Finding[], run: Run): Finding[] {
  const { node: root, value, path: base, reruns } = run;
  const unionOf = ({ path }: Finding) => {
    const [node, depth] = unionAbove(root, path.slice(base.length)) ?? [];
    return node && { node, path: path.slice(0, base.length + Number(depth)) };
  };
  const groups = groupBy(findings, (finding) => {
    const union = unionOf(finding);
    return union ? JSON.stringify(union.path) : finding;
  });
  return [...groups.values()].flatMap((group) => {
    const [{ code, path }] = group;
    const union = !group.some(({ authored }) => authored) && unionOf(group[0]);
    // Without its tag a value is meant for no branch, and nothing more is to be said.
    const isOpen = union && !(code === 'required' && isTag(union.node, path[union.path.length]));
    const again =
      isOpen &&
      rerun({ ...union, value: locate(value, union.path.slice(base.length)).value, reruns });
    return again || group.map((finding) => completeOne(finding, run));
  });
}
