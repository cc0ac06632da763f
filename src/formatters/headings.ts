import type { PartialCatalog } from '../model/catalog.js';
import { groupBy, unique } from '../model/collections.js';
import { plainEnglish } from '../model/english-words.js';
import { isNumber, isString } from '../model/guards.js';
import type { Path } from '../model/path.js';
import { cut, escapeControls } from '../model/text.js';
import { createIds } from '../model/trie.js';
import { humanize } from '../wording/humanize.js';
import { numeralsOf } from '../wording/intl.js';
import { hasWord, isolate, say, withNote } from '../wording/language.js';
import { lookupOf } from '../wording/lookups.js';
import type { WordingOptions } from '../wording/options.js';
import type { Folded } from './fold.js';
import { pathText } from './path-text.js';
import { namesItself } from './text-parts.js';

/** What a text calls the field of an issue. */
export interface Heading {
  readonly folded: Folded;
  /** The label with its `place`, or else the variable or the path. Empty for the root. */
  readonly field: string;
  /** The parent and the row, where a label needs them: "Billing, row 2". */
  readonly place: string;
}

type HeadingOptions = Pick<WordingOptions, 'locale' | 'pathStyle' | 'labels'>;
type LabelOf = ((path: Path) => string | undefined) | undefined;

/** Deeper parents and lists than this are not named. */
const MAX_DEPTH = 32;

const showName = (catalog: PartialCatalog, name: string) =>
  isolate(catalog, escapeControls(cut(name, 200)));

/** Some text for each place that an issue stands for, and "…" if there are more. */
function eachPlace(
  { issue, count, paths }: Folded,
  catalog: PartialCatalog,
  write: (path: Path) => string,
  rest: (count: number) => string = () => '…',
) {
  if (count === 1 || !paths) return write(issue.path);
  const texts = unique(paths.map(write));
  return (count > paths.length ? [...texts, rest(count - paths.length)] : texts).join(
    say(catalog, 'comma'),
  );
}

/** "row 2" or "rows 1, 4, 6, …". A list inside a list gives "row 2.3". */
function rowsOf(folded: Folded, catalog: PartialCatalog, labelOf: LabelOf): string {
  const { path, label } = folded.issue;
  if (!path.some(isNumber)) return '';
  // A label that changes with an index, such as "First guest", says which item it is.
  const isNamed = (at: number) =>
    folded.count === 1 &&
    labelOf?.(path) === label &&
    labelOf?.(path.map((step, each) => (each === at ? Number(step) + 1 : step))) !== label;
  const lists = path
    .slice(0, MAX_DEPTH)
    .flatMap((step, at) => (isNumber(step) && !isNamed(at) ? at : []));
  if (!lists.length) return '';
  const { year: ungrouped } = numeralsOf(catalog.tag);
  const rowOf = (each: Path) => lists.map((at) => ungrouped(Number(each[at]) + 1)).join('.');
  // A sentence ends in its rows, so they give the count too.
  const more = (count: number) => say(catalog, 'more', {}, count);
  const rows = eachPlace(folded, catalog, rowOf, namesItself(folded.issue) ? more : undefined);
  const word = folded.count > 1 ? 'rows' : 'row';
  return hasWord(catalog, word) ? say(catalog, word, { [word]: rows }) : `#${rows}`;
}

/** Tells apart the fields that share a label: by their parents, and by their paths if that fails. */
function parentsOf(group: readonly Folded[], options: HeadingOptions, labelOf: LabelOf): string[] {
  const { locale = plainEnglish, pathStyle } = options;
  const ancestors = (path: Path) =>
    path
      .slice(0, MAX_DEPTH)
      .flatMap((step, at) => (isString(step) ? [path.slice(0, at + 1)] : []))
      .slice(0, -1)
      .map((parent) => showName(locale, labelOf?.(parent) ?? humanize(parent) ?? ''));
  const ways: ((path: Path) => string)[] = [
    () => '',
    (path) => ancestors(path).at(-1) ?? '',
    (path) => ancestors(path).join(say(locale, 'comma')),
  ];
  const paths = group.map(({ issue }) => issue.path);
  const fields = unique(paths.map(createIds())).length;
  const way = ways.find((each) => unique(paths.map(each)).length === fields);
  return paths.map(way ?? ((path) => isolate(locale, pathText(path, pathStyle))));
}

/** For each labelled issue, where its field is. */
function placesOf(labelled: readonly Folded[], options: HeadingOptions): Map<Folded, string> {
  const { locale = plainEnglish } = options;
  const labelOf = lookupOf<string>(options.labels);
  const places = new Map(labelled.map((folded) => [folded, rowsOf(folded, locale, labelOf)]));
  const alike = groupBy(
    labelled,
    (folded) => `${places.get(folded) ?? ''}\n${folded.issue.label ?? ''}`,
  );
  for (const group of alike.values()) {
    if (group.length === 1) continue;
    const parents = parentsOf(group, options, labelOf);
    group.forEach((folded, at) => {
      places.set(
        folded,
        [parents[at], places.get(folded)].filter(Boolean).join(say(locale, 'comma')),
      );
    });
  }
  return places;
}

/** The headings of the issues in one text, in which no two fields have the same. */
export function headingsOf(shown: readonly Folded[], options: HeadingOptions): Heading[] {
  const { locale = plainEnglish, pathStyle } = options;
  const isLabelled = ({ issue }: Folded) => issue.label;
  const places = shown.some(isLabelled) ? placesOf(shown.filter(isLabelled), options) : undefined;
  return shown.map((folded) => {
    const { path, label = folded.issue.variable, target } = folded.issue;
    const place = places?.get(folded) ?? '';
    if (!label && !path.length) return { folded, field: '', place };
    const field = label
      ? withNote(locale, showName(locale, label), place)
      : eachPlace(folded, locale, (each) => isolate(locale, pathText(each, pathStyle)));
    return { folded, field: target ? say(locale, 'key', { field }) : field, place };
  });
}
