import { safeParse, safeParseAsync, toIssues, type Issue, type Schema } from 'plainfault';
import { sorted, toLine, type Line, type Mistake } from './mistake.js';
import type { Route } from './routes.js';
import { validatorNames, validators, type ValidatorName } from './validators/index.js';

/** What one validator gave for a mistake on one route. */
export interface Cell {
  readonly name: ValidatorName;
  readonly route: Route;
  readonly lines: Line[];
}

/** Runs a schema in the sync wrapper, unless its validator has no sync call. */
export async function parseIn(name: ValidatorName, schema: Schema, input: unknown) {
  return 'isAsync' in validators[name] ? safeParseAsync(schema, input) : safeParse(schema, input);
}

async function cellsIn(name: ValidatorName, mistake: Mistake): Promise<Cell[]> {
  const built = validators[name].build(mistake);
  if (!built) return [];
  const { input } = mistake;
  const cell = (route: Route, issues: readonly Issue[] = []) => ({
    name,
    route,
    lines: sorted(issues.map(toLine)),
  });
  return [
    ...(built.schema ? [cell('wrapper', (await parseIn(name, built.schema, input)).issues)] : []),
    cell('input', toIssues(await built.validate(input), { input })),
    cell('error', toIssues(await built.validate(input))),
  ];
}

/** Runs a mistake in every validator that can express it, on every route. */
export async function cellsOf(mistake: Mistake): Promise<Cell[]> {
  const cells: Cell[] = [];
  for (const name of validatorNames) cells.push(...(await cellsIn(name, mistake)));
  return cells;
}
