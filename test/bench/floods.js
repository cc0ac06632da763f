// What the author's messages cost in a flood, beside the same flood with default messages,
// and how the cost of the inputs that could stall a server grows with their size.
import { setImmediate } from 'node:timers/promises';
import { safeParse, toErrorObject, toFieldErrors } from 'plainfault';
import { fromBody } from 'plainfault/client';
import { floods, KINDS, refuse } from '../hardening/authored-floods.js';
import { nest, range, stalls, validators } from '../hardening/recursive-schemas.js';
import { median } from './measure.js';

const [USUAL, LARGE] = [2000, 20_000];

/** The CPU time of one refusal, and the memory that its result holds. */
async function costOf(flood) {
  // A regular expression keeps the last text that it read, and so the last flood.
  /./.test('.');
  await setImmediate();
  globalThis.gc();
  const [heap, cpu] = [process.memoryUsage().heapUsed, process.cpuUsage()];
  const refusal = await flood();
  const { user, system } = process.cpuUsage(cpu);
  globalThis.gc();
  // Reading the refusal here keeps it alive through the collection.
  return { time: user + system, memory: refusal.body && process.memoryUsage().heapUsed - heap };
}

/** The median cost of each flood. They take turns, so that a slow moment of the machine hits all. */
async function costsOf(all) {
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    const costs = [];
    for (const flood of all) costs.push(await costOf(flood));
    rounds.push(costs);
  }
  const middle = (at, name) => median(rounds.map((costs) => costs[at][name]));
  return all.map((_, at) => ({ time: middle(at, 'time'), memory: middle(at, 'memory') }));
}

const printRow = (name, cells) =>
  console.log(name.padEnd(54) + cells.map((cell) => cell.padStart(14)).join(''));

printRow('Over default messages, or 1/10 size', ['fixed', 'computed', '10× time', '10× memory']);
for (const [name, make] of Object.entries(floods)) {
  if (!name.startsWith(process.argv[2] ?? '')) continue;
  const sizes = [...KINDS.map((kind) => make(kind, LARGE)), make('computed', USUAL)];
  const [plain, fixed, computed, small] = await costsOf(sizes.map((each) => () => refuse(each)));
  const ratios = [
    fixed.time / plain.time,
    computed.time / plain.time,
    computed.time / small.time,
    computed.memory / small.memory,
  ];
  printRow(
    name,
    ratios.map((ratio) => `${ratio.toFixed(1)}×`),
  );
}

function stallFlood(validator, name, size) {
  const { build, options } = validators[validator];
  const stall = stalls[name](size);
  const schema = build(stall);
  return () => {
    const result = safeParse(schema, stall.input, { ...options, ...stall.options });
    return { body: toErrorObject(result), result, fields: toFieldErrors(result) };
  };
}

const dotted = (length) => range(length, () => 'k').join('.');
const bodyFlood = (body) => {
  const text = JSON.stringify(body);
  return () => ({ body: fromBody(text) });
};

const [beside, , untagged, oneTag, longKey, longKeyOverObjects, wide] = Object.keys(stalls);

/** Small inputs that could take exponential or quadratic time, each at some size. */
const STALLS = [
  ...[
    ['zod', beside, 6],
    ['zod3', beside, 6],
    ['zod', untagged, 6],
    ['zod3', untagged, 6],
    ['zod', oneTag, 6],
    ['valibot', oneTag, 6],
    ['zod', longKey, 100],
    ['ajv', longKey, 100],
    ['zod', longKeyOverObjects, 100],
    ['zod', wide, 10],
  ].map(([validator, name, size]) => [
    `${validator}: ${name}`,
    (times) => stallFlood(validator, name, size * times),
  ]),
  [
    'fromBody: nested keys over many lists',
    (times) =>
      bodyFlood(
        nest(
          28,
          range(40_000 * times, () => ['a']),
          (all) => ({ [dotted(64)]: all }),
        ),
      ),
  ],
  [
    'fromBody: a long key with many texts',
    (times) => {
      const fieldErrors = { [dotted(10_000 * times)]: range(1000 * times, () => 'a') };
      return bodyFlood({ title: 'Refused', formErrors: [], fieldErrors });
    },
  ],
];

console.log();
printRow('At ten times the size', ['time', 'memory']);
for (const [name, make] of STALLS) {
  if (!name.startsWith(process.argv[2] ?? '')) continue;
  const [small, large] = await costsOf([make(1), make(10)]);
  // Below this, what a collection leaves behind is more than what a result holds.
  const memory = Math.max(large.memory, 100_000) / Math.max(small.memory, 100_000);
  printRow(
    name,
    [large.time / small.time, memory].map((ratio) => `${ratio.toFixed(1)}×`),
  );
}
