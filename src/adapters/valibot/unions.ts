import { groupBy, unique } from '../../model/collections.js';
import { isObject, type Fields } from '../../model/guards.js';
import { samePath, toSegment } from '../../model/path.js';
import { couldRaise } from './error-origins.js';
import { isUnknownKey, stepsOf, type ValibotIssue } from './errors.js';

const keyOf = (issue: ValibotIssue) => stepsOf(issue)[0]?.key;
const isTag = (issue: ValibotIssue) => issue.type === 'literal' && stepsOf(issue).length === 1;
const isExtraKey = (issue: ValibotIssue) => isUnknownKey(issue) && stepsOf(issue).length === 1;
/** Missing and unknown keys suggest that the value was meant for another branch. */
const isAboutKeys = (issue: ValibotIssue) => issue.received === 'undefined' || isExtraKey(issue);

/** Takes off the missing keys at the end of a run, which a strict object lists before an unknown one. */
function takeMissingKeys(run: ValibotIssue[]): ValibotIssue[] {
  const isMissing = ({ type, received }: ValibotIssue) =>
    type === 'strict_object' && received === 'undefined';
  return run.splice(Math.max(1, run.findLastIndex((issue) => !isMissing(issue)) + 1));
}

/** Splits the list wherever two neighbours cannot come from the same branch. */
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
    const standsAlone = !step || !last?.path || isExtraKey(last);
    if (!branch || revisits || standsAlone || (isTag(issue) && !branch.some(isTag))) {
      const isSameObject = branch && revisits && !standsAlone && isExtraKey(issue);
      branches.push([...(isSameObject ? takeMissingKeys(branch) : []), issue]);
      seen = new Map();
    } else {
      branch.push(issue);
    }
    if (step) seen.set(step.key, step);
  }
  return branches;
}

/** Without tags, issues about values are taken for one branch, and those around them for others. */
function aroundValues(run: readonly ValibotIssue[]): ValibotIssue[][] {
  const start = run.findIndex((issue) => !isAboutKeys(issue));
  const end = run.findLastIndex((issue) => !isAboutKeys(issue)) + 1;
  return [run.slice(0, start), run.slice(start, end), run.slice(end)].filter(
    ({ length }) => length,
  );
}

/**
 * Valibot lists the issues of all branches in a row, and without the schema the boundaries are a
 * guess. The branch whose tag fits has no tag issue to mark its start. It is taken to begin at the
 * first wrong value that no other branch mentions or, failing that, to be the last issue.
 */
export function guessBranches(issues: readonly ValibotIssue[]): ValibotIssue[][] {
  const runs = cutAtEvidence(issues);
  const [only = [], other] = runs;
  if (!other && !only.some(isTag) && only.some(isAboutKeys) && !only.every(isAboutKeys))
    return aroundValues(only);
  const objectRuns = runs.filter(([first]) => first?.path);
  const runsByKey = groupBy(
    runs.flatMap((run) => unique(run.map(keyOf))),
    (key) => key,
  );
  // Several branches may share a field, so an issue there does not mark a new branch.
  const isSign = (issue: ValibotIssue) =>
    !isAboutKeys(issue) && runsByKey.get(keyOf(issue))?.length === 1;
  return runs.flatMap((run) => {
    const [first] = run;
    const isOnlyRun = runs.length === 1;
    if (!first || !(isOnlyRun || (isTag(first) && objectRuns.length > 1))) return [run];
    const present = isTag(first) ? run.findIndex((issue, at) => at > 0 && isSign(issue)) : -1;
    // Of two strict objects, the one that refuses no key is the one that was meant.
    const isFirstMeant = first.type === 'strict_object' && run.some(isExtraKey);
    const start = present < 0 && isOnlyRun ? (isFirstMeant ? 1 : run.length - 1) : present;
    return start > 0 ? [run.slice(0, start), run.slice(start)] : [run];
  });
}

const isWrongType = ({ kind, path }: ValibotIssue) => kind === 'schema' && !path;

/** So many of an option's first issues are searched for one that comes again. */
const MAX_COMPARED = 20;

/** The same issue a second time comes from the next option. */
function isRepeat(issue: ValibotIssue, taken: readonly ValibotIssue[]): boolean {
  const keysOf = (each: ValibotIssue) => stepsOf(each).map(({ key }) => toSegment(key));
  return taken
    .slice(0, MAX_COMPARED)
    .some(
      (each) =>
        each.type === issue.type &&
        each.message === issue.message &&
        samePath(keysOf(each), keysOf(issue)),
    );
}

/** Gives each option of a union its issues, in the order that they ran; `undefined` if some fit none. */
export function splitByOption(issues: readonly ValibotIssue[], options: readonly unknown[]) {
  let next = 0;
  const groups = options.map((option) => {
    const taken: ValibotIssue[] = [];
    const visited = new Map<unknown, Fields>();
    for (let issue = issues[next]; issue && couldRaise(option, issue); issue = issues[++next]) {
      const [step] = stepsOf(issue);
      const last = taken.at(-1);
      // A value of the wrong type is all that an option reports.
      if (last && (isWrongType(last) || isWrongType(issue))) break;
      // A group or a list visits each key once, with one path item. An object ends at an unknown key.
      if (step && isObject(option) && (option.entries ?? option.item)) {
        if ((visited.get(step.key) ?? step) !== step || (last && isExtraKey(last))) break;
        visited.set(step.key, step);
      }
      if (isRepeat(issue, taken)) break;
      taken.push(issue);
    }
    return { option, taken };
  });
  return next === issues.length ? groups : undefined;
}
