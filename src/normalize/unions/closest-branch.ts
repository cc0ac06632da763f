// Which branch of a union was meant. Each question is asked only of the branches that the last left:
// 1. Which have no tag that belongs to another branch?
// 2. Which keep the most of what was given, so that the least is dropped or emptied?
//    Dropping a few keys still beats changing many values.
// 3. Which need the fewest changes? A slip in a key or a listed word is the smallest.

import type { Finding } from '../../model/finding.js';
import { startsWith } from '../../model/path.js';
import type { Branch, Comparison } from './alternatives.js';
import { changesOf, lossesOf } from './distance.js';
import { missingTag, tagDistances, wrongTag } from './tags.js';

function least(branches: Branch[], distances: readonly number[]): Branch[] {
  const shortest = distances.reduce((a, b) => Math.min(a, b));
  return branches.filter((_, at) => distances[at] === shortest);
}

function leastBy(
  distancesOf: typeof lossesOf,
  branches: Branch[],
  comparison: Comparison,
): Branch[] {
  return branches.length < 2 ? branches : least(branches, distancesOf(branches, comparison));
}

/** More keys than this are no slip, and are not worth dropping to spare some values. */
const FEW_KEYS = 3;

const isAboutValue = ({ code }: Finding) => code !== 'required' && code !== 'unknown_key';

/** Whether a rival asks only to drop a few keys, where a branch asks to change many other values. */
function sparesChanges(rival: Branch, branch: Branch, { pass }: Comparison): boolean {
  const most = rival.length + 1;
  if (branch.length <= most) return false;
  const dropped = rival.filter(({ code }) => code === 'unknown_key');
  if (!dropped.length || dropped.length > FEW_KEYS) return false;
  const staysWrong = (each: Finding) =>
    isAboutValue(each) && !dropped.some(({ path }) => startsWith(each.path, path));
  return pass.context.budget.spend(branch.length) && branch.filter(staysWrong).length > most;
}

/** The branches that lose the least, unless keeping a key costs many changes. */
function mostKept(branches: Branch[], comparison: Comparison): Branch[] {
  const keeping = leastBy(lossesOf, branches, comparison);
  const dropping = branches.filter((rival) =>
    keeping.every((branch) => sparesChanges(rival, branch, comparison)),
  );
  return dropping.length ? dropping : keeping;
}

/** The closest of some branches whose type fits. A tag that none of them takes is all that is said. */
export function closest(branches: Branch[], comparison: Comparison): Branch[] {
  const { depth, pass } = comparison;
  const byTags =
    branches.length < 2 ? branches : least(branches, tagDistances(branches, comparison));
  if (byTags.length < 2) return byTags;
  const byLoss = mostKept(byTags, comparison);
  const best = leastBy(changesOf, byLoss, comparison);

  const tag =
    wrongTag(best[0] ?? [], byLoss, byTags, depth) ??
    (byLoss.length > 1 && missingTag(byLoss, depth));
  if (!tag) return best;
  pass.tags.add(tag);
  return [[tag]];
}
