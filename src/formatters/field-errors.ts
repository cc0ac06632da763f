import { groupBy, put } from '../model/collections.js';
import type { FieldPath } from '../model/field-path.js';
import { isString } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { A_STRING, oneOf } from '../model/misuse.js';
import { displayPath, formatPath, nameable } from '../model/path.js';
import { withoutEchoes } from './echoes.js';
import { withFormSpelling } from './form-spelling.js';
import { checkArguments, type FormatOptions } from './options.js';
import { dotted, exactPlacesOf, isStray, NAMES_RULE } from './places.js';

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
  /** The names of the form's fields, which then spell the keys. An issue at any other is also in `formErrors`. */
  readonly names?: readonly string[] | undefined;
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
  names: NAMES_RULE,
};

/** Issues at the form's names. One at an item of a control, such as a multi-select, goes to the control. */
function onForm(issues: readonly Issue[], names: readonly string[]): Issue[] {
  const { isInControl } = exactPlacesOf(names);
  return withFormSpelling(issues, names).map((issue) =>
    isInControl(issue.path) ? { ...issue, path: issue.path.slice(0, -1) } : issue,
  );
}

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
  const { locale, pathStyle, names, grouping = 'array' } = options;
  // Not through `say`, which would bring all of English along.
  const phrase = locale?.words?.separator ?? '; ';
  const { separator = isString(phrase) ? phrase : phrase.other } = options;
  const messagesOf = (group: readonly Issue[] = []) => group.map(({ message }) => message);
  const spellings = names && new Map(names.map((name) => [dotted(name), name]));
  const nameOf = ({ path }: Issue) =>
    spellings?.get(dotted(path)) ?? formatPath(nameable(path), pathStyle);
  const shown = withoutEchoes(names ? onForm(issues, names) : issues);
  const groups = groupBy(shown, (issue) => (issue.path.length ? nameOf(issue) : undefined));
  const formErrors = messagesOf(groups.get(undefined));
  if (names) {
    const places = exactPlacesOf(names);
    const strays = shown.filter((issue) => isStray(issue, places));
    formErrors.push(
      ...strays.map(
        (issue) => `${issue.label ?? displayPath(issue.path, pathStyle)}: ${issue.message}`,
      ),
    );
  }
  const fieldErrors: Record<string, unknown> = {};
  for (const [field, group] of groups) {
    if (field !== undefined)
      put(fieldErrors, field, GROUPINGS[grouping](messagesOf(group), separator));
  }
  return { formErrors, fieldErrors } as FieldErrors<By>;
}
