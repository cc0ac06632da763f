const ROUNDS = 15;
const ROUND_MS = 20;
/** CPU time includes the compiler's threads, so they must be done before a round counts. */
const WARM_UP_MS = 1000;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Holds the last result, so that the engine cannot drop the work. */
export let sink;

/** The CPU time of the process, which other programs on the machine do not add to. */
export function cpuMicroseconds() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

function nanosecondsPerCall(run, inputs, calls) {
  const start = cpuMicroseconds();
  for (let call = 0; call < calls; call++) sink = run(inputs[call % inputs.length]);
  return (Math.max(1, cpuMicroseconds() - start) * 1e3) / calls;
}

/** Warms a function up, and finds how many calls fill a round. */
function callsPerRound(run, inputs) {
  let calls = 8;
  for (const end = cpuMicroseconds() + WARM_UP_MS * 1e3; cpuMicroseconds() < end;) {
    const filling = Math.ceil((ROUND_MS * 1e6) / nanosecondsPerCall(run, inputs, calls));
    // The CPU clock may not tick in a short round, which then looks free.
    calls = Math.min(filling, calls * 10);
  }
  return calls;
}

/**
 * The time of `ours` over the time of `theirs`. They take turns, and turns at going first, so that
 * a slow moment of the machine hits both; the result is the median of the rounds' ratios.
 */
export function ratio(ours, theirs, inputs) {
  const sides = [ours, theirs].map((run) => ({ run, calls: callsPerRound(run, inputs), time: 0 }));
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    for (const side of round % 2 ? sides.toReversed() : sides) {
      side.time = nanosecondsPerCall(side.run, inputs, side.calls);
    }
    return sides[0].time / sides[1].time;
  });
  return median(rounds);
}

/** The same for async functions, whose calls are awaited one after the other. */
export async function asyncRatio(ours, theirs, inputs, calls = 4000) {
  async function timeOf(run) {
    const start = cpuMicroseconds();
    for (let call = 0; call < calls; call++) sink = await run(inputs[call % inputs.length]);
    return Math.max(1, cpuMicroseconds() - start);
  }
  const rounds = [];
  // The first rounds are the warm-up.
  for (let round = 0; round < 2 * ROUNDS; round++)
    rounds.push((await timeOf(ours)) / (await timeOf(theirs)));
  return median(rounds.slice(ROUNDS));
}
