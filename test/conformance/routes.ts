import { safeParse, toIssues, type Issue } from 'plainfault';
import type { Built } from './validators/dialect.js';

/** The three ways to issues, from the one that knows most to the one that knows least. */
export const ROUTES = ['wrapper', 'input', 'error'] as const;

export type Route = (typeof ROUTES)[number];

/** `undefined` for a validator that the parse wrappers cannot run. */
export function issuesBy(
  route: Route,
  { schema, validate }: Built,
  input: unknown,
): readonly Issue[] | undefined {
  if (route === 'wrapper') return schema && (safeParse(schema, input).issues ?? []);
  return toIssues(validate(input), route === 'input' ? { input } : {});
}
