import { isList, isNumber } from '../../model/guards.js';
import { misuse } from '../../model/misuse.js';
import type { Path } from '../../model/path.js';
import { keysOf, type AnyZodIssue } from '../shared/zod.js';
import type { ErrorMessageOptions, Labels, PathOptions, TransformErrorParams } from './types.js';

/** An issue of the app's own Zod. Without it, an issue that is written out has excess members. */
type AppIssue = TransformErrorParams['issue'];

const LABELS: Labels = { code: 'Code: ', path: 'Path: ', message: 'Message: ' };
const COMPONENTS = ['code', 'path', 'message'] as const;

function writePath(path: Path, options: PathOptions | undefined): string {
  if (options?.enabled === false) return '';
  // As in the original, a style or a transform counts only beside `enabled: true`. A label always does.
  const style = options?.enabled ? options : undefined;
  if (style?.type === 'zodPathArray') {
    return `[${path.map((key) => (isNumber(key) ? key : `"${key}"`)).join(', ')}]`;
  }
  const inBrackets = (key: unknown) => isNumber(key) && style?.arraySquareBrackets !== false;
  if (style?.type === 'breadcrumbs') {
    const crumbs = path.map((key) => (inBrackets(key) ? `[${key}]` : key));
    return crumbs.join(style.delimeter ?? style.delimiter ?? ' > ');
  }
  return path
    .filter((key) => key !== '')
    .map((key, position) => (inBrackets(key) ? `[${key}]` : `${position ? '.' : ''}${key}`))
    .join('');
}

function writeComponent(name: keyof Labels, value: string, options: ErrorMessageOptions): string {
  const style = options[name];
  if (style?.enabled === false) return value;
  const label = style?.label === undefined ? LABELS[name] : (style.label ?? '');
  const component = label + value;
  const transform = style?.enabled && style.transform;
  return transform ? transform({ component, label, value }) : component;
}

function writeIssue(issue: AnyZodIssue, index: number, options: ErrorMessageOptions): string {
  const parts = {
    code: writeComponent('code', String(issue.code), options),
    path: writeComponent('path', writePath(keysOf(issue.path), options.path), options),
    message: writeComponent('message', issue.message, options),
  };
  const errorMessage = COMPONENTS.filter((name) => options[name]?.enabled !== false)
    .map((name) => parts[name])
    .join(options.delimiter?.component ?? ' ~ ');
  if (!options.transform) return errorMessage;
  return options.transform({
    codeComponent: parts.code,
    pathComponent: parts.path,
    messageComponent: parts.message,
    errorMessage,
    index,
    issue: issue as AppIssue,
  });
}

/**
 * The issues of a Zod 3 or Zod 4 error as one line.
 *
 * @example
 * generateErrorMessage(error.issues); // 'Code: invalid_type ~ Path: name ~ Message: Required'
 */
export function generateErrorMessage(
  issues: readonly (AppIssue | AnyZodIssue)[],
  options?: ErrorMessageOptions,
): string {
  if (!isList(issues)) throw misuse('issues', 'the issues array of a ZodError');
  const text = issues
    .slice(0, options?.maxErrors)
    .map((issue, index) => writeIssue(issue, index, options ?? {}))
    .join(options?.delimiter?.error ?? ' | ');
  return `${options?.prefix ?? ''}${text}${options?.suffix ?? ''}`;
}
