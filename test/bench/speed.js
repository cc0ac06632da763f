// Times the built package beside the single-validator tools. Every figure is a ratio within this run.
import { zodResolver } from '@hookform/resolvers/zod';
import { safeParse, toIssues, toMessage, withDefaults } from 'plainfault';
import { hookFormResolver } from 'plainfault/forms';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import * as z from 'zod';
import zodError from 'zod-error';
import { fromError } from 'zod-validation-error';
import { asyncRatio, cpuMicroseconds, median, ratio } from './measure.js';
import { badItems, items, valid, workloads } from './workloads.js';

const languages = { en: { safeParse, toMessage }, de: withDefaults({ locale: de }) };

const errorsOf = ({ zod, inputs }) => inputs.map((input) => zod.safeParse(input).error);

const besideZodError = (ours, schema, inputs) =>
  ratio(
    (input) => ours.toMessage(ours.safeParse(schema, input)),
    (input) => zodError.safeParse(schema, input).error.message,
    inputs,
  );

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
  'safeParse + toMessage / zod-error': (ours, { zod, inputs }) => besideZodError(ours, zod, inputs),
  '  with a message in the schema': (ours, { zod, inputs }) =>
    besideZodError(ours, zod.clone({ ...zod.def, error: () => 'Is not valid' }), inputs),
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

/** The median of seven measurements, each on a heap that has just been collected. */
function afterCollection(measure) {
  return median(Array.from({ length: 7 }, () => (globalThis.gc(), measure())));
}

const timeOf = (format) => (error) =>
  afterCollection(() => {
    const start = cpuMicroseconds();
    format(error);
    return cpuMicroseconds() - start;
  });

/** The memory that the issues of an error hold. */
const memoryOf = (error) =>
  afterCollection(() => {
    const before = process.memoryUsage().heapUsed;
    const issues = toIssues(error);
    globalThis.gc();
    // Reading the issues here keeps them alive through the collection.
    return issues.length && process.memoryUsage().heapUsed - before;
  });

const floods = {
  time: timeOf(toMessage),
  'time of prettifyError': timeOf(z.prettifyError),
  memory: memoryOf,
};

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

const names = ['name', 'email', 'age', 'role', 'address.city'];
const fieldOf = (name) => ({ name, ref: { name, type: 'text' } });
const fields = {
  ...Object.fromEntries(names.slice(0, -1).map((name) => [name, fieldOf(name)])),
  address: { city: fieldOf('address.city') },
};
const resolvers = [hookFormResolver(valid.zod), zodResolver(valid.zod)].map(
  (resolver) => (values) => resolver(values, undefined, { names, fields }),
);
for (const [name, { inputs }] of [
  ['valid input', valid],
  ['5 issues', workloads['5 issues']],
]) {
  printRow(`hookFormResolver / zodResolver, ${name}`, [
    times(await asyncRatio(...resolvers, inputs)),
  ]);
}

const [small, large] = [10_000, 100_000].map((count) => items.zod.safeParse(badItems(count)).error);
for (const [name, costOf] of Object.entries(floods)) {
  printRow(`100,000 issues / 10,000, ${name}`, [times(costOf(large) / costOf(small))]);
}
