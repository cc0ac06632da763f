import { groupBy } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import type { Secrets } from '../../../model/secrets.js';
import { attachment } from '../shared/startup-error.js';
import type { Environment, Variable } from './environment.js';
import type { EnvOptions } from './options.js';
import { selector } from './selectors.js';

/** What one call read, as `toEnvReport` needs it. */
export interface Survey extends Pick<EnvOptions, 'groups' | 'prefix' | 'reveal'> {
  readonly variables: readonly Variable[];
  /** The names of all variables that are set, whether the schema wants them or not. */
  readonly names: () => string[];
  readonly values?: Environment['values'];
  readonly hasUtf16File?: boolean;
  readonly secrets?: Secrets | undefined;
}

export const survey = /* @__PURE__ */ attachment<Survey>('env');

/** A variable with its verdict. */
export interface Row {
  readonly variable: Variable;
  readonly status: 'ok' | 'missing' | 'invalid';
  readonly issues: readonly Issue[];
  readonly group: string | undefined;
}

function statusOf({ value, isEmpty }: Variable, issues: readonly Issue[]): Row['status'] {
  if (!issues.length) return 'ok';
  const isMissing =
    value === undefined || (isEmpty && issues.some(({ code }) => code === 'required'));
  return isMissing ? 'missing' : 'invalid';
}

/** One row for each name, in the order of the schema. A variable is in the first group that fits. */
export function rowsOf({ variables, groups = {} }: Survey, issues: readonly Issue[]): Row[] {
  const byName = groupBy(issues, (issue) => issue.variable);
  const sections = Object.entries(groups).map(([name, members]) => ({
    name,
    has: selector(members),
  }));
  return Array.from(
    groupBy(variables, ({ name }) => name),
    ([name, [variable]]) => {
      const own = byName.get(name) ?? [];
      const group = sections.find(({ has }) => has(variable))?.name;
      return { variable, status: statusOf(variable, own), issues: own, group };
    },
  );
}
