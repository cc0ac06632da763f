import type { FieldErrors, FieldErrorsOptions, Grouping } from '../formatters/field-errors.js';
import type { MessageOptions } from '../formatters/message.js';
import type { ReportOptions } from '../formatters/report.js';
import { isList, isRecord, type Fields } from '../model/guards.js';
import { checkOptions } from '../model/misuse.js';
import { createIssue } from '../normalize/create-issue.js';
import { OPTION_RULES, type Options } from '../normalize/options.js';
import {
  toError,
  toErrorObject,
  toErrorTree,
  toFieldErrors,
  toMessage,
  toReport,
} from './formatters.js';
import { parse, parseAsync, safeParse, safeParseAsync } from './parse.js';
import { planFor, prepare, shapesPlan } from './plans.js';
import type { SourceValue } from './source-value.js';
import { isValidationFailure, toIssues } from './to-issues.js';
import { isValidationError } from './validation-error.js';
import { withValidation } from './with-validation.js';

/** The options that `withDefaults` can bind. */
export type Defaults<By extends Grouping = Grouping> = Omit<Options, 'input'> &
  MessageOptions &
  ReportOptions &
  FieldErrorsOptions<By>;

/** The library's functions, with options bound. */
export interface Bound<DefaultBy extends Grouping = 'array'> {
  readonly toIssues: typeof toIssues;
  readonly toMessage: typeof toMessage;
  readonly toReport: typeof toReport;
  readonly toFieldErrors: <Source, By extends Grouping = DefaultBy>(
    source: Source,
    options?: Options<SourceValue<Source>> & FieldErrorsOptions<By>,
  ) => FieldErrors<By, SourceValue<Source>>;
  readonly toErrorTree: typeof toErrorTree;
  readonly toErrorObject: typeof toErrorObject;
  readonly toError: typeof toError;
  readonly parse: typeof parse;
  readonly parseAsync: typeof parseAsync;
  readonly safeParse: typeof safeParse;
  readonly safeParseAsync: typeof safeParseAsync;
  readonly withValidation: typeof withValidation;
  readonly createIssue: typeof createIssue;
  readonly isValidationError: typeof isValidationError;
  readonly isValidationFailure: typeof isValidationFailure;
}

const EXTENDED = ['labels', 'messages', 'fieldMessages', 'secrets', 'adapters'];

function extend(base: unknown, extra: unknown): unknown {
  if (isList(base) && isList(extra)) return [...extra, ...base];
  return isRecord(base) && isRecord(extra) ? { ...base, ...extra } : extra;
}

/** A call's options over defaults. Tables and lists are added to, so that a call cannot drop a secret. */
export function mergeOptions<Merged extends object>(
  defaults: Merged,
  options: Partial<Merged>,
): Merged {
  checkOptions(options, OPTION_RULES);
  const base = defaults as Fields;
  const changes = Object.entries(options)
    .filter(([name, value]) => value !== undefined || name === 'input')
    .map(
      ([name, value]) =>
        [name, EXTENDED.includes(name) ? extend(base[name], value) : value] as const,
    );
  return { ...defaults, ...Object.fromEntries(changes) };
}

/**
 * The library's functions with options bound and prepared once. A call's own options win.
 *
 * @example
 * export const { parse, toMessage } = withDefaults({ locale: de, labels: humanize });
 */
export function withDefaults<By extends Grouping = 'array'>(options: Defaults<By>): Bound<By> {
  const plan = planFor(options);
  const defaults: Options = prepare({ ...options }, plan);

  function merged(own: unknown): Options {
    if (own === undefined) return defaults;
    const all = mergeOptions(defaults, own as Options);
    return shapesPlan(own) ? all : prepare(all, plan);
  }

  /** Binds a function whose options come after `count` other arguments. */
  function bind<Fn extends (...args: never[]) => unknown>(fn: Fn, count: 1 | 2): Fn {
    const call = fn as unknown as (...args: unknown[]) => unknown;
    const bound = (first: unknown, second?: unknown, third?: unknown) =>
      count === 1 ? call(first, merged(second)) : call(first, second, merged(third));
    return bound as unknown as Fn;
  }

  return {
    toIssues: bind(toIssues, 1),
    toMessage: bind(toMessage, 1),
    toReport: bind(toReport, 1),
    toFieldErrors: bind(toFieldErrors, 1),
    toErrorTree: bind(toErrorTree, 1),
    toErrorObject: bind(toErrorObject, 1),
    toError: bind(toError, 1),
    parse: bind(parse, 2),
    parseAsync: bind(parseAsync, 2),
    safeParse: bind(safeParse, 2),
    safeParseAsync: bind(safeParseAsync, 2),
    withValidation: bind(withValidation, 2),
    createIssue: (init) => toIssues([createIssue(init)], defaults)[0] as never,
    isValidationError,
    isValidationFailure: (value, own) =>
      isValidationFailure(value, isRecord(own) ? merged(own) : defaults),
  };
}
