import type { ValidationErrorOptions } from '../../../api/validation-error.js';
import type { ErrorObject } from '../../../formatters/error-object.js';
import type { IssueText } from '../../../formatters/message.js';
import { en } from '../../../locales/en.js';
import type { Issue } from '../../../model/issue.js';
import { displayPath } from '../../../model/path.js';
import { numeralsOf } from '../../../wording/intl.js';
import { isolate, withField } from '../../../wording/language.js';
import { StartupError } from '../shared/startup-error.js';
import { showName } from './environment.js';
import { fileCause } from './file-faults.js';
import { rowsOf, type Row, type Survey } from './rows.js';
import { namesOf } from './selectors.js';

/** How many variables passed, are missing and are invalid. */
export interface EnvCounts {
  passed: number;
  missing: number;
  invalid: number;
}

/** The error object of `parseEnv`, with counts for all variables and for each group. */
export interface EnvErrorObject extends ErrorObject {
  counts: EnvCounts & { groups: Record<string, EnvCounts> };
}

export function countRows(rows: readonly Row[]): EnvCounts {
  const count = (status: Row['status']) => rows.filter((row) => row.status === status).length;
  return { passed: count('ok'), missing: count('missing'), invalid: count('invalid') };
}

/** The way to an issue inside a variable's value, as in a list or JSON. Empty for the value itself. */
export function innerPath({ path }: Issue, { variable }: Row): string {
  return displayPath(path.slice(variable.path.length));
}

/** Writes an issue under all the names of its variable, whatever its label. */
function issueWriter(rows: readonly Row[], options: ValidationErrorOptions) {
  const { locale = en, includePath = true, formatIssue } = options;
  const byName = new Map<string | undefined, Row>(rows.map((row) => [row.variable.name, row]));

  function named(issue: Issue, parts: IssueText): IssueText {
    const row = byName.get(issue.variable);
    if (!row) return parts;
    const names = namesOf(row.variable).map((name) => isolate(locale, showName(name)));
    const field = `${numeralsOf(locale.tag).either(names)} ${innerPath(issue, row)}`.trimEnd();
    const { message } = parts;
    return {
      ...parts,
      field,
      text: includePath ? withField(locale, field, message) : message,
    };
  }

  return (issue: Issue, parts: IssueText) => {
    const text = named(issue, parts);
    return formatIssue?.(issue, text) ?? text.text;
  };
}

/** The `ValidationError` of `parseEnv`. Its message names the variables, and it counts them. */
export class EnvError<Value = unknown> extends StartupError<Value> {
  readonly counts: EnvErrorObject['counts'];

  constructor(issues: readonly Issue[], read: Survey, options: ValidationErrorOptions) {
    const rows = rowsOf(read, issues);
    const cause = fileCause(rows, read);
    const suffix = cause ? `. ${cause}${options.suffix ?? ''}` : options.suffix;
    super(issues, { ...options, suffix, formatIssue: issueWriter(rows, options) });
    const groups = Object.keys(read.groups ?? {}).map(
      (name) => [name, countRows(rows.filter(({ group }) => group === name))] as const,
    );
    this.counts = { ...countRows(rows), groups: Object.fromEntries(groups) };
  }

  override toJSON(): EnvErrorObject {
    return { ...super.toJSON(), counts: this.counts };
  }
}
