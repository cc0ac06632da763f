import type { ParseFailure, ParseSuccess } from '../../../api/parse-result.js';
import type { ParseOptions } from '../../../api/run.js';
import { running, toIssues } from '../../../api/every-validator.js';
import { planFor } from '../../../api/plans.js';
import type { Schema } from '../../../api/schema.js';
import { isString } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { checkOptions, misuse } from '../../../model/misuse.js';
import { formatPath, type Path } from '../../../model/path.js';
import { validateNow } from '../shared/startup-error.js';
import { EnvError } from './env-error.js';
import { environmentOf, UNDECODED, type Variable } from './environment.js';
import { gather } from './gather.js';
import { ENV_RULES, type EnvOptions } from './options.js';
import { survey } from './rows.js';
import { revealSelector, secretSelector, type Selector } from './selectors.js';

/** What `safeParseEnv` gives. `toEnvReport` takes it whether it is a success or not. */
export type EnvResult<Output, Input = Output> =
  ParseSuccess<Output> | (Omit<ParseFailure, 'error'> & { readonly error: EnvError<Input> });

/** An alias that belongs to no field would be ignored, and its variable would seem not to be set. */
function checkAliases({ aliases = {} }: EnvOptions, variables: readonly Variable[]): void {
  const known = new Set(variables.flatMap(({ name, path }) => [name, formatPath(path)]));
  const stray = Object.keys(aliases).find((key) => !known.has(key));
  if (stray !== undefined)
    throw misuse(
      `"${stray}" in option "aliases"`,
      'a field of the schema or the name of its variable',
    );
}

/** Finds the variable whose value holds a path. */
function ownerLookup(variables: readonly Variable[]): (path: Path) => Variable | undefined {
  const byPath = new Map(variables.map((variable) => [formatPath(variable.path), variable]));
  return (path) =>
    path.map((_, last) => byPath.get(formatPath(path.slice(0, last + 1)))).find(Boolean);
}

/** A value that lost characters on its way in passes most schemas, and fails later as a wrong password. */
function encodingIssues(variables: readonly Variable[]): Issue[] {
  const message = 'Has bytes that are not UTF-8, so save its file as UTF-8';
  return variables
    .filter(({ value }) => isString(value) && value.includes(UNDECODED))
    .map(({ path }) => ({
      code: 'check_failed',
      path: [...path],
      params: { key: 'encoding' },
      message,
      authored: true,
    }));
}

export function checkEnv(schema: Schema, options: EnvOptions): EnvResult<unknown> {
  checkOptions(options, ENV_RULES);
  planFor(options);
  running.validatorFor(schema);
  // The rest goes to an error, which must neither keep the source nor start with the prefix.
  const { source: _source, prefix, groups, ...common } = options;
  const { secrets, reveal, labels } = common;

  const environment = environmentOf(options);
  const { input, variables, named, isComplete } = gather(schema, environment);
  if (isComplete) checkAliases(options, variables);

  const ownerOf = ownerLookup(variables);
  const pathsOf = (select: Selector) =>
    variables.filter(select).map(({ path }) => formatPath(path));
  const wording: ParseOptions = {
    ...common,
    in: 'env',
    secrets: [...(secrets ?? []), ...pathsOf(secretSelector(secrets))],
    reveal: pathsOf(revealSelector(reveal)),
    // Messages that speak of other fields then use the names of their variables.
    labels: labels ?? ((path) => ownerOf(path)?.name),
  };
  const result = validateNow(schema, input, wording);
  const found = [...toIssues(encodingIssues(named), wording), ...(result.issues ?? [])];

  const { names, values, hasUtf16File } = environment;
  const read = { variables, names, values, hasUtf16File, prefix, groups, secrets, reveal };
  if (result.success && !found.length) return survey.attach({ ...result }, read);

  const issues = found.map(({ label, ...issue }): Issue => {
    const owner = ownerOf(issue.path);
    return { ...issue, ...(labels && label && { label }), ...(owner && { variable: owner.name }) };
  });
  const error = new EnvError(issues, read, { ...common, original: result.error?.original });
  const failure = { success: false, issues, error: survey.attach(error, read) } as const;
  return survey.attach(Object.defineProperty(failure, 'locale', { value: common.locale }), read);
}
