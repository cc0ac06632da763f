import type { ReadingKit } from '../../api/kit.js';
import { readIssues } from '../../api/to-issues.js';
import { en } from '../../locales/en.js';
import type { Issue } from '../../model/issue.js';
import type { Options } from '../../normalize/options.js';

/**
 * Whether a source's issues can be worded again, to fit a form's labels and controls. With no
 * `locale` that is done in English, which must not replace a server's German.
 */
export function canReword(
  kit: ReadingKit,
  source: unknown,
  issues: readonly Issue[],
  options: Options,
): boolean {
  if (options.locale) return true;
  const inEnglish = readIssues(kit, source, { ...options, locale: en });
  return inEnglish.every(({ message }, at) => message === issues[at]?.message);
}
