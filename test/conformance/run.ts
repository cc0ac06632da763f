import { sorted, toLine, type Line, type Mistake } from './mistake.js';
import { issuesBy, ROUTES, type Route } from './routes.js';
import { validatorNames, validators, type ValidatorName } from './validators/index.js';

/** What one validator gave for a mistake on one route. */
export interface Cell {
  readonly name: ValidatorName;
  readonly route: Route;
  readonly lines: Line[];
}

/** Runs a mistake in every validator that can express it, on every route. */
export function cellsOf(mistake: Mistake): Cell[] {
  return validatorNames.flatMap((name) => {
    const built = validators[name].build(mistake);
    return ROUTES.flatMap((route) => {
      const issues = built && issuesBy(route, built, mistake.input);
      return issues ? { name, route, lines: sorted(issues.map(toLine)) } : [];
    });
  });
}
