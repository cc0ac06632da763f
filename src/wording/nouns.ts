import { en } from '../locales/en.js';
import type { PartialCatalog } from '../model/catalog.js';
import { unique } from '../model/collections.js';
import { own } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { numeralsOf } from './intl.js';
import { say, showValue } from './language.js';

export const MAX_LISTED = 10;
const SPOKEN_AS: Record<string, string> = { set: 'array', map: 'object' };

function nameIn(catalog: PartialCatalog, table: 'types' | 'formats', key: string) {
  return own<string | undefined>(catalog[table], key) ?? own<string>(en[table], key);
}

/** The first ten of some items in words, and then how many more there are. */
export function firstTen<Item>(
  catalog: PartialCatalog,
  items: readonly Item[],
  show: (item: Item) => string,
): string[] {
  const shown = items.slice(0, MAX_LISTED).map(show);
  const rest = items.length - MAX_LISTED;
  return rest > 0 ? [...shown, say(catalog, 'others', {}, rest)] : shown;
}

/** What would have been right, as nouns ("a number", "a URL", `"auto"`), if each has a name. */
function nounsOf({ code, params }: Issue, catalog: PartialCatalog): string[] | undefined {
  if (code === 'invalid_value') {
    return firstTen(catalog, params.allowed, (value) => showValue(catalog, value));
  }
  const nouns =
    code === 'invalid_type'
      ? params.expected
          .filter((type) => type !== 'null' && type !== 'undefined')
          .map((type) => nameIn(catalog, 'types', own(SPOKEN_AS, type) ?? type))
      : [code === 'invalid_format' ? nameIn(catalog, 'formats', params.format) : undefined];
  return nouns.length && nouns.every((noun) => noun !== undefined) ? nouns : undefined;
}

/** The nouns of a union whose branches each want one plain thing: "a URL or a UUID". */
function unionNouns(issue: Issue<'no_match'>, catalog: PartialCatalog): string[] | undefined {
  const nouns = issue.params.branches.map(([only, ...rest]) =>
    only?.path.length === issue.path.length && !only.authored && !rest.length
      ? nounsOf(only, catalog)
      : undefined,
  );
  return nouns.length && nouns.length <= MAX_LISTED && nouns.every((each) => !!each)
    ? nouns.flat()
    : undefined;
}

/** The text for `{expected}`, when there is a name for everything that the issue expects. */
export function expectation(issue: Issue, catalog: PartialCatalog): string | undefined {
  const nouns = issue.code === 'no_match' ? unionNouns(issue, catalog) : nounsOf(issue, catalog);
  return nouns && numeralsOf(catalog.tag).either(nouns.length > 1 ? unique(nouns) : nouns);
}
