import { withCarried } from '../../../api/define-formatter.js';
import { toIssues } from '../../../api/every-validator.js';
import { select } from '../../../formatters/fold.js';
import { formatMessage } from '../../../formatters/message.js';
import { FORMAT_RULES } from '../../../formatters/options.js';
import { painter } from '../../../formatters/paint.js';
import type { ReportOptions } from '../../../formatters/report.js';
import { messageText } from '../../../formatters/text-parts.js';
import { en } from '../../../locales/en.js';
import type { PartialCatalog } from '../../../model/catalog.js';
import { groupBy } from '../../../model/collections.js';
import type { Issue } from '../../../model/issue.js';
import { A_BOOLEAN, checkOptions } from '../../../model/misuse.js';
import { formatPath } from '../../../model/path.js';
import { REDACTED } from '../../../model/secrets.js';
import type { Options } from '../../../normalize/options.js';
import { say, showValue, withField } from '../../../wording/language.js';
import { MAX_ISSUES } from '../shared/startup-error.js';
import { terminalHasColor } from '../shared/terminal.js';
import { countRows, innerPath } from './env-error.js';
import { showName, type Variable } from './environment.js';
import { hinter } from './hints.js';
import { redact } from './redact.js';
import { rowsOf, survey, type Row, type Survey } from './rows.js';
import { revealSelector, secretSelector } from './selectors.js';
import { tableWriter, type TableRow } from './table.js';

/** The options of `toEnvReport`. `maxIssues` is 100 by default, and `color` follows the terminal. */
export type EnvReportOptions = Options & ReportOptions;

const RULES = { ...FORMAT_RULES, color: A_BOOLEAN };

/** What issues alone tell of the variables, for a source that `parseEnv` did not make in this process. */
function surveyFrom(issues: Issue[]): Survey {
  const variables = issues.flatMap((issue): Variable[] => {
    const { path, code, value = null } = issue;
    if (!path.length || (issue.in === 'env' && !issue.variable)) return [];
    const name = (issue.variable ??= formatPath(path));
    const isSet = code !== 'required';
    const readFrom = isSet ? name : undefined;
    return [
      {
        path: path.map(String),
        name,
        aliases: [],
        readFrom,
        value: isSet ? value : undefined,
        isEmpty: false,
      },
    ];
  });
  return { variables, names: () => [] };
}

/** Gives the note with a variable's value, where that was asked for. */
function valueNotes(read: Survey, options: Options, locale: PartialCatalog) {
  const secrets = [...(read.secrets ?? []), ...(options.secrets ?? [])];
  const isRevealed = revealSelector(options.reveal ?? read.reveal);
  // Two fields can read one variable, and either makes it a secret.
  const hidden = new Set(read.variables.filter(secretSelector(secrets)).map(({ name }) => name));
  return (variable: Variable): string[] => {
    const { name, value = null } = variable;
    if (value === null || !isRevealed(variable)) return [];
    return [
      `Value: ${hidden.has(name) ? REDACTED : showValue(locale, redact(value, { secrets }))}`,
    ];
  };
}

function summary(rows: readonly Row[]): string {
  const { passed, missing, invalid } = countRows(rows);
  return `${missing} missing, ${invalid} invalid, ${passed} ok`;
}

/**
 * A table of each variable, its status and what it needs, with hints at the usual slips.
 * Values show only with `reveal`, and secrets never.
 *
 * @example
 * console.error(toEnvReport(safeParseEnv(schema)));
 */
export function toEnvReport(source: unknown, options: EnvReportOptions = {}): string {
  checkOptions(options, RULES);
  const issues = toIssues(source, options);
  const { locale = en, maxIssues = MAX_ISSUES, omitted: before } = withCarried(source, options);
  const paint = painter(options.color ?? terminalHasColor());
  const read = survey.read(source) ?? surveyFrom(issues);
  const { shown, omitted } = select(issues, maxIssues, before);
  const shownByName = groupBy(shown, ({ issue }) => issue.variable);
  const [hintsOf, valueOf] = [hinter(read, options.hints), valueNotes(read, options, locale)];

  function describe(row: Row): Row & TableRow {
    const { name, aliases } = row.variable;
    const needs = (shownByName.get(name) ?? []).map(
      ({ issue: { value: _value, ...issue }, count }) => {
        const [field, message] = [innerPath(issue, row), messageText({ issue, count }, locale)];
        return field ? withField(locale, field, message) : message;
      },
    );
    const names = [showName(name), ...aliases.map((alias) => `  or ${showName(alias)}`)];
    const notes = [...valueOf(row.variable), ...hintsOf(row).map((hint) => `Hint: ${hint}`)];
    return { ...row, names, needs, notes };
  }

  const rows = rowsOf(read, issues);
  const described = rows
    .filter((row) => row.status === 'ok' || shownByName.has(row.variable.name))
    .map(describe);
  const write = tableWriter(described, paint);
  const inGroup = <Each extends Row>(all: readonly Each[], name?: string) =>
    all.filter(({ group }) => group === name);
  const table = (name?: string) => write(inGroup(described, name));
  const sections = Object.keys(read.groups ?? {}).map((name) => [
    paint('bold', `${showName(name)}: ${summary(inGroup(rows, name))}`),
    ...table(name),
  ]);
  const general = (shownByName.get(undefined) ?? []).map(
    ({ issue }) => `${paint('red', '✖')} ${formatMessage([issue], { locale })}`,
  );

  const blocks = [
    [paint('bold', `Environment variables: ${summary(rows)}`)],
    table(),
    ...sections,
    general,
    omitted ? [paint('dim', say(locale, 'more', {}, omitted))] : [],
  ];
  return blocks
    .filter((block) => block.length)
    .map((block) => block.join('\n'))
    .join('\n\n');
}
