import { groupBy, put } from '../model/collections.js';
import type { FieldPath } from '../model/field-path.js';
import { isString } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { A_STRING, oneOf } from '../model/misuse.js';
import { formatPath, nameable } from '../model/path.js';
import { withoutEchoes } from './echoes.js';
import { checkArguments, type FormatOptions } from './options.js';

interface Grouped {
  array: string[];
  first: string;
  join: string;
  'array-if-multiple': string | string[];
}

/** How a field's messages are given. */
export type Grouping = keyof Grouped;

/** The options of a field map. */
export interface FieldErrorsOptions<By extends Grouping = Grouping> extends Pick<
  FormatOptions,
  'locale' | 'pathStyle'
> {
  /** `array` by default. */
  readonly grouping?: By | undefined;
  /** Between the messages of a field under `join`. `; ` in English. */
  readonly separator?: string | undefined;
}

/** Messages by field, and those that belong to no field. */
export interface FieldErrors<By extends Grouping = 'array', Value = unknown> {
  formErrors: string[];
  fieldErrors: Record<string, Grouped[By]> & { [Path in FieldPath<Value> & string]?: Grouped[By] };
}

const GROUPINGS: {
  [By in Grouping]: (messages: string[], separator: string) => Grouped[By] | undefined;
} = {
  array: (messages) => messages,
  first: ([first]) => first,
  join: (messages, separator) => messages.join(separator),
  'array-if-multiple': (messages) => (messages.length > 1 ? messages : messages[0]),
};

const RULES = {
  grouping: /* @__PURE__ */ oneOf(/* @__PURE__ */ Object.keys(GROUPINGS)),
  separator: A_STRING,
};

/**
 * Issues as a map from path to messages, for a form.
 *
 * @example
 * formatFieldErrors(issues); // { formErrors: [], fieldErrors: { 'items[0].qty': ['Must be at least 1'] } }
 */
export function formatFieldErrors<By extends Grouping = 'array'>(
  issues: readonly Issue[],
  options: FieldErrorsOptions<By> = {},
): FieldErrors<By> {
  checkArguments(issues, options, RULES);
  const { locale, pathStyle, grouping = 'array' } = options;
  // Not through `say`, which would bring all of English along.
  const phrase = locale?.words?.separator ?? '; ';
  const { separator = isString(phrase) ? phrase : phrase.other } = options;
  const messagesOf = (group: readonly Issue[] = []) => group.map(({ message }) => message);
  const groups = groupBy(withoutEchoes(issues), ({ path }) =>
    path.length ? formatPath(nameable(path), pathStyle) : undefined,
  );
  const formErrors = messagesOf(groups.get(undefined));
  const fieldErrors: Record<string, unknown> = {};
  for (const [field, group] of groups) {
    if (field !== undefined)
      put(fieldErrors, field, GROUPINGS[grouping](messagesOf(group), separator));
  }
  return { formErrors, fieldErrors } as FieldErrors<By>;
}
