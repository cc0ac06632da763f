import { withCarried } from '../../../api/define-formatter.js';
import { toIssues } from '../../../api/every-validator.js';
import type { SourceValue } from '../../../api/source-value.js';
import { formatMessage, MESSAGE_RULES, type MessageOptions } from '../../../formatters/message.js';
import { technical } from '../../../locales/technical.js';
import type { Issue } from '../../../model/issue.js';
import { checkOptions, misuse } from '../../../model/misuse.js';
import type { Options } from '../../../normalize/options.js';

// Not an interface: the SDK's result has an index signature, which only a type alias fits.
/** The result of an MCP tool call that failed. */
export type ToolError = {
  isError: true;
  content: [{ type: 'text'; text: string }];
};

/** The options of `toToolError`. `maxIssues` is 50 by default, and `locale` is `technical`. */
export interface ToolErrorOptions extends Omit<MessageOptions, 'prefix' | 'separator'> {
  /** The line above the issues, which says what to do about them. */
  readonly heading?: string | undefined;
}

const HEADING = 'The tool did not run. Correct these arguments and call it again:';
const BULLET = '\n- ';

/** A model knows fields by their keys, so a label for people would hide which one is wrong. */
function withoutLabel({ label: _label, ...issue }: Issue): Issue {
  if (issue.code !== 'no_match') return issue;
  const branches = issue.params.branches.map((branch) => branch.map(withoutLabel));
  return { ...issue, params: { ...issue.params, branches } };
}

/**
 * A failure as an MCP tool result, from which a model can mend its call in one try.
 *
 * @example
 * if (!result.success) return toToolError(result);
 */
export function toToolError<Source>(
  source: Source,
  options?: Options<SourceValue<Source>> & ToolErrorOptions,
): ToolError;
export function toToolError(source: unknown, given: Options & ToolErrorOptions = {}): ToolError {
  checkOptions(given, { ...MESSAGE_RULES, heading: MESSAGE_RULES.prefix });
  const { locale = technical, maxIssues = 50, heading = HEADING } = given;
  const options = withCarried(source, { ...given, locale, maxIssues });
  const issues = toIssues(source, options);
  const shown = given.labels
    ? issues
    : toIssues(issues.map(withoutLabel), { locale, timeZone: given.timeZone });
  const prefix = (heading + BULLET).trimStart();
  const text = formatMessage(shown, { ...options, prefix, separator: BULLET });
  if (!text) throw misuse('the source of toToolError', 'a failure');
  return { isError: true, content: [{ type: 'text', text }] };
}
