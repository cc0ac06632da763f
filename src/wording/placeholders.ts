import { unique } from '../model/collections.js';
import { isList, isNumber, isString, itemsOf, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { displayPath, toSegment, type Path } from '../model/path.js';
import { cut, escapeText } from '../model/text.js';
import type { WordingContext } from './context.js';
import { formatDate, type Rounding } from './dates.js';
import { fileTypeName } from './file-types.js';
import { hintWords } from './hints.js';
import { numeralsOf } from './intl.js';
import { isolate, say, showText, showValue } from './language.js';
import { expectation, firstFew, valueName } from './nouns.js';
import { decimalPlaces } from './qualifier.js';
import type { Values } from './statement.js';
import type { Placeholders } from './template.js';

type Writer = (value: unknown, issue: Issue, context: WordingContext) => string | undefined;

function fieldName(path: Path, { catalog, labelOf, pathStyle }: WordingContext, from = 0): string {
  return isolate(catalog, labelOf?.(path) ?? displayPath(path.slice(from), pathStyle));
}

const plain: Writer = (value, _issue, { catalog }) => {
  if (isNumber(value)) return numeralsOf(catalog.tag).number(value);
  if (isString(value)) return isolate(catalog, value);
  return value === undefined ? value : JSON.stringify(value);
};

const bound: Writer = (value, issue, context) => {
  const { locales, fileSize, number, year } = numeralsOf(context.catalog.tag);
  if (isString(value)) {
    const text = escapeText(cut(value, 400));
    if (/^-?\d+$/.test(text)) return number(BigInt(text));
    const rounding: Rounding = issue.code === 'too_early' ? 'ceil' : 'floor';
    const date = formatDate(text, locales, context.timeZone, rounding);
    return date === text ? isolate(context.catalog, text) : date;
  }
  if (isNumber(value) && issue.code.startsWith('file')) return fileSize(value);
  // A number in this range is most often a year, which takes no thousands separator.
  const isYear = 'inclusive' in issue.params && isNumber(value) && value >= 1900 && value <= 2100;
  return isYear && Number.isInteger(value) ? year(value) : plain(value, issue, context);
};

const quoted: Writer = (value, _issue, { catalog }) =>
  value === undefined ? value : showValue(catalog, value);

const values: Writer = (value, { code, path }, context) => {
  const { catalog } = context;
  const show = (item: unknown) =>
    (code === 'invalid_file_type' && isString(item) && showText(catalog, fileTypeName(item))) ||
    valueName(item, path, context);
  if (!isList(value)) return undefined;
  // An empty text is no choice to offer beside real ones.
  const offered = code === 'invalid_value' ? value.filter((item) => item !== '') : value;
  return numeralsOf(catalog.tag).either(firstFew(catalog, offered.length ? offered : value, show));
};

function alternatives<Item>(
  items: readonly Item[],
  { catalog }: WordingContext,
  show: (item: Item) => string,
) {
  return numeralsOf(catalog.tag).either(firstFew(catalog, items, show));
}

const branches: Writer = (_value, union, context) => {
  if (union.code !== 'no_match') return undefined;
  const { catalog } = context;
  const depth = union.path.length;
  const line = ({ path, message }: Issue) =>
    path.length > depth
      ? say(catalog, 'field', { field: fieldName(path, context, depth), message })
      : message;
  const branch = (issues: Issue[]) =>
    `(${cut(issues.slice(0, 10).map(line).join(say(catalog, 'separator')), 200)})`;
  return alternatives(unique(union.params.branches.map(branch)), context, String);
};

const fields: Writer = (_value, union, context) => {
  if (union.code !== 'no_match') return undefined;
  const name = ({ path }: Issue) => fieldName(path, context, union.path.length);
  return alternatives(union.params.branches, context, (missing) => {
    const names = numeralsOf(context.catalog.tag).all(firstFew(context.catalog, missing, name));
    return missing.length > 1 ? `(${names})` : names;
  });
};

const expected: Writer = (value, issue, context) =>
  expectation(issue, context) ?? plain(value, issue, context);

const WRITERS: Record<string, Writer> = {
  min: bound,
  max: bound,
  divisor: bound,
  expected,
  format: expected,
  allowed: values,
  forbidden: values,
  values,
  prefix: quoted,
  suffix: quoted,
  substring: quoted,
  found: quoted,
  hint: (_value, issue, { catalog }) => hintWords(issue, catalog),
  branches,
  fields,
  suggestion: (value, { path }, context) =>
    value === undefined ? value : valueName(value, path, context),
  content: (_value, issue, context) => placeholder('values', issue, context),
  places: (_value, issue, context) =>
    plain(decimalPlaces((issue.params as Fields).divisor) || undefined, issue, context),
  other: (value, _issue, context) => fieldName(itemsOf(value).map(toSegment), context),
};

/** The text for a placeholder of a template: `{label}`, or any of the issue's params. */
export function placeholder(
  name: string,
  issue: Issue,
  context: WordingContext,
): string | undefined {
  if (name === 'label')
    return fieldName(
      issue.path,
      issue.label ? { ...context, labelOf: () => issue.label } : context,
    );
  // The params of a custom check mean whatever its author wants, whichever names they have.
  const write = issue.code === 'check_failed' ? plain : (own(WRITERS, name) ?? plain);
  return write(own(issue.params as Fields, name), issue, context);
}

/** Fills a template from a statement's own values, and else from the issue. */
export function placeholdersOf(
  issue: Issue,
  context: WordingContext,
  values: Values = {},
): Placeholders {
  return (name) => {
    const value = own(values, name);
    return isNumber(value)
      ? numeralsOf(context.catalog.tag).number(value)
      : (value ?? placeholder(name, issue, context));
  };
}
