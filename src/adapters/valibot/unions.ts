import { groupBy, unique } from '../../model/collections.js';
import { stepsOf, type ValibotIssue } from './errors.js';

const keyOf = (issue: ValibotIssue) => stepsOf(issue)[0]?.key;
const isTag = (issue: ValibotIssue) => issue.type === 'literal' && stepsOf(issue).length === 1;
const isUnknownKey = (issue: ValibotIssue) =>
  issue.type === 'strict_object' && issue.expected === 'never' && stepsOf(issue).length === 1;
/** What a branch says of a value that was meant for another. */
const isAboutKeys = (issue: ValibotIssue) => issue.received === 'undefined' || isUnknownKey(issue);

/** Cuts where the issues prove that another branch begins. */
function cutAtEvidence(issues: readonly ValibotIssue[]): ValibotIssue[][] {
  const branches: ValibotIssue[][] = [];
  let seen = new Map<unknown, unknown>();
  for (const issue of issues) {
    const [step] = stepsOf(issue);
    const branch = branches.at(-1);
    const last = branch?.at(-1);
    // One branch visits a key once, and all that it finds there shares one path item.
    const revisits = !!step && seen.has(step.key) && seen.get(step.key) !== step;
    // An unknown key is the last thing that an object reports.
    const standsAlone = !step || !last?.path || isUnknownKey(last);
    if (!branch || revisits || standsAlone || (isTag(issue) && !branch.some(isTag))) {
      branches.push([issue]);
      seen = new Map();
    } else {
      branch.push(issue);
    }
    if (step) seen.set(step.key, step);
  }
  return branches;
}

/** Without tags, the branch that was meant is the one whose keys the value has. */
function aroundValues(run: readonly ValibotIssue[]): ValibotIssue[][] {
  const start = run.findIndex((issue) => !isAboutKeys(issue));
  const end = run.findLastIndex((issue) => !isAboutKeys(issue)) + 1;
  return [run.slice(0, start), run.slice(start, end), run.slice(end)].filter(
    ({ length }) => length,
  );
}

/**
 * Valibot lists the issues of all branches without boundaries, so they are inferred. Where a tag
 * fits, that branch's issues may follow another's unmarked: from its first issue on a value that
 * is there, or, if one run is all there is, at least the last.
 */
export function splitBranches(issues: readonly ValibotIssue[]): ValibotIssue[][] {
  const runs = cutAtEvidence(issues);
  const [only = [], other] = runs;
  if (!other && !only.some(isTag) && only.some(isAboutKeys) && !only.every(isAboutKeys))
    return aroundValues(only);
  const objectRuns = runs.filter(([first]) => first?.path);
  const runsByKey = groupBy(
    runs.flatMap((run) => unique(run.map(keyOf))),
    (key) => key,
  );
  // A field that several branches complain of is one that they share, and is no sign of another.
  const isSign = (issue: ValibotIssue) =>
    !isAboutKeys(issue) && runsByKey.get(keyOf(issue))?.length === 1;
  return runs.flatMap((run) => {
    const [first] = run;
    const isOnlyRun = runs.length === 1;
    if (!first || !(isOnlyRun || (isTag(first) && objectRuns.length > 1))) return [run];
    const present = isTag(first) ? run.findIndex((issue, at) => at > 0 && isSign(issue)) : -1;
    const start = present < 0 && isOnlyRun ? run.length - 1 : present;
    return start > 0 ? [run.slice(0, start), run.slice(start)] : [run];
  });
}
