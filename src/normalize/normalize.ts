import { Budget } from '../model/budget.js';
import { flatMap } from '../model/collections.js';
import { writtenBy, type Finding } from '../model/finding.js';
import type { Issue } from '../model/issue.js';
import { checkOptions } from '../model/misuse.js';
import { toPath } from '../model/path.js';
import type { catalogMessage } from '../wording/catalog-message.js';
import { createWording, type Origin, type Word, type Wording } from '../wording/wording.js';
import { createClues } from './hints/clues.js';
import { withExample } from './hints/examples.js';
import { withSlip } from './hints/slip-hint.js';
import { suggest } from './hints/suggest.js';
import { contextOfSource, OPTION_RULES, type Options, type RunContext } from './options.js';
import {
  createPrivacy,
  keptMessage,
  revealedValue,
  safeParams,
  type Privacy,
  type Search,
} from './redaction.js';
import { reword } from './reword.js';
import { settle } from './settle.js';
import { originOf } from './sources/origin.js';
import { readSource, type Part } from './sources/source.js';
import { distinct } from './tidy.js';

/** What options come to once they are checked and their patterns are compiled. */
export interface Plan {
  readonly privacy: Privacy;
  readonly wording: Wording;
  readonly namesSlips: boolean;
}

export function createPlan(options: Options, fromCatalog?: typeof catalogMessage): Plan {
  checkOptions(options, OPTION_RULES);
  const wording = createWording(options, fromCatalog);
  return { privacy: createPrivacy(options), wording, namesSlips: options.hints !== false };
}

const STEPS_PER_COPY = 50;

/** One pass of the pipeline. */
interface Run extends Search {
  readonly word: Word;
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
  const branches = affordable(finding.params.branches, run).map((branch) =>
    branch.map((each) => toIssue(each, run, true)),
  );
  return { ...finding.params, branches };
}

function paramsOf(finding: Finding, run: Run): unknown {
  const params = ruleParams(finding, run);
  const { textParams } = finding;
  return textParams ? { ...safeParams(textParams, finding, run), ...params } : params;
}

function toIssue(finding: Finding, run: Run, isBranch: boolean): Issue {
  const { code, path, target } = finding;
  const kept = keptMessage(finding, run);
  const params = paramsOf(finding, run);
  const issue = { code, path: toPath(path), params, message: kept ?? '' } as Issue;
  const value = revealedValue(finding, run.privacy);
  if (kept) issue.authored = true;
  if (kept?.includes('\n') && writtenBy(finding) === 'fixed') issue.multiline = true;
  if (target) issue.target = target;
  const location = finding.in ?? run.in;
  if (location) issue.in = location;
  if (value !== undefined) issue.value = value;
  run.word(issue, isBranch);
  return issue;
}

/** The steps after the adapter: choose branches, add hints, keep input out, write messages. */
function finish(findings: Finding[], context: RunContext, plan: Plan): Issue[] {
  const { privacy, wording } = plan;
  const { input, outline, budget } = context;
  const settled = settle(findings, context);
  const clues = createClues(settled, context, privacy.isSecret);
  const namesSlips = plan.namesSlips && 'input' in context;
  const run = { privacy, word: wording({ outline }), input, outline, budget, in: context.in };
  return suggest(settled, clues).map((finding) =>
    toIssue(namesSlips ? withSlip(finding, clues) : finding, run, false),
  );
}

/** The issues for what a source holds, in its order. `origin` is what it knows of its own wording. */
export function runPlan(
  parts: readonly Part[],
  context: RunContext,
  plan: Plan,
  origin: Origin = context,
): Issue[] {
  const issuesOf = (part: Part) =>
    part.isFinished ? reword(part.items, origin, context, plan) : finish(part.items, context, plan);
  const only = parts.length === 1 && parts[0];
  const issues = only ? issuesOf(only) : flatMap(parts, issuesOf);
  // The pipeline has dropped the duplicates among findings, but wording may make new ones.
  return only && !only.isFinished && !issues.some(hasAuthorsWords) ? issues : distinct(issues);
}

const hasAuthorsWords = ({ authored, code }: Issue) => authored ?? code === 'check_failed';

/**
 * The issues in a source, read by the given adapters alone, so that a bundle holds no others.
 * Issues that are portable already need no adapter.
 *
 * @example
 * normalize(schema.safeParse(input), { adapters: [zodAdapter] });
 */
export function normalize(source: unknown, options: Options = {}): Issue[] {
  const plan = createPlan(options);
  const parts = readSource(source, options.adapters ?? [], options);
  return runPlan(parts, contextOfSource(options), plan, originOf(source));
}
