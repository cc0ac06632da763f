import { formatPath, type Issue, type IssueCode } from 'plainfault';
import type { Limit } from './limits.js';
import type { Route } from './routes.js';
import { object, type Form, type Spec } from './spec.js';
import type { ValidatorName } from './validators/index.js';

/** An issue in short. The path of an issue about a key ends in " (key)". */
export type Line = readonly [path: string, code: IssueCode, params: object, message: string];

/** What some validators give in place of a mistake's issues, and why. */
export interface Difference {
  readonly limit: Limit;
  readonly gives: readonly Line[];
  /** Set where the limit shows in only some of the validators that have it. */
  readonly only?: readonly ValidatorName[];
}

export interface Mistake extends Form {
  readonly name: string;
  readonly input: unknown;
  readonly issues: readonly Line[];
  readonly differences?: readonly Difference[];
}

type Rule = readonly [code: IssueCode, params: object, message: string];

/** A mistake in the one field of an object. For `undefined`, the field is absent. */
export function inField(
  name: string,
  spec: Spec,
  value: unknown,
  rule: Rule,
  ...differences: Difference[]
): Mistake {
  return inside(name, spec, value, [['field', ...rule]], ...differences);
}

/** The same, for issues that name their own paths. */
export function inside(
  name: string,
  spec: Spec,
  value: unknown,
  issues: Line[],
  ...differences: Difference[]
): Mistake {
  const input = value === undefined ? {} : { field: value };
  return { name, spec: object({ field: spec }), input, issues, differences };
}

/** A difference in the one issue of a field. */
export function but(limit: Limit, rule: Rule, only?: Difference['only']): Difference {
  return { limit, gives: [['field', ...rule]], only };
}

export const REQUIRED: Rule = ['required', {}, 'Must be provided'];
export const UNKNOWN: Rule = ['unknown_key', {}, 'Is not a known field'];
export const notText = (received?: string): Rule => wrongType(['string'], received, 'Must be text');
export const notNumber = (received?: string): Rule =>
  wrongType(['number'], received, 'Must be a number');
export const notObject = (received?: string): Rule =>
  wrongType(['object'], received, 'Must be a group of fields');

export function wrongType(expected: string[], received: string | undefined, message: string): Rule {
  return ['invalid_type', { expected, ...(received && { received }) }, message];
}

export function toLine({ path, target, code, params, message }: Issue): Line {
  const shown =
    code === 'no_match'
      ? { branches: params.branches.map((branch) => branch.map(toLine)) }
      : params;
  return [formatPath(path) + (target ? ' (key)' : ''), code, shown, message];
}

/** Each validator has its own order, which issues keep. */
export function sorted(lines: readonly Line[]): Line[] {
  return lines.toSorted((a, b) => `${a[0]} ${a[1]}`.localeCompare(`${b[0]} ${b[1]}`, 'en'));
}

/** The same for all validators: without the input, there is no `received`, and no value to guess from. */
export function withoutInput([path, code, params, message]: Line): Line {
  const { received: _received, branches, ...rest } = params as Record<string, unknown>;
  if (branches) rest.branches = (branches as Line[][]).map((branch) => branch.map(withoutInput));
  if (code !== 'invalid_value') return [path, code, rest, message.replace('a finite ', 'a ')];
  const { suggestion: _suggestion, ...plain } = rest;
  return [path, code, plain, message.replace(/\. Did you mean .*/, '')];
}

/** The difference that a validator shows on a route, if any. */
export function differenceIn(
  { differences }: Mistake,
  name: ValidatorName,
  route: Route,
): Difference | undefined {
  return differences?.find(
    ({ limit, only = limit.validators }) => only.includes(name) && limit.routes.includes(route),
  );
}

export function expectedLines(mistake: Mistake, route: Route, difference?: Difference): Line[] {
  const lines = difference?.gives ?? mistake.issues;
  return sorted(route === 'error' ? lines.map(withoutInput) : lines);
}
