import { atOnce, type FailedOutcome, type Outcome } from '../adapters/shared/runner.js';
import type { Adapter } from '../model/adapter.js';
import { attempt } from '../model/attempt.js';
import { mapFindings, type Finding } from '../model/finding.js';
import { fieldsOf, type Fields } from '../model/guards.js';
import { isBlank, locate } from '../model/input.js';
import type { Options } from '../normalize/options.js';
import { settle } from '../normalize/settle.js';
import { findingsOfProbe, probesFor, textFinder, type Probe } from './blank-texts.js';
import { withoutBlanks, type IsField } from './blanks.js';
import { contextOfRun, findingsOfRun } from './issues-of-run.js';
import type { ReadyValidator } from './kit.js';

/** Findings are made here, so the adapter has only to hand them on. */
const handOn: Adapter<Finding> = {
  name: 'omitEmpty',
  extract: (failure) => fieldsOf(failure).findings as Finding[],
  convert: (findings) => [...findings],
};

/** How a validator can say that a field is absent. */
const ABSENT = /^(?:required|invalid_(?:type|value|file_type))$/;

/** Some findings, and those in the branches of their unions. */
function withBranches(findings: readonly Finding[]): Finding[] {
  const lists = new Set([findings]);
  for (const list of lists) {
    for (const { code, params, authored } of list) {
      if (code === 'no_match' && !authored) for (const branch of params.branches) lists.add(branch);
    }
  }
  return [...lists].flat();
}

function withText(finding: Finding, textFor: (blank: Finding) => Finding | undefined): Finding {
  const text = ABSENT.test(finding.code) && textFor(finding);
  if (!text) return finding;
  // The text may name its rule's limit, so the params come along.
  const textParams = { ...text.textParams, ...(text.code !== 'no_match' && text.params) };
  return { ...finding, message: text.message, authored: true, fixed: text.fixed, textParams };
}

function runNow(probe: Probe): Finding[] {
  const { validator, input, options } = probe;
  return findingsOfProbe(
    probe,
    attempt(() => atOnce(validator.run(input, options))),
  );
}

async function runLater(probe: Probe): Promise<Finding[]> {
  try {
    return findingsOfProbe(probe, await probe.validator.runAsync(probe.input, probe.options));
  } catch {
    return [];
  }
}

/** A validator to which a blank field is one that was not given. */
export function omittingEmpty(
  validator: ReadyValidator,
  readingOptions: Options,
  isField?: IsField,
): ReadyValidator {
  const { outline } = validator;

  /** The probes that a failure calls for, and the way to join their findings to it. */
  function review(failed: FailedOutcome, given: unknown, input: unknown, options?: Fields) {
    const { failure, original = () => failure } = failed;
    const context = contextOfRun(failed, validator, input, {});
    const { budget } = context;
    const findings = findingsOfRun(failure, validator, context, readingOptions);
    const wasBlank = ({ path }: Finding) => isBlank(locate(given, path).value);
    const blanks = withBranches(settle(findings, context)).filter(
      (finding) => ABSENT.test(finding.code) && wasBlank(finding),
    );

    function finish(found: Finding[][]): Outcome {
      const textFor = textFinder(found.flat().filter(wasBlank), outline);
      const worded = mapFindings(findings, (finding) => withText(finding, textFor));
      return { success: false, failure: { findings: worded }, original, input, budget };
    }
    return {
      finish,
      probes: probesFor(blanks, { validator, given, input, failure, options, budget }),
    };
  }

  async function finishLater(outcome: Outcome, given: unknown, input: unknown, options?: Fields) {
    if (outcome.success) return outcome;
    const { probes, finish } = review(outcome, given, input, options);
    return finish(await Promise.all(probes.map(runLater)));
  }

  return {
    ...validator,
    adapter: handOn,
    adapters: [handOn],
    run(given, options) {
      const input = withoutBlanks(given, outline, isField);
      const outcome = validator.run(input, options);
      if (!('success' in outcome))
        return outcome.then((late) => late && finishLater(late, given, input, options));
      if (outcome.success) return outcome;
      const { probes, finish } = review(outcome, given, input, options);
      return finish(probes.map(runNow));
    },
    async runAsync(given, options) {
      const input = withoutBlanks(given, outline, isField);
      return finishLater(await validator.runAsync(input, options), given, input, options);
    },
  };
}
