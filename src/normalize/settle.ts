import { flatMap } from '../model/collections.js';
import { isAuthored, MAX_UNION_DEPTH, type Finding } from '../model/finding.js';
import { createIds, type IdOf } from '../model/trie.js';
import type { RunContext } from './options.js';
import { refine } from './refine.js';
import { tidy } from './tidy.js';
import type { UnionPass } from './unions/alternatives.js';
import { chooseBranch, type Union } from './unions/choose-branch.js';

const MAX_SEARCHES = 50;

const isOpenUnion = (finding: Finding): finding is Union => finding.code === 'no_match';

/**
 * Drops the unions that a missing key explains: "must have a or b" where `a` is asked for anyway,
 * and an object that fits several branches because it lacks the key that tells them apart.
 */
function withoutExplained(findings: Finding[], idOf: IdOf): Finding[] {
  const missing = findings.some(isOpenUnion)
    ? findings.filter(({ code }) => code === 'required')
    : [];
  if (!missing.length) return findings;
  const places = new Set(missing.map(({ path }) => idOf(path)));
  const parents = new Set(missing.map(({ path }) => idOf(path.slice(0, -1))));
  const isAskedFor = ({ code, path }: Finding) => code === 'required' && places.has(idOf(path));
  const isExplained = ({ path, params: { branches } }: Union) =>
    branches.length ? branches.some((branch) => branch.every(isAskedFor)) : parents.has(idOf(path));
  return findings.filter((each) => !isOpenUnion(each) || isAuthored(each) || !isExplained(each));
}

function settleAt(findings: Finding[], pass: UnionPass, depth: number): Finding[] {
  const { context } = pass;
  context.budget.allowFor(findings.length);
  const refined =
    'input' in context ? findings.map((finding) => refine(finding, context.input)) : findings;
  if (!refined.some(isOpenUnion)) return tidy(refined);

  const showsAll = context.unions === 'all';
  const settled = flatMap(refined, (finding): Finding | Finding[] => {
    if (!isOpenUnion(finding)) return finding;
    const nested = depth < MAX_UNION_DEPTH ? finding.params.branches : [];
    const branches =
      pass.settled.get(nested) ?? nested.map((branch) => settleAt(branch, pass, depth + 1));
    pass.settled.set(nested, branches);
    return showsAll
      ? { ...finding, params: { branches } }
      : chooseBranch(finding, branches, refined, pass);
  });
  return tidy(showsAll ? settled : withoutExplained(settled, pass.idOf));
}

/** Decides which findings stand: checks them against the input, resolves unions, drops echoes. */
export function settle(findings: Finding[], context: RunContext): Finding[] {
  const pass = { context, idOf: createIds(), searches: MAX_SEARCHES };
  return settleAt(findings, { ...pass, settled: new Map(), tags: new Set() }, 0);
}
