// Prints the steps that refusing each of the recursive schemas' inputs takes, at two sizes.
// A step is a call of a function, a read of the input, or 100 characters that a path is written to.
import { Session } from 'node:inspector/promises';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

// Only code that loads from here on is counted.
const { safeParse, toErrorObject, toFieldErrors, toMessage, toReport } = await import('plainfault');
const { stalls, validators } = await import('./recursive-schemas.js');

let touches = 0;

const { stringify } = JSON;
JSON.stringify = (...args) => {
  const text = stringify(...args);
  touches += (text?.length ?? 0) / 100;
  return text;
};

/** A copy of a value that counts each read. */
function counting(value) {
  if (typeof value !== 'object') return value;
  const members = Object.entries(value).map(([key, member]) => [key, counting(member)]);
  const copy = Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries(members));
  return new Proxy(copy, { get: (target, key) => (touches++, target[key]) });
}

async function stepsOf(work) {
  await session.post('Profiler.takePreciseCoverage');
  touches = 0;
  work();
  const counted = touches;
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const calls = result.flatMap(({ functions }) => functions.map(({ ranges }) => ranges[0].count));
  return Math.round(calls.reduce((sum, count) => sum + count, counted));
}

async function measure({ build, run, options }, stall) {
  const [schema, input] = [build(stall), counting(stall.input)];
  let message;
  function refuse() {
    const result = safeParse(schema, input, { ...options, ...stall.options });
    for (const format of [toFieldErrors, toErrorObject, toReport]) format(result);
    message = toMessage(result);
  }
  // The first run also reads the schema, which happens only once.
  refuse();
  return { own: await stepsOf(() => run(schema, input)), all: await stepsOf(refuse), message };
}

const rows = [];
for (const [validator, name, size] of JSON.parse(process.argv[2])) {
  const [small, large] = [size, 2 * size].map(stalls[name]);
  const tool = validators[validator];
  rows.push({ small: await measure(tool, small), large: await measure(tool, large) });
}
console.log(stringify(rows));
