import { formatMessage, type IssueText } from '../../../formatters/message.js';
import { en } from '../../../locales/en.js';
import { isNumber } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { pathKey, type Path } from '../../../model/path.js';
import { say } from '../../../wording/language.js';
import { isChoice, type Control } from './controls.js';
import { fieldOf, type Field, type Fields } from './fields.js';
import { formLabels, sectionOf, type LabelAt } from './labels.js';
import type { ShowErrorsOptions } from './options.js';

/** A line of the summary, with the control that it leads to. */
export interface Line {
  readonly text: string;
  readonly control?: Control | undefined;
}

/** An issue, with the control to which a person should go for it. */
export type Listed = readonly [issue: Issue, control?: Control];

/** The same for a field in every row. */
const columnOf = (path: Path) => pathKey(path.map((step) => (isNumber(step) ? 0 : step)));

/** The path by which a labelled issue is told from others with its label. */
function pathOnPage(path: Path, field: Field | undefined): Path {
  if (!field) return path;
  const [first] = field.controls;
  // The position of a checked box among the checked ones is no row.
  const own = isChoice(first) || 'options' in first ? field.path : path;
  // A name like `billingZip` has no parent, so the legend around it stands in.
  const section = own.length === 1 && sectionOf(field);
  return section ? [section, ...own] : own;
}

/** The text of each issue, with its row, and its parent where another field has the same label. */
function textsOf(issues: readonly Issue[], fields: Fields, options: ShowErrorsOptions): string[] {
  const { locale, pathStyle } = options;
  const inForm = formLabels(fields, options);
  const leaves = [...fields.values()].filter(({ isParent }) => !isParent);
  const columns = new Map([...leaves].reverse().map(({ path }) => [columnOf(path), path]));
  const sections = new Set<unknown>(leaves.map(sectionOf));
  // Headings ask for the label of the next row, which the last row does not have.
  const labels: LabelAt = (path) =>
    path.length === 1 && sections.has(path[0])
      ? String(path[0])
      : inForm(fields.has(pathKey(path)) ? path : (columns.get(columnOf(path)) ?? path));

  const shown = issues.map((issue) => ({
    ...issue,
    path: issue.label ? [...pathOnPage(issue.path, fieldOf(fields, issue))] : issue.path,
  }));
  // "Postcode" needs its parent even while the form's other postcode is right.
  const others = leaves.flatMap((field): Issue[] => {
    const label = inForm(field.path);
    const path = [...pathOnPage(field.path, field)];
    return label ? [{ code: 'invalid', params: {}, message: '', path, label }] : [];
  });
  const texts = new Map<Issue, string>();
  const formatIssue = (issue: Issue, { text }: IssueText) => {
    texts.set(issue, text);
    return '';
  };
  const asOneText = { locale, pathStyle, labels, maxIssues: Infinity, formatIssue };
  formatMessage([...shown, ...others], asOneText);
  return shown.map((issue) => texts.get(issue) ?? formatMessage([issue], { locale, pathStyle }));
}

/** The lines for some issues. Those past `maxIssues` are counted, with any that never arrived. */
export function linesOf(
  listed: readonly Listed[],
  fields: Fields,
  options: ShowErrorsOptions,
  omitted: number,
): Line[] {
  const { locale = en, maxIssues = 100 } = options;
  const issues = listed.slice(0, maxIssues).map(([issue]) => issue);
  const texts = issues.length ? textsOf(issues, fields, options) : [];
  const lines: Line[] = texts.map((text, at) => ({ text, control: listed[at]?.[1] }));
  const rest = listed.length - lines.length + omitted;
  return rest ? [...lines, { text: say(locale, 'more', {}, rest) }] : lines;
}
