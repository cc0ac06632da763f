import { isList, isNumber, isString, itemsOf, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { displayPath, toSegment, type Path } from '../model/path.js';
import { cut, escapeText } from '../model/text.js';
import { formatDate } from './dates.js';
import { listAlternatives, numeralsOf } from './intl.js';
import { isolate, say, showValue } from './language.js';
import { expectation, firstTen } from './nouns.js';
import type { Voice } from './voice.js';

type Writer = (value: unknown, issue: Issue, voice: Voice) => string | undefined;

function fieldName(path: Path, { catalog, labelOf, pathStyle }: Voice, from = 0): string {
  return isolate(catalog, labelOf?.(path) ?? displayPath(path.slice(from), pathStyle));
}

const plain: Writer = (value, _issue, { catalog }) => {
  if (isNumber(value)) return numeralsOf(catalog.tag).number(value);
  if (isString(value)) return isolate(catalog, value);
  return value === undefined ? value : JSON.stringify(value);
};

const bound: Writer = (value, issue, voice) => {
  const { locales, fileSize, number, year } = numeralsOf(voice.catalog.tag);
  if (isString(value)) {
    const text = escapeText(cut(value, 400));
    if (/^-?\d+$/.test(text)) return number(BigInt(text));
    const date = formatDate(text, locales, voice.timeZone);
    return date === text ? isolate(voice.catalog, text) : date;
  }
  if (isNumber(value) && issue.code.startsWith('file')) return fileSize(value);
  // A number in this range is most often a year, and nobody was born in 1,990.
  const isYear = 'inclusive' in issue.params && isNumber(value) && value >= 1900 && value <= 2100;
  return isYear && Number.isInteger(value) ? year(value) : plain(value, issue, voice);
};

const quoted: Writer = (value, _issue, { catalog }) =>
  value === undefined ? value : showValue(catalog, value);

const values: Writer = (value, issue, { catalog }) => {
  // People know image/png as PNG.
  const show = (item: unknown) =>
    issue.code === 'invalid_file_type' && isString(item)
      ? isolate(
          catalog,
          /\/([a-z\d]{2,5})$/.exec(item)?.[1]?.toUpperCase() ?? escapeText(cut(item, 100)),
        )
      : showValue(catalog, item);
  return isList(value) ? numeralsOf(catalog.tag).either(firstTen(catalog, value, show)) : undefined;
};

const branches: Writer = (_value, union, voice) => {
  if (union.code !== 'no_match') return undefined;
  const { catalog } = voice;
  const depth = union.path.length;
  const line = ({ path, message }: Issue) =>
    path.length > depth
      ? say(catalog, 'field', { field: fieldName(path, voice, depth), message })
      : message;
  const branch = (issues: Issue[]) =>
    `(${cut(issues.slice(0, 10).map(line).join(say(catalog, 'separator')), 200)})`;
  return listAlternatives(
    numeralsOf(catalog.tag).locales,
    firstTen(catalog, union.params.branches, branch),
  );
};

const expected: Writer = (value, issue, voice) =>
  expectation(issue, voice.catalog) ?? plain(value, issue, voice);

const WRITERS: Record<string, Writer> = {
  min: bound,
  max: bound,
  divisor: bound,
  expected,
  format: expected,
  allowed: values,
  forbidden: values,
  prefix: quoted,
  suffix: quoted,
  substring: quoted,
  suggestion: quoted,
  branches,
  other: (value, _issue, voice) => fieldName(itemsOf(value).map(toSegment), voice),
};

/** The text for a placeholder of a template: `{label}`, or any of the issue's params. */
export function placeholder(name: string, issue: Issue, voice: Voice): string | undefined {
  if (name === 'label')
    return fieldName(issue.path, issue.label ? { ...voice, labelOf: () => issue.label } : voice);
  // The params of a custom check mean whatever its author wants, whichever names they have.
  const write = issue.code === 'check_failed' ? plain : (own(WRITERS, name) ?? plain);
  return write(own(issue.params as Fields, name), issue, voice);
}
