import { syncOutcome, type Outcome } from '../../../adapters/shared/runner.js';
import { running, toIssues } from '../../../api/every-validator.js';
import { issuesOfRun } from '../../../api/issues-of-run.js';
import { validatorOptionsFor } from '../../../api/validator-options.js';
import { isError, type Fields } from '../../../model/guards.js';
import type { Issue, IssueLocation } from '../../../model/issue.js';
import { misuse } from '../../../model/misuse.js';
import { FORM_TYPES, mediaTypeOf } from '../http/headers.js';
import { depthRejection, emptyBody } from './body-faults.js';
import { issuesOfMember } from './member.js';
import type { ReadingOptions } from './options.js';
import { rejectionError, rejectionFrom, type Rejection } from './rejection.js';
import { withLists, withSchemaSpelling, type ArraysOption } from './reshape.js';
import { resolveOptions, type GivenOptions } from './validator-options.js';

/** What an app's check gives: issues from `createIssue`, or nothing when all is well. */
export type CheckResult = Issue | readonly Issue[] | undefined;

/** The output for one part of a request, or why the request is refused. */
export type Verdict = { readonly value: unknown } | { readonly rejection: Rejection };

/** What is known of the request whose part is validated. */
export interface RequestDetails {
  /** The framework's request, for `validatorOptions` that are a function. */
  readonly request?: unknown;
  /** Its headers, which say whether a body is a form. */
  readonly headers?: unknown;
  /** The one member of the part that the input is, which starts the path of each issue. */
  readonly key?: string | undefined;
}

/** A schema, ready to run on one part of each request. */
export interface PartValidator {
  readonly run: (input: unknown, details?: RequestDetails) => Promise<Verdict>;
  /** Gives `undefined` when the schema turns out to be async. */
  readonly runSync: (input: unknown) => Verdict | undefined;
}

/** How a part's schema is run. Of the `validatorOptions`, those later in the list win. */
export interface PartSetup extends ArraysOption {
  readonly validatorOptions: readonly (GivenOptions | undefined)[];
}

/** Prepares a schema at start-up, so that a wrong schema or wrong `validatorOptions` fail there. */
export function partValidator(
  schema: unknown,
  location: IssueLocation,
  { validatorOptions, arrays }: PartSetup,
): PartValidator {
  const validator = running.validatorFor(schema);
  const given = validatorOptions.filter((options) => options !== undefined);
  const needsRequest = given.some((options) => typeof options === 'function');
  const fixed = validatorOptionsFor(validator, {
    validatorOptions: given.length ? (Object.assign({}, ...given) as Fields) : undefined,
  });
  const respell = withSchemaSpelling(validator.outline);
  const makeLists = arrays && withLists(arrays, validator.outline);

  function inputOf(sent: unknown, headers?: unknown): unknown {
    if (location === 'header') return respell(sent);
    if (!makeLists) return sent;
    const isForm = location === 'body' && FORM_TYPES.includes(mediaTypeOf(headers));
    return isForm || location === 'query' ? makeLists(sent) : sent;
  }

  function verdictOf(outcome: Outcome, input: unknown, key?: string): Verdict {
    if (outcome.success) return { value: outcome.data };
    if (location === 'body' && input === undefined && key === undefined)
      return { rejection: emptyBody() };
    const issues = (options: ReadingOptions) => {
      const run = [outcome, validator, input, { ...options, in: location }] as const;
      return key === undefined ? issuesOfRun(...run) : issuesOfMember(key, ...run);
    };
    return { rejection: { issues } };
  }

  return {
    async run(sent, { request, headers, key } = {}) {
      const options = needsRequest ? await resolveOptions(given, request) : fixed;
      const input = inputOf(sent, headers);
      try {
        return verdictOf(await validator.runAsync(input, options), input, key);
      } catch (thrown) {
        return { rejection: depthRejection(thrown, input, location) };
      }
    },
    runSync(sent) {
      if (needsRequest)
        throw misuse('option "validatorOptions"', 'an object, since this call has no request');
      const input = inputOf(sent);
      try {
        const outcome = syncOutcome(validator.run(input, fixed));
        return outcome && verdictOf(outcome, input);
      } catch (thrown) {
        return { rejection: depthRejection(thrown, input, location) };
      }
    },
  };
}

/** Gives the output, or throws the error that refuses the request. */
export function enforce(verdict: Verdict, routeOptions?: ReadingOptions): unknown {
  if ('value' in verdict) return verdict.value;
  throw rejectionError(verdict.rejection, routeOptions);
}

/** Throws the error that refuses a request, if an app's check gave issues. */
export function enforceCheck(
  result: CheckResult,
  location: IssueLocation,
  routeOptions?: ReadingOptions,
): void {
  const issues = toIssues([result ?? []].flat());
  if (issues.length) throw rejectionError(rejectionFrom(issues, location), routeOptions);
}

/** To Express and Fastify, a thrown `undefined` or `'route'` would mean that the request may go on. */
export function asError(thrown: unknown): Error {
  return isError(thrown) ? thrown : new Error('A schema or a check threw', { cause: thrown });
}
