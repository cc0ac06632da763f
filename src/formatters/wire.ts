import type { Issue } from '../model/issue.js';
import { toJsonObject, toJsonValue, type JsonLimits } from '../model/json.js';
import { clipPath } from '../model/path.js';
import { cut } from '../model/text.js';
import type { FormatOptions } from './options.js';

/** Issues of bounded number and size, and how many were left out. */
export interface WireIssues {
  issues: Issue[];
  omitted?: number;
}

// Far above what a schema needs, and enough for an enum of every country.
const PARAMS: JsonLimits = { length: 1000, values: 300 };
const MAX_NESTED = 50;
/** A label may be made from a key, and any of these may have come in a stranger's body. */
const NAMES = ['label', 'variable', 'file'] as const;

function bound(issue: Issue, room: { nested: number }): Issue {
  const copy = { ...issue, path: clipPath(issue.path, 256, 64), message: cut(issue.message, 2000) };
  for (const name of NAMES) if (issue[name]) copy[name] = cut(issue[name], 500);
  if (issue.value !== undefined) copy.value = toJsonValue(issue.value, PARAMS);
  if (issue.code !== 'no_match')
    return { ...copy, params: toJsonObject(issue.params, PARAMS) } as Issue;

  let omitted = issue.params.omitted ?? 0;
  const branches: Issue[][] = [];
  for (const branch of issue.params.branches) {
    const fitting = branch.slice(0, room.nested);
    room.nested -= fitting.length;
    omitted += branch.length - fitting.length;
    if (fitting.length) branches.push(fitting.map((inner) => bound(inner, room)));
  }
  const { branches: _branches, ...others } = issue.params;
  const params = { branches, ...toJsonObject(others, PARAMS), ...(omitted && { omitted }) };
  return { ...copy, code: 'no_match', params };
}

/** What a response may hold, however large the request was. `maxIssues` is 100 by default. */
export function toWire(issues: readonly Issue[], options: FormatOptions): WireIssues {
  const sent = issues
    .slice(0, options.maxIssues ?? 100)
    .map((issue) => bound(issue, { nested: MAX_NESTED }));
  const omitted = issues.length - sent.length + (options.omitted ?? 0);
  return omitted ? { issues: sent, omitted } : { issues: sent };
}
