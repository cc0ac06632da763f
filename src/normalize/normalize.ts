import type { Finding } from '../model/finding.js';
import type { Issue } from '../model/issue.js';
import { checkOptions } from '../model/misuse.js';
import { toPath } from '../model/path.js';
import { createWording, type Wording } from '../wording/wording.js';
import { OPTION_RULES, type Options } from './options.js';
import {
  createPrivacy,
  keptMessage,
  revealedValue,
  safeParams,
  secretFinder,
  type Privacy,
} from './redaction.js';
import { settle } from './settle.js';
import { readSource } from './source.js';
import { suggest } from './suggest.js';
import { distinct } from './tidy.js';

/** What options come to once they are checked and their patterns are compiled. */
export interface Plan {
  readonly privacy: Privacy;
  readonly word: Wording;
}

export function createPlan(options: Options): Plan {
  checkOptions(options, OPTION_RULES);
  return { privacy: createPrivacy(options), word: createWording(options) };
}

/** The pipeline after the adapter: union intent, redaction, wording. */
export function runPlan(
  findings: readonly Finding[],
  options: Options,
  { privacy, word }: Plan,
): Issue[] {
  const secretsNear = secretFinder(options.input, privacy);

  function paramsOf(finding: Finding): unknown {
    if (finding.code === 'check_failed') return safeParams(finding, secretsNear);
    if (finding.code !== 'no_match') return finding.params;
    return {
      ...finding.params,
      branches: finding.params.branches.map((branch) => branch.map(toIssue)),
    };
  }

  function toIssue(finding: Finding): Issue {
    const { code, path, target, portable } = finding;
    const kept =
      portable && !finding.authored ? undefined : keptMessage(finding, privacy, secretsNear);
    const message = kept ?? (portable && finding.message) ?? '';
    const issue = { code, path: toPath(path), params: paramsOf(finding), message } as Issue;
    const value = revealedValue(finding, privacy);
    if (kept) issue.authored = true;
    if (target) issue.target = target;
    if (options.in) issue.in = options.in;
    if (value !== undefined) issue.value = value;
    word(portable ? Object.assign(issue, portable) : issue);
    return issue;
  }

  return distinct(suggest(settle(findings, options), options, privacy.isSecret).map(toIssue));
}

/**
 * The issues in a source, read by the given adapters alone, so that a bundle holds no others.
 * Issues that are portable already need no adapter.
 *
 * @example
 * normalize(schema.safeParse(input), { adapters: [zodAdapter] });
 */
export function normalize(source: unknown, options: Options = {}): Issue[] {
  const plan = createPlan(options);
  return runPlan(readSource(source, options.adapters ?? [], options), options, plan);
}
