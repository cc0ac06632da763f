import { groupBy } from '../model/collections.js';
import { isNumber } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { withoutEchoes } from './echoes.js';

/** An issue that stands for `count` like it, in different items of an array. */
export interface Folded {
  readonly issue: Issue;
  readonly count: number;
}

/** The issues that a text shows, and how many it leaves out. */
export interface Selection {
  readonly shown: readonly Folded[];
  readonly omitted: number;
}

function repeatKey({ path, code, message, target, in: location }: Issue): string {
  const steps = path.map((step) => (isNumber(step) ? '*' : `${step.length}:${step}`));
  return `${steps.join('')} ${code} ${target ?? ''} ${location ?? ''} ${message}`;
}

/** Fits issues into a limit. Repeats are folded only when they do not fit, since that loses their indices. */
export function select(all: readonly Issue[], limit: number, omittedBefore = 0): Selection {
  const issues = withoutEchoes(all);
  if (issues.length <= limit) {
    return { shown: issues.map((issue) => ({ issue, count: 1 })), omitted: omittedBefore };
  }
  const groups = [...groupBy(issues, repeatKey).values()].slice(0, limit);
  const shown = groups.map((group) => ({ issue: group[0], count: group.length }));
  const omitted = shown.reduce((rest, { count }) => rest - count, issues.length);
  return { shown, omitted: omitted + omittedBefore };
}
