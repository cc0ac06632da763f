import { Budget } from '../model/budget.js';
import type { Finding } from '../model/finding.js';
import { fixedMessages } from '../model/fixed-texts.js';
import type { Issue } from '../model/issue.js';
import { checkOptions } from '../model/misuse.js';
import { toPath } from '../model/path.js';
import type { catalogMessage } from '../wording/catalog-message.js';
import { createWording, type Wording } from '../wording/wording.js';
import { withExample } from './examples.js';
import { contextOfSource, OPTION_RULES, type Options, type RunContext } from './options.js';
import {
  createPrivacy,
  keptMessage,
  revealedValue,
  safeParams,
  type Privacy,
  type Search,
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

export function createPlan(options: Options, fromCatalog?: typeof catalogMessage): Plan {
  checkOptions(options, OPTION_RULES);
  return { privacy: createPrivacy(options), word: createWording(options, fromCatalog) };
}

const STEPS_PER_COPY = 50;

/** One pass of the pipeline. */
interface Run extends Plan, Search {
  readonly in: Options['in'];
  readonly outline: RunContext['outline'];
  readonly budget: Budget;
  /** The branches that have become issues. */
  written?: Set<Finding[][]>;
}

/** Unions may share their branches, but issues are a tree, so each further copy has to be paid for. */
function affordable(branches: Finding[][], run: Run): Finding[][] {
  const isRepeat = (run.written ??= new Set()).has(branches);
  run.written.add(branches);
  return !isRepeat || run.budget.spend(branches.flat().length * STEPS_PER_COPY) ? branches : [];
}

function ruleParams(finding: Finding, run: Run): object {
  if (finding.code === 'check_failed') return safeParams(finding.params, finding, run);
  if (finding.code !== 'no_match') return withExample(finding, run.outline).params;
  const branches = affordable(finding.params.branches, run).map((each) =>
    toIssues(each, run, true),
  );
  return { ...finding.params, branches };
}

function paramsOf(finding: Finding, run: Run): unknown {
  const params = ruleParams(finding, run);
  const { textParams } = finding;
  return textParams ? { ...safeParams(textParams, finding, run), ...params } : params;
}

function toIssue(finding: Finding, run: Run): Issue {
  const { code, path, target, portable } = finding;
  const kept = portable && !finding.authored ? undefined : keptMessage(finding, run);
  const message = kept ?? (portable && finding.message) ?? '';
  const issue = { code, path: toPath(path), params: paramsOf(finding, run), message } as Issue;
  const value = revealedValue(finding, run.privacy);
  if (kept) issue.authored = true;
  if (kept && finding.fixed) fixedMessages.set(issue, kept);
  if (target) issue.target = target;
  const location = finding.in ?? run.in;
  if (location) issue.in = location;
  if (value !== undefined) issue.value = value;
  return portable ? Object.assign(issue, portable) : issue;
}

function toIssues(findings: readonly Finding[], run: Run, isBranch = false): Issue[] {
  const issues = findings.map((finding) => toIssue(finding, run));
  run.word(issues, run.outline, isBranch);
  return issues;
}

/** The steps after the adapter: choose branches, add hints, keep input out, write messages. */
export function runPlan(
  findings: Finding[],
  context: RunContext,
  { privacy, word }: Plan,
): Issue[] {
  const { input, outline, budget } = context;
  const standing = suggest(settle(findings, context), context, privacy.isSecret);
  return distinct(toIssues(standing, { privacy, word, input, outline, budget, in: context.in }));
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
  return runPlan(
    readSource(source, options.adapters ?? [], options),
    contextOfSource(options),
    plan,
  );
}
