import { withoutEchoes } from '../../../formatters/echoes.js';
import { checkArguments, FORMAT_RULES } from '../../../formatters/options.js';
import { groupBy } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import { writeName } from '../form-data/names.js';
import { withOmitted, type OmittedOptions } from '../form-data/omitted.js';

/** The messages of the whole form, and those of each field under a name like `items[0].qty`. */
export function messagesByName(
  issues: readonly Issue[],
  options: OmittedOptions,
): [form: string[], fields: Record<string, string[]>] {
  checkArguments(issues, options, FORMAT_RULES);
  const messagesOf = (group: readonly Issue[] = []) => group.map(({ message }) => message);
  const groups = groupBy(withOmitted(withoutEchoes(issues), options), ({ path }) =>
    writeName(path),
  );
  const form = messagesOf(groups.get(''));
  groups.delete('');
  return [
    form,
    Object.fromEntries(Array.from(groups, ([name, group]) => [name, messagesOf(group)])),
  ];
}
