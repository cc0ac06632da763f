import { syncOutcome, type FailedOutcome, type Outcome } from '../../adapters/shared/runner.js';
import type { Adapter } from '../../model/adapter.js';
import { attempt } from '../../model/attempt.js';
import { isAuthored, writtenBy, type Finding } from '../../model/finding.js';
import { fieldsOf, type Fields } from '../../model/guards.js';
import { isBlank, locate } from '../../model/input.js';
import type { Options } from '../../normalize/options.js';
import { settle } from '../../normalize/settle.js';
import { contextOfRun, findingsIn, mapParts, readRun } from '../issues-of-run.js';
import type { ReadyValidator } from '../kit.js';
import { findingsOfProbe, probesFor, textFinder, type Probe } from './blank-texts.js';
import { withoutBlanks, type IsField } from './blanks.js';

/** Findings are made here, so the adapter has only to hand them on. */
const handOn: Adapter<Finding> = {
  name: 'omitEmpty',
  extract: (failure) => fieldsOf(failure).findings as Finding[] | undefined,
  convert: (findings) => [...findings],
};

/** How a validator can say that a field is absent. */
const ABSENT = /^(?:required|invalid_(?:type|value|file_type))$/;

/** Some findings, and those in the branches of their unions. */
function withBranches(findings: readonly Finding[]): Finding[] {
  const lists = new Set([findings]);
  for (const list of lists) {
    for (const each of list) {
      if (each.code !== 'no_match' || isAuthored(each)) continue;
      for (const branch of each.params.branches) lists.add(branch);
    }
  }
  return [...lists].flat();
}

/** A blank's finding with the author's text. That may name its rule's limit, so the params come along. */
function withText(blank: Finding, text: Finding, isFinished: boolean): Finding {
  const { message } = text;
  const textParams = { ...text.textParams, ...(text.code !== 'no_match' && text.params) };
  if (!isFinished) return { ...blank, message, written: writtenBy(text), textParams };
  return {
    ...blank,
    message,
    authored: true,
    params: { ...textParams, ...blank.params },
  } as Finding;
}

function runNow(probe: Probe): Finding[] {
  const { validator, input, options } = probe;
  return findingsOfProbe(
    probe,
    attempt(() => syncOutcome(validator.run(input, options))),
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
    const parts = readRun(failure, validator, context, readingOptions);
    const wasBlank = ({ path }: Finding) =>
      isBlank(locate(given, path).value ?? '') &&
      locate(given, path).value !== locate(input, path).value;
    const blanks = withBranches(settle(findingsIn(parts), context)).filter(
      (finding) => ABSENT.test(finding.code) && wasBlank(finding),
    );

    function finish(found: Finding[][]): Outcome {
      const textFor = textFinder(found.flat().filter(wasBlank), outline);
      const worded = findingsIn(
        mapParts(parts, (finding, { isFinished }) => {
          const text = ABSENT.test(finding.code) && textFor(finding);
          return text ? withText(finding, text, isFinished) : finding;
        }),
      );
      // The issues of a schema from `toStandardSchema` are finished already.
      const handed = parts[0]?.isFinished ? { issues: worded } : { findings: worded };
      return { success: false, failure: handed, original, input, budget };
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
