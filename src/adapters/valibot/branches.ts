import { stepsOf, type ValibotIssue } from './issue.js';

const isTag = (issue: ValibotIssue) => issue.type === 'literal' && stepsOf(issue).length === 1;
const isAbsent = (issue: ValibotIssue) => issue.received === 'undefined';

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
    const standsAlone = !step || !last?.path;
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

/**
 * Valibot lists the issues of all branches without boundaries, so they are inferred. Where a tag
 * fits, that branch's issues may follow another's unmarked: from its first issue on a value that
 * is there, or, if one run is all there is, at least the last.
 */
export function splitBranches(issues: readonly ValibotIssue[]): ValibotIssue[][] {
  const runs = cutAtEvidence(issues);
  const objectRuns = runs.filter(([first]) => first?.path);
  return runs.flatMap((run) => {
    const [first] = run;
    const isOnlyRun = runs.length === 1;
    if (!first || !(isOnlyRun || (isTag(first) && objectRuns.length > 1))) return [run];
    const present = isTag(first) ? run.findIndex((issue, at) => at > 0 && !isAbsent(issue)) : -1;
    const start = present < 0 && isOnlyRun ? run.length - 1 : present;
    return start > 0 ? [run.slice(0, start), run.slice(start)] : [run];
  });
}
