// With `omitEmpty`, the validator never sees a blank field, and so never says the text that an
// author wrote for one, as in `min(1, 'Enter your name')`. To get that text, the field's own schema
// runs on the blank. Nothing else runs again: no other field, and no check of the whole object.

import type { Outcome } from '../../adapters/shared/runner.js';
import { attempt } from '../../model/attempt.js';
import { Budget } from '../../model/budget.js';
import { groupBy } from '../../model/collections.js';
import { isAuthored, type Finding } from '../../model/finding.js';
import { isString, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import type { Outline } from '../../model/outline.js';
import type { Path } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import { settle } from '../../normalize/settle.js';
import { findingsIn, readRun } from '../issues-of-run.js';
import type { ReadyValidator } from '../kit.js';
import { blanksAlone } from './blanks.js';

/** A run that failed. `given` is the input with its blanks, and `input` the one that was judged. */
export interface FailedRun {
  readonly validator: ReadyValidator;
  readonly given: unknown;
  readonly input: unknown;
  readonly failure: unknown;
  readonly budget: Budget;
  readonly options: Fields | undefined;
}

/** A run that is made only for its words. All that it finds is about `path`, where that is set. */
export interface Probe {
  readonly validator: ReadyValidator;
  readonly input: unknown;
  readonly options: Fields | undefined;
  readonly budget: Budget;
  readonly path?: Path;
}

/** What it costs to run one field's schema, beside finding it. */
const STEPS_PER_PROBE = 20;

/** `undefined` where the field's schema cannot run alone. */
function probeOf(path: Path, run: FailedRun): Probe | undefined {
  const { validator, given, options, budget } = run;
  if (!budget.spend(STEPS_PER_PROBE + path.length)) return undefined;
  const [schema] = validator.outline?.(path, given).outermost ?? [];
  if (!schema) return undefined;
  const { value: blank } = locate(given, path);
  const value = isString(blank) ? '' : (blank ?? '');
  const alone = validator.isolate
    ? validator.isolate({ ...run, path, schema, value })
    : { schema, input: value, options };
  const part = alone && validator.forPart(alone.schema);
  return part && { validator: part, input: alone.input, options: alone.options, budget, path };
}

/** The runs that find the texts of some blank fields, or the params of a text that they have. */
export function probesFor(blanks: readonly Finding[], run: FailedRun): Probe[] {
  const idOf = createIds();
  const paths = new Map(blanks.map(({ path }) => [idOf(path), path]));
  const probes = [...paths.values()].flatMap((path) => attempt(() => probeOf(path, run)) ?? []);
  if (probes.length || blanks.every(isAuthored)) return probes;

  // Some validators run only whole schemas. Those get an input with nothing else to check.
  const { validator, given, failure, options, budget } = run;
  if (!budget.spendOn(given)) return [];
  const { outline = validator.outlineIn?.(failure), refusesUnknown } = validator;
  const input = blanksAlone(given, outline, !!refusesUnknown);
  const strictOptions = refusesUnknown ? { ...options, ...refusesUnknown } : options;
  return [{ validator, input, options: strictOptions, budget }];
}

/** What a probe found. It is made only for words, so whatever goes wrong in it is ignored. */
export function findingsOfProbe(probe: Probe, outcome?: Outcome): Finding[] {
  const { validator, input, budget, path } = probe;
  if (outcome?.success !== false) return [];
  const found = attempt(() =>
    settle(findingsIn(readRun(outcome.failure, validator, probe, {})), { input, budget }),
  );
  return (found ?? []).map((finding) => (path ? { ...finding, path } : finding));
}

/** A blank that is coerced becomes 0 or the like, and what is said of that is not about a blank. */
const COERCED = /^(?:too_(?:small|big|early|late)|not_multiple|number|bigint|date)$/;

/** Makes a lookup from a blank field's finding to the author's text for that blank, if a probe found one. */
export function textFinder(found: readonly Finding[], outline: Outline | undefined) {
  const idOf = createIds();
  const byPath = groupBy(found.filter(isAuthored), ({ path }) => idOf(path));
  const isAboutBlank = ({ code, path }: Finding) =>
    ![code, ...(outline?.(path).kinds ?? [])].some((name) => COERCED.test(name));

  return (blank: Finding): Finding | undefined => {
    const { path, message } = blank;
    const texts = byPath.get(idOf(path)) ?? [];
    // A text from the real run stays. As in `z.email('mail.bad')`, it may be a rule's text too.
    if (isAuthored(blank)) return texts.find((each) => each.message === message);
    return (
      texts.find(({ code, params }) => code === 'too_short' && params.min === 1) ??
      texts.find(({ code }) => code === 'required') ??
      texts.find(isAboutBlank)
    );
  };
}
