const ROUNDS = 15;
const ROUND_MS = 20;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Holds the last result, so that the engine cannot drop the work. */
export let sink;

function nanosecondsPerCall(run, inputs, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink = run(inputs[call % inputs.length]);
  return ((performance.now() - start) * 1e6) / calls;
}

/** Warms a function up, and finds how many calls fill a round. */
function callsPerRound(run, inputs) {
  let calls = 8;
  for (const deadline = performance.now() + 10 * ROUND_MS; performance.now() < deadline;) {
    calls = Math.ceil((ROUND_MS * 1e6) / nanosecondsPerCall(run, inputs, calls));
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
