import { withoutEchoes } from '../../../formatters/echoes.js';
import { withFormSpelling } from '../../../formatters/form-spelling.js';
import { formatMessage } from '../../../formatters/message.js';
import { checkArguments, FORMAT_RULES } from '../../../formatters/options.js';
import { dotted, isStray, NAMES_RULE, placesOf } from '../../../formatters/places.js';
import { groupBy, unique } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import { writeName } from '../form-data/names.js';
import { withOmitted, type OmittedOptions } from '../form-data/omitted.js';

/** The options of TanStack Form's and Conform's errors. */
export interface FieldNamesOptions extends OmittedOptions {
  /** The names of the form's fields. An issue at any other is also an error of the whole form. */
  readonly names?: readonly string[] | undefined;
}

/** The messages of the whole form, and those of each field under a name like `items[0].qty`. */
export function messagesByName(
  given: readonly Issue[],
  options: FieldNamesOptions,
  values?: unknown,
  findPlaces = placesOf,
): [form: string[], fields: Record<string, string[]>] {
  checkArguments(given, options, { ...FORMAT_RULES, names: NAMES_RULE });
  const { names = [], locale } = options;
  const places = findPlaces(names, values);
  const spellings = new Map(names.map((name) => [dotted(name), name]));
  const issues = withOmitted(withoutEchoes(withFormSpelling(given, names, values)), options);
  const atControls = issues
    .filter(({ path }) => places.isInControl(path))
    .map((issue) => ({ ...issue, path: issue.path.slice(0, -1) }));

  const groups = groupBy(
    [...issues, ...atControls],
    ({ path }) => spellings.get(dotted(path)) ?? writeName(path),
  );
  const messagesOf = (group: readonly Issue[] = []) => unique(group.map(({ message }) => message));
  const form = messagesOf(groups.get(''));
  groups.delete('');
  const strays = issues.filter((issue) => isStray(issue, places));
  if (strays.length) form.push(formatMessage(strays, { locale }));
  return [
    form,
    Object.fromEntries(Array.from(groups, ([name, group]) => [name, messagesOf(group)])),
  ];
}
