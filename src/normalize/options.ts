import { isAdapter, type Adapter } from '../model/adapter.js';
import { attempt } from '../model/attempt.js';
import { Budget } from '../model/budget.js';
import type { FieldPattern } from '../model/field-path.js';
import { isList, isRecord, isString, tagOf } from '../model/guards.js';
import { LOCATIONS, type IssueLocation, type Open } from '../model/issue.js';
import { A_BOOLEAN, A_FUNCTION, oneOf, type OptionRule } from '../model/misuse.js';
import type { Outline } from '../model/outline.js';
import { PATH_STYLES } from '../model/path.js';
import { formatDate } from '../wording/dates.js';
import { isLanguageTag } from '../wording/intl.js';
import type { WordingOptions } from '../wording/options.js';

/** The options of every function that reads a source. */
export interface Options<Value = unknown> extends WordingOptions<Value> {
  /** The value that was validated. Tells missing from wrong, and enables suggestions. */
  readonly input?: unknown;
  /** Keeps the validator's own text, which may quote the input. */
  readonly keepMessages?: boolean | undefined;
  /** `true` or path patterns: sets `value` on issues, and shows it in text. Never a secret. */
  readonly reveal?: boolean | readonly Open<FieldPattern<Value> & string>[] | undefined;
  /** Path patterns, or RegExps on a key, added to the default secrets. */
  readonly secrets?: readonly (Open<FieldPattern<Value> & string> | RegExp)[] | undefined;
  /** `best` (the default) reports the branch that was meant; `all` always gives `no_match`. */
  readonly unions?: 'best' | 'all' | undefined;
  /** The part of a request that was validated. */
  readonly in?: IssueLocation | undefined;
  /** Tried before the built-in adapters. */
  readonly adapters?: readonly Adapter[] | undefined;
}

/** What one pass of the pipeline knows beside its findings. */
export interface RunContext extends Pick<Options, 'input' | 'unions' | 'in'> {
  readonly budget: Budget;
  /** Only a parse wrapper holds the schema. */
  readonly outline?: Outline | undefined;
  /** The input was sent as JSON, so a list in a query is no repeated parameter. */
  readonly isJson?: boolean | undefined;
}

/** The context of a source that comes without its schema. `input` is a member only if it was given. */
export function contextOfSource(options: Options & Pick<RunContext, 'isJson'>): RunContext {
  const { input, unions, in: location, isJson } = options;
  const budget = new Budget(input);
  return 'input' in options
    ? { input, unions, in: location, isJson, budget }
    : { unions, in: location, isJson, budget };
}

type Test = (value: unknown) => boolean;

const isFunction: Test = (value) => typeof value === 'function';
const isMessage: Test = (value) => value === undefined || isString(value) || isFunction(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    isList(value) && value.every(test);
const objectOf =
  (test: Test): Test =>
  (value) =>
    tagOf(value) === 'Object' && Object.values(value as object).every(test);

const isNames = /* @__PURE__ */ objectOf((name) => isString(name ?? ''));
const CONTROL_KINDS = 'text, date, time, select, radio, checkbox, checkboxes, file';
const isControl: Test = (control) =>
  control === undefined ||
  (isRecord(control) &&
    CONTROL_KINDS.split(', ').includes(String(control.kind)) &&
    isNames(control.options ?? {}));

export const LOCALE_RULE: OptionRule = [
  (value) => isRecord(value) && isLanguageTag(value.tag),
  'a catalog, such as the export of plainfault/locales/de',
];

export const OPTION_RULES: Record<Exclude<keyof Options, 'input'>, OptionRule> = {
  locale: LOCALE_RULE,
  timeZone: [
    // Only `Intl` knows which time zones there are, and it answers by throwing.
    (zone) => isString(zone) && !!attempt(() => formatDate('2000-01-01T00:00Z', [], zone)),
    'an IANA time zone',
  ],
  labels: [
    (value) => typeof value === 'boolean' || isFunction(value) || isNames(value),
    'true, a function or an object of strings',
  ],
  valueLabels: [
    /* @__PURE__ */ objectOf((names) => isNames(names ?? {})),
    'an object of names for values, by path pattern',
  ],
  sentences: A_BOOLEAN,
  hints: A_BOOLEAN,
  controls: [
    (value) => isFunction(value) || objectOf(isControl)(value),
    /* @__PURE__ */ 'a function or an object of controls, each with a kind: '.concat(CONTROL_KINDS),
  ],
  messages: [/* @__PURE__ */ objectOf(isMessage), 'an object of strings or functions'],
  fieldMessages: [
    /* @__PURE__ */ objectOf((entry) => isMessage(entry) || objectOf(isMessage)(entry)),
    'an object of messages by path pattern',
  ],
  translate: A_FUNCTION,
  pathStyle: /* @__PURE__ */ oneOf(PATH_STYLES),
  keepMessages: A_BOOLEAN,
  reveal: [
    (value) => typeof value === 'boolean' || listOf(isString)(value),
    'a boolean or an array of path patterns',
  ],
  secrets: [
    /* @__PURE__ */ listOf((rule) => isString(rule) || tagOf(rule) === 'RegExp'),
    'an array of path patterns or RegExps',
  ],
  unions: /* @__PURE__ */ oneOf(['best', 'all']),
  in: /* @__PURE__ */ oneOf(LOCATIONS),
  adapters: [/* @__PURE__ */ listOf(isAdapter), 'an array of adapters'],
};
