import { flatMap } from '../model/collections.js';
import { isAuthored, MAX_UNION_DEPTH, type Finding } from '../model/finding.js';
import { createIds, type IdOf } from '../model/trie.js';
import type { RunContext } from './options.js';
import { refine } from './refine.js';
import { tidy } from './tidy.js';
import type { UnionPass } from './unions/alternatives.js';
import { chooseBranch, type Union } from './unions/choose-branch.js';

const MAX_SEARCHES = 50;

const isUnion = (finding: Finding): finding is Union => finding.code === 'no_match';

/**
 * Drops the unions that a missing key explains: "must have a or b" where `a` is asked for anyway,
 * and an object that fits several branches because it lacks the key that tells them apart.
 */
function withoutExplained(findings: Finding[], idOf: IdOf): Finding[] {
  const missing = findings.some(isUnion) ? findings.filter(({ code }) => code === 'required') : [];
  if (!missing.length) return findings;
  const places = new Set(missing.map(({ path }) => idOf(path)));
  const parents = new Set(missing.map(({ path }) => idOf(path.slice(0, -1))));
  const isAskedFor = ({ code, path }: Finding) => code === 'required' && places.has(idOf(path));
  const isExplained = ({ path, params: { branches } }: Union) =>
    branches.length ? branches.some((branch) => branch.every(isAskedFor)) : parents.has(idOf(path));
  return findings.filter((each) => !isUnion(each) || isAuthored(each) || !isExplained(each));
}

function refineAll(findings: Finding[], context: RunContext): Finding[] {
  context.budget.allowFor(findings.length);
  return 'input' in context ? findings.map((each) => refine(each, context.input)) : findings;
}

function settleUnions(refined: Finding[], pass: UnionPass, depth: number): Finding[] {
  const { context } = pass;
  if (!refined.some(isUnion)) return tidy(refined);

  const showsAll = context.unions === 'all';
  const settled = flatMap(refined, (finding): Finding | Finding[] => {
    if (!isUnion(finding)) return finding;
    const nested = depth < MAX_UNION_DEPTH ? finding.params.branches : [];
    const branches =
      pass.settled.get(nested) ??
      nested.map((branch) => settleUnions(refineAll(branch, context), pass, depth + 1));
    pass.settled.set(nested, branches);
    return showsAll
      ? { ...finding, params: { branches } }
      : chooseBranch(finding, branches, refined, pass);
  });
  return tidy(showsAll ? settled : withoutExplained(settled, pass.idOf));
}

/** Decides which findings stand: checks them against the input, resolves unions, drops echoes. */
export function settle(findings: Finding[], context: RunContext): Finding[] {
  const refined = refineAll(findings, context);
  if (!refined.some(isUnion)) return tidy(refined);
  const idOf = createIds();
  const pass: UnionPass = {
    context,
    idOf,
    searches: MAX_SEARCHES,
    settled: new Map(),
    tags: new Set(),
  };
  return settleUnions(refined, pass, 0);
}
