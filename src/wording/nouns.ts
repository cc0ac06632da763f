import type { PartialCatalog } from '../model/catalog.js';
import { unique } from '../model/collections.js';
import { isString, itemsOf, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { Path } from '../model/path.js';
import type { WordingContext } from './context.js';
import { numeralsOf } from './intl.js';
import { entryOf, hasWord, isolate, say, showText, showValue, withNote } from './language.js';

/** Types that people would call by another type's noun, with the name that tells them apart. */
const LOOKALIKES: Record<string, readonly [noun: string, name: string]> = {
  bigint: ['bigint', 'BigInt'],
  set: ['array', 'Set'],
  map: ['object', 'Map'],
};

/** A line of text cuts a message at 1,000 characters, and a suggestion must still fit after the list. */
const MAX_LIST_LENGTH = 700;

export function listLimit(catalog: PartialCatalog): number {
  return catalog.maxListed ?? 10;
}

/** The first of some items in words, and then how many more there are. */
export function firstFew<Item>(
  catalog: PartialCatalog,
  items: readonly Item[],
  show: (item: Item) => string,
): string[] {
  // "1 other value" is as long as the value itself.
  const limit = listLimit(catalog) + Number(items.length === listLimit(catalog) + 1);
  const shown: string[] = [];
  let length = 0;
  for (const item of items.slice(0, limit)) {
    const text = show(item);
    if (shown.length && (length += text.length + 2) > MAX_LIST_LENGTH) break;
    shown.push(text);
  }
  const rest = items.length - shown.length;
  return rest > 0 ? [...unique(shown), say(catalog, 'others', {}, rest)] : unique(shown);
}

/** A value as the key of its label. */
export function valueKey(value: unknown): string {
  return isString(value) ? value : JSON.stringify(value ?? null);
}

/** A value of a field, by its label or the text of its option if it has one. */
export function valueName(value: unknown, path: Path, context: WordingContext): string {
  const key = valueKey(value);
  const label =
    own(context.valueLabelsOf?.(path), key) ?? own(context.controlOf?.(path)?.options, key);
  return showValue(context.catalog, label ?? value);
}

/** "a number" for `number`. Only whoever gave a number needs to hear of BigInt. */
export function typeNoun(catalog: PartialCatalog, type: string, received?: unknown) {
  const [key = type, name] = own(LOOKALIKES, type) ?? [];
  const noun = entryOf(catalog, 'types', key);
  const isPlain = !name || (type === 'bigint' && received !== 'number');
  return noun && withNote(catalog, noun, isPlain ? undefined : isolate(catalog, name));
}

/** Something that would have been right: a noun, an allowed value, or `undefined` if it has no name. */
type Wanted = string | { readonly value: unknown } | undefined;

function wantedBy(issue: Issue, catalog: PartialCatalog): Wanted[] {
  const { code, params, path } = issue;
  switch (code) {
    case 'invalid_value':
      return params.allowed.map((value) => ({ value }));
    case 'invalid_type':
      return params.expected
        .filter((type) => type !== 'null' && type !== 'undefined')
        .map((type) => typeNoun(catalog, type, params.received));
    case 'invalid_format':
      return [entryOf(catalog, 'formats', params.format)];
    case 'required': {
      // Under `omitEmpty`, it may have the params of the rule whose text it shows.
      const { format, expected }: Fields = params;
      if (isString(format)) return [entryOf(catalog, 'formats', format)];
      return itemsOf(expected).map((type) => typeNoun(catalog, String(type)));
    }
    case 'pattern_mismatch': {
      const example = hasWord(catalog, 'textLike') ? showText(catalog, params.example) : undefined;
      return [example && say(catalog, 'textLike', { example })];
    }
    case 'no_match':
      return params.branches.flatMap(([only, ...rest]) => {
        // A noun alone would hide what is special about a variant of a format.
        const isVariant = only?.code === 'invalid_format' && Object.keys(only.params).length > 1;
        const isPlain = only?.path.length === path.length && !only.authored && !isVariant;
        const wanted = isPlain && !rest.length ? wantedBy(only, catalog) : [];
        return wanted.length ? wanted : [undefined];
      });
    default:
      return [undefined];
  }
}

/** The text for `{expected}`, when there is a name for everything that the issue expects. */
export function expectation(issue: Issue, context: WordingContext): string | undefined {
  const { catalog } = context;
  const wanted = wantedBy(issue, catalog);
  if (!wanted.length || !wanted.every((each) => each !== undefined)) return undefined;
  const show = (each: NonNullable<Wanted>) =>
    isString(each) ? each : valueName(each.value, issue.path, context);
  const values = wanted.filter((each) => !isString(each));
  const names = unique(
    values.length > listLimit(catalog)
      ? [...wanted.filter(isString), ...firstFew(catalog, values, show)]
      : wanted.map(show),
  );
  // Among other nouns, "true or false" is two items: "text, true, or false".
  const split = (name: string) =>
    names.length > 1 && name === typeNoun(catalog, 'boolean') && name.includes('true')
      ? [true, false].map((value) => showValue(catalog, value))
      : name;
  return numeralsOf(catalog.tag).either(names.flatMap(split));
}
