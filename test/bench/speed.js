// Times the built package beside the single-validator tools. Every figure is a ratio within this run.
import { safeParse, toIssues, toMessage, withDefaults } from 'plainfault';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import * as z from 'zod';
import zodError from 'zod-error';
import { fromError } from 'zod-validation-error';
import { median, ratio } from './measure.js';
import { badItems, items, valid, workloads } from './workloads.js';

const languages = { en: { safeParse, toMessage }, de: withDefaults({ locale: de }) };

const errorsOf = ({ zod, inputs }) => inputs.map((input) => zod.safeParse(input).error);

const comparisons = {
  'toMessage / fromError': (ours, load) =>
    ratio(
      (error) => ours.toMessage(error),
      (error) => fromError(error).message,
      errorsOf(load),
    ),
  'toMessage / z.prettifyError': (ours, load) =>
    ratio(
      (error) => ours.toMessage(error),
      (error) => z.prettifyError(error),
      errorsOf(load),
    ),
  'safeParse + toMessage / zod-error': (ours, { zod, inputs }) =>
    ratio(
      (input) => ours.toMessage(ours.safeParse(zod, input)),
      (input) => zodError.safeParse(zod, input).error.message,
      inputs,
    ),
  'safeParse + toMessage / Valibot summarize': (ours, { valibot, inputs }) =>
    ratio(
      (input) => ours.toMessage(ours.safeParse(valibot, input)),
      (input) => v.summarize(v.safeParse(valibot, input).issues),
      inputs,
    ),
};

const times = (value) => `${value.toFixed(2)}×`;
const printRow = (name, cells) =>
  console.log(name.padEnd(48) + cells.map((cell) => cell.padStart(12)).join(''));

/** The time to format a flood of issues, and the memory that its issues hold. */
function costOf(count) {
  const { error } = items.zod.safeParse(badItems(count));
  const rounds = Array.from({ length: 7 }, () => {
    globalThis.gc();
    const start = performance.now();
    toMessage(error);
    const time = performance.now() - start;
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    const issues = toIssues(error);
    globalThis.gc();
    return { time, memory: process.memoryUsage().heapUsed - before, issues };
  });
  return {
    time: median(rounds.map(({ time }) => time)),
    memory: median(rounds.map(({ memory }) => memory)),
  };
}

printRow('Our time over theirs', Object.keys(workloads));
for (const [name, compare] of Object.entries(comparisons)) {
  for (const [tag, ours] of Object.entries(languages)) {
    printRow(
      `${name} (${tag})`,
      Object.values(workloads).map((load) => times(compare(ours, load))),
    );
  }
}

console.log();
printRow('valid input / Zod safeParse', [
  times(
    ratio(
      (input) => safeParse(valid.zod, input),
      (input) => valid.zod.safeParse(input),
      valid.inputs,
    ),
  ),
]);
printRow('valid input / Valibot safeParse', [
  times(
    ratio(
      (input) => safeParse(valid.valibot, input),
      (input) => v.safeParse(valid.valibot, input),
      valid.inputs,
    ),
  ),
]);

const [small, large] = [costOf(10_000), costOf(100_000)];
printRow('100,000 issues / 10,000, time', [times(large.time / small.time)]);
printRow('100,000 issues / 10,000, memory', [times(large.memory / small.memory)]);
